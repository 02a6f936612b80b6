package org.arraymend.ui.tests;

import static org.arraymend.ui.tests.Screen.act;
import static org.arraymend.ui.tests.Screen.await;
import static org.arraymend.ui.tests.Screen.find;
import static org.arraymend.ui.tests.Screen.get;
import static org.arraymend.ui.tests.Screen.openTab;
import static org.arraymend.ui.tests.Screen.press;
import static org.arraymend.ui.tests.Screen.see;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.arraymend.ui.aperture.ApertureDrawing;
import org.arraymend.ui.common.Preferences;
import org.arraymend.ui.files.Workspace;
import org.arraymend.ui.views.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.junit.jupiter.api.Test;

/** The keyboard, the manual, the preferences and the window around a study. */
class ComfortTest extends WorkbenchUser {
  @Test
  void theApertureWorksFromTheKeyboard() throws IOException {
    openIdle("<array shape=\"planar\" columns=\"4\" rows=\"4\" subarray=\"2x2\"/>\n");
    var aperture = (ApertureDrawing) figure("element").figure();
    act(aperture::picture);
    for (int code : new int[] {SWT.HOME, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT, SWT.ARROW_UP}) {
      Screen.key(aperture.surface(), code, 0);
    }
    see("Element 7, row 2, column 3, subarray 2:");
    Screen.key(aperture.surface(), ' ', 0);
    awaitText("failed=\"7\"");
    Screen.key(aperture.surface(), SWT.ARROW_UP, SWT.SHIFT);
    Screen.key(aperture.surface(), SWT.ARROW_RIGHT, SWT.SHIFT);
    Screen.key(aperture.surface(), SWT.CR, 0);
    awaitText("failed=\"7,8,11,12\"");
  }

  @Test
  void theManualOpensAtTheTopicAndShowsEveryPage() throws IOException {
    openIdle(LINE);
    openTab("Source");
    Screen.use("the source", StyledText.class, source -> true, StyledText::setFocus);
    menu("Help", "Help on This");
    StyledText manual =
        find(
            "the manual",
            () -> Screen.visible(StyledText.class).filter(text -> !text.getEditable()).findAny());
    Table contents = get(() -> Screen.visible(Table.class).findFirst().orElseThrow());
    assertTrue(get(contents::getItemCount) > 15);
    for (int row = 0; row < get(contents::getItemCount); row++) {
      int page = row;
      act(
          () -> {
            contents.select(page);
            contents.notifyListeners(SWT.Selection, new Event());
          });
      String shown = get(manual::getText);
      assertTrue(shown.startsWith(get(() -> contents.getItem(page).getText())), shown);
      assertFalse(
          shown.contains("|---") || shown.contains(".md)\n") || shown.contains("```"), shown);
    }
    Screen.use(
        "the search",
        Text.class,
        text -> (text.getStyle() & SWT.SEARCH) != 0,
        search -> {
          search.setText("touchSTONE");
          search.notifyListeners(SWT.DefaultSelection, new Event());
        });
    assertEquals("Touchstone", get(manual::getSelectionText));
    act(() -> manual.getShell().close());
  }

  @Test
  void aPreferenceHoldsForTheNextStudy() throws IOException {
    menu("Window", "Preferences");
    press("Open studies with Live on");
    press("Apply and Close");
    try {
      open(LINE);
      see("Not run yet");
      assertFalse(get(session()::isLive));
    } finally {
      act(() -> Preferences.store().setToDefault(Preferences.LIVE));
    }
  }

  @Test
  void theProblemsViewHasItsIcons() throws IOException {
    openIdle(LINE.replace("1,2,9", "33"));
    show(IPageLayout.ID_PROBLEM_VIEW);
    await(
        "an icon",
        () ->
            Screen.visible(org.eclipse.swt.widgets.Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .anyMatch(row -> row.getText().startsWith("Errors") && row.getImage() != null));
  }

  @Test
  void aTableOpensAsText() throws IOException {
    Path table = Files.writeString(folder.resolve("weights.csv"), "element,amplitude\n1,1\n");
    assertTrue(
        get(() -> IDE.openEditor(page(), Workspace.fileAt(table)) instanceof AbstractTextEditor));
  }

  @Test
  void aSmallScreenLeavesThePatternRoom() throws IOException {
    Shell window = get(() -> page().getWorkbenchWindow().getShell());
    Point size = get(window::getSize);
    try {
      act(() -> window.setSize(1280, 720));
      openIdle(LINE);
      show(Views.PATTERN);
      Control chart = figure("θ").figure().control();
      await("a chart of 250 pixels", () -> window.getSize().y == 720 && chart.getSize().y >= 250);
    } finally {
      act(() -> window.setSize(size));
    }
  }
}
