package org.arraymend.ui.tests;

import static org.arraymend.ui.tests.Screen.await;
import static org.arraymend.ui.tests.Screen.get;
import static org.arraymend.ui.tests.Screen.openTab;
import static org.arraymend.ui.tests.Screen.press;
import static org.arraymend.ui.tests.Screen.see;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.arraymend.ui.editor.StudyEditor;
import org.arraymend.ui.views.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;

/** Nothing that the user wrote is lost. */
class FileTest extends WorkbenchUser {

  @Test
  void aBrokenStudyOpensWithItsErrorAndItsText() throws IOException {
    String broken = LINE.replace("elements=\"32\"/>", "elements=\"32\"");
    open(broken);
    assertEquals(study(broken), text());
    assertFalse(isDirty());
    see("✖ Line 3");
    await("a marker", () -> markers().size() == 1);
    Screen.use(
        "the source", StyledText.class, source -> true, source -> source.setText(study(LINE)));
    await("no marker", () -> markers().isEmpty());
    assertTrue(finished().result().orElseThrow().goalMet());
  }

  @Test
  void anEditKeepsWhatTheModelCannotHold() throws IOException {
    String odd = LINE.replace("<array", "<array colour='rød'").replace("\n", "\r\n");
    Path file = open(odd);
    see("colour");
    openTab("Aperture");
    dragOver(3, 3);
    menu("File", "Save");
    await("the save", () -> !isDirty());
    assertEquals(study(odd.replace("1,2,9", "1-3,9")), Files.readString(file));
  }

  @Test
  void aFileKeepsItsEncoding() throws IOException {
    String declared =
        "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n" + study(LINE.replace("storm", "Böe"));
    Path file =
        open(Files.writeString(folder.resolve("old.study"), declared, StandardCharsets.ISO_8859_1));
    assertEquals(declared, text());
    dragOver(3, 3);
    menu("File", "Save");
    await("the save", () -> !isDirty());
    assertEquals(
        declared.replace("1,2,9", "1-3,9"), Files.readString(file, StandardCharsets.ISO_8859_1));
  }

  @Test
  void bytesThatCannotBeDecodedAreNamed() throws IOException {
    open(
        Files.writeString(
            folder.resolve("old.study"),
            study(LINE.replace("storm", "Böe")),
            StandardCharsets.ISO_8859_1));
    see("Line 5: This line is not in the file's encoding");
    assertFalse(isDirty());
  }

  @Test
  void aChangeOnDiskIsTakenUp() throws IOException {
    Path file = open(LINE);
    show(Views.RESULTS);
    see("3 failed");
    changeOnDisk(file);
    see("1 failed (17)");
    assertFalse(isDirty());
  }

  @Test
  void aChangeOnDiskDoesNotReplaceEditsUnasked() throws IOException {
    Path file = open(LINE);
    dragOver(3, 3);
    changeOnDisk(file);
    see("Replace editor content");
    press("Ignore file change");
    assertTrue(text().contains("1-3,9"), text());
    assertTrue(isDirty());
  }

  @Test
  void closingWithUnsavedEditsAsks() throws IOException {
    Path file = open(LINE);
    dragOver(3, 3);
    menu("File", "Close");
    press("Cancel");
    await("the question to go", () -> !Screen.words().contains("Don't Save"));
    assertTrue(isDirty());
    menu("File", "Close");
    press("Save");
    await("no editor", () -> page().getActiveEditor() == null);
    assertEquals(study(LINE.replace("1,2,9", "1-3,9")), Files.readString(file));
  }

  @Test
  void aCopyElsewhereStillFindsItsDataFiles() throws IOException {
    Files.writeString(folder.resolve("layout.csv"), "x,y,z\n0,0,0\n0,0,0.5\n0,0,1\n0,0,1.5\n");
    Path original = open("<array shape=\"layout\" file=\"layout.csv\"/>\n");
    dragOver(1, 1);
    Path copy = folder.resolve("deeper/copy.study");
    get(
        () -> {
          ((StudyEditor) page().getActiveEditor()).saveAs(copy);
          return true;
        });
    assertTrue(text().contains("../layout.csv") && text().contains("failed=\"1\""), text());
    assertEquals(Files.readString(copy), text());
    assertFalse(isDirty());
    assertFalse(Files.readString(original).contains("failed"));
    assertEquals(4, finished().result().orElseThrow().job().problem().size());
  }

  /** As another program does it, after which the user returns to the window. */
  private static void changeOnDisk(Path file) throws IOException {
    FileTime later = FileTime.from(Files.getLastModifiedTime(file).toInstant().plusSeconds(5));
    Files.setLastModifiedTime(Files.writeString(file, study(LINE.replace("1,2,9", "17"))), later);
    Screen.begin(
        () -> page().getWorkbenchWindow().getShell().notifyListeners(SWT.Activate, new Event()));
  }
}
