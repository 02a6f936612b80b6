package org.arraymend.ui.editor;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.editors.text.TextEditor;
import org.jspecify.annotations.Nullable;

/**
 * The study's text. Eclipse's text editor does the loading, the saving and the watching of the
 * file.
 */
final class SourcePage extends TextEditor {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(<!--.*?(?:-->|\\z)|<\\?.*?\\?>)|(\"[^\"<]*\"|'[^'<]*')|</?[\\w-]+|/?>", Pattern.DOTALL);

  private final Runnable inputChanged;

  SourcePage(Runnable inputChanged) {
    this.inputChanged = inputChanged;
  }

  IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
  }

  /** Runs one of the viewer's operations, such as Undo, whichever page is shown. */
  void operate(int operation) {
    if (can(operation)) {
      getSourceViewer().getTextOperationTarget().doOperation(operation);
    }
  }

  boolean can(int operation) {
    return getSourceViewer() != null
        && getSourceViewer().getTextOperationTarget().canDoOperation(operation);
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    super.createPartControl(parent);
    var viewer = (TextViewer) getSourceViewer();
    viewer.addTextPresentationListener(this::colour);
    viewer.addTextListener(
        event -> {
          if (event.getDocumentEvent() != null && viewer.getTextWidget().isVisible()) {
            Ui.later(this::recolour);
          }
        });
    recolour();
  }

  @Override
  public void setFocus() {
    super.setFocus();
    recolour();
  }

  @Override
  protected void doSetInput(@Nullable IEditorInput input) throws CoreException {
    super.doSetInput(input);
    inputChanged.run();
  }

  @Override
  protected boolean isOverviewRulerVisible() {
    return false;
  }

  @Override
  protected void initializeEditor() {
    super.initializeEditor();
    // Ids of our own keep the IDE's contributions out of the menus.
    setEditorContextMenuId("org.arraymend.ui.source");
    setRulerContextMenuId("org.arraymend.ui.sourceRuler");
  }

  @Override
  protected void editorContextMenuAboutToShow(@Nullable IMenuManager menu) {
    for (ActionFactory action :
        List.of(
            ActionFactory.UNDO,
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.REVERT)) {
      addAction(menu, action.getId());
    }
  }

  @Override
  protected void rulerContextMenuAboutToShow(@Nullable IMenuManager menu) {
    // Bookmarks and tasks mean nothing here.
  }

  @Override
  protected boolean isEditorInputIncludedInContextMenu() {
    return false;
  }

  private void recolour() {
    if (getSourceViewer() instanceof TextViewer viewer && viewer.getDocument() != null) {
      viewer.changeTextPresentation(
          new TextPresentation(new Region(0, viewer.getDocument().getLength()), 100), false);
    }
  }

  private void colour(TextPresentation presentation) {
    IRegion extent = presentation.getExtent();
    presentation.setDefaultStyleRange(
        new StyleRange(extent.getOffset(), extent.getLength(), null, null));
    Matcher token = TOKEN.matcher(document().get());
    while (token.find()) {
      int from = Math.max(token.start(), extent.getOffset());
      int to = Math.min(token.end(), extent.getOffset() + extent.getLength());
      Color color =
          token.start(1) >= 0
              ? Palette.MUTED
              : token.start(2) >= 0 ? Palette.BOUND : Palette.CORRECTED;
      if (from < to) {
        presentation.mergeStyleRange(new StyleRange(from, to - from, color, null));
      }
    }
  }
}
