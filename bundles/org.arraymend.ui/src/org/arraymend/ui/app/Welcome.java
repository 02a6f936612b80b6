package org.arraymend.ui.app;

import static java.util.Objects.requireNonNull;

import org.arraymend.ui.common.Icon;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.files.Example;
import org.arraymend.ui.files.NewStudyWizard;
import org.arraymend.ui.files.Workspace;
import org.arraymend.ui.forms.Sheet;
import org.arraymend.ui.help.Manual;
import org.arraymend.ui.plot.Fonts;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;

/** The first screen: a new study, a file, or an example. */
public final class Welcome extends EditorPart {
  static final String PURPOSE =
      "New weights for the surviving elements of a damaged antenna array.";

  private static final IEditorInput INPUT = new Input();

  private @Nullable Composite body;

  static void open(IWorkbenchPage page) {
    Ui.attempt(
        page.getWorkbenchWindow().getShell(),
        "The welcome page cannot be opened",
        () -> page.openEditor(INPUT, "org.arraymend.ui.welcome"));
  }

  @Override
  public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    IWorkbenchWindow window = getSite().getWorkbenchWindow();
    var sheet = new Sheet(requireNonNull(parent));
    Composite page = sheet.clear();
    body = page;
    GridLayoutFactory.fillDefaults().margins(20, 16).spacing(0, 4).applyTo(page);
    Label title = Sheet.paragraph(page, "ArrayMend", Palette.CORRECTED);
    title.setFont(Fonts.larger(10));
    Sheet.paragraph(page, PURPOSE, Palette.MUTED);
    link(page, "New study…", Icon.NEW, 12, () -> NewStudyWizard.open(window));
    link(page, "Open a study…", Icon.PROJECT, 2, () -> Workspace.askToOpen(window));
    link(page, "The manual", Icon.HELP, 2, () -> Manual.open(window.getShell(), "README.md"));
    Sheet.heading(page, "Examples");
    for (Example example : Example.all()) {
      link(page, example.title(), Icon.STUDY, 6, () -> example.open(window.getActivePage()));
      Label note = Sheet.paragraph(page, example.summary(), Palette.MUTED);
      note.setFont(Fonts.small());
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(100, SWT.DEFAULT)
          .indent(22, 0)
          .applyTo(note);
    }
    sheet.reflow();
  }

  @Override
  public void setFocus() {
    Composite page = body;
    if (page != null) {
      page.forceFocus();
    }
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public void doSaveAs() {
    // It is not allowed.
  }

  private static void link(Composite page, String text, Icon icon, int above, Runnable effect) {
    var link = new ImageHyperlink(page, SWT.WRAP);
    link.setImage(icon.image());
    link.setText(LegacyActionTools.escapeMnemonics(text));
    link.setForeground(Palette.CORRECTED);
    link.setBackground(Palette.PAPER);
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> effect.run()));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(0, above)
        .applyTo(link);
  }

  private static final class Input extends PlatformObject implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Icon.STUDY.descriptor();
    }

    @Override
    public String getName() {
      return "Welcome";
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return PURPOSE;
    }
  }
}
