package org.arraymend.ui.editor;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.store.AtomicFiles;
import org.arraymend.store.OutputFile;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.StudyProblem;
import org.arraymend.study.StudyResource;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.common.Wording;
import org.arraymend.ui.files.Workspace;
import org.arraymend.ui.forms.Editing;
import org.arraymend.ui.forms.FormPage;
import org.arraymend.ui.forms.Page;
import org.arraymend.ui.help.Manual;
import org.arraymend.ui.session.StudySession;
import org.arraymend.ui.views.TaskForms;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.jspecify.annotations.Nullable;

/** The editor of a study: a picture, three forms and the source, all on one text. */
public final class StudyEditor extends MultiPageEditorPart implements IGotoMarker, TaskForms {
  private final StudySession session =
      new StudySession((label, change) -> edit(Optional.empty(), change));
  private final SourcePage source = new SourcePage(() -> Ui.later(this::attach));
  private final List<Page> pages = new ArrayList<>();
  private final Action undo = Actions.of("&Undo", this::undo);
  private final Action redo = Actions.of("&Redo", () -> operate(ITextOperationTarget.REDO));
  private Optional<StudyDocument> document = Optional.empty();
  private Optional<Markers> markers = Optional.empty();
  private Optional<Header> header = Optional.empty();

  @Override
  public void init(@Nullable IEditorSite site, @Nullable IEditorInput input)
      throws PartInitException {
    IEditorInput inWorkspace = input;
    if (input instanceof IURIEditorInput outside && !(input instanceof IFileEditorInput)) {
      try {
        inWorkspace = new FileEditorInput(Workspace.fileAt(Path.of(outside.getURI())));
      } catch (CoreException e) {
        throw new PartInitException(e.getStatus());
      }
    }
    if (!(inWorkspace instanceof IFileEditorInput file) || file.getFile().getLocation() == null) {
      throw new PartInitException("A study must be a file on the disk.");
    }
    super.init(site, file);
    setPartName(file.getName());
  }

  @Override
  protected Composite createPageContainer(@Nullable Composite given) {
    Composite parent = requireNonNull(given);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    header = Optional.of(new Header(parent, getSite().getPage(), session));
    var container = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(container);
    return container;
  }

  @Override
  protected void createPages() {
    var forms = new StudyForms(session);
    var editing = new FormEditing();
    add("Aperture", new AperturePage(getContainer(), getSite().getPage(), session, editing));
    add("Array", new FormPage(getContainer(), editing, forms::array));
    add("Goal and Limits", new FormPage(getContainer(), editing, forms::goal));
    add("Tasks", new FormPage(getContainer(), editing, forms::tasks));
    try {
      setPageText(addPage(source, getEditorInput()), "Source");
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
    Manual.offer(getContainer(), "workbench.md#the-editor");
    Manual.offer(getControl(0), "workbench.md#the-aperture");
    Manual.offer(getControl(pages.size()), "studies.md#the-format");
    session.listen(this::refresh);
    attach();
    if (document
        .filter(text -> text.fault().isPresent() || !text.resource().getErrors().isEmpty())
        .isPresent()) {
      setActiveEditor(source);
    }
    Shell shell = getSite().getShell();
    Listener returned = event -> Ui.later(session::reinspect);
    shell.addListener(SWT.Activate, returned);
    getContainer().addListener(SWT.Dispose, event -> shell.removeListener(SWT.Activate, returned));
  }

  @Override
  protected void pageChange(int index) {
    super.pageChange(index);
    document.ifPresent(StudyDocument::catchUp);
    shareActions();
    refresh();
  }

  @Override
  public void setFocus() {
    super.setFocus();
    shareActions();
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    document.ifPresent(StudyDocument::endTyping);
    source.doSave(monitor);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  /** The copy's paths are made to start from its own folder. */
  @Override
  public void doSaveAs() {
    StudyDocument text = document.orElseThrow();
    text.catchUp();
    Optional<Path> target = Ui.askToSave(getSite().getShell(), "Save Study As", text.file());
    if (target.equals(Optional.of(text.file()))) {
      doSave(new NullProgressMonitor());
    } else if (target.isPresent()) {
      Ui.attempt(getSite().getShell(), "The study cannot be saved", () -> saveAs(target.get()));
    }
  }

  /** Writes the study to another file, and goes on with that one. */
  public void saveAs(Path file) throws CoreException {
    StudyResource resource = document.orElseThrow().resource();
    // Refuses to put the study in the place of one of its own data files.
    OutputFile.at(file, session.inspection().inputs());
    resource
        .study()
        .ifPresentOrElse(
            study -> StudyFiles.save(study, file), () -> AtomicFiles.write(file, resource.text()));
    source.setInput(new FileEditorInput(Workspace.fileAt(file)));
    attach();
    firePropertyChange(PROP_DIRTY);
  }

  @Override
  public void showTasks() {
    setActivePage(pages.size() - 1);
  }

  @Override
  public void gotoMarker(@Nullable IMarker marker) {
    setActiveEditor(source);
    IDE.gotoMarker(source, marker);
  }

  @Override
  public <T> T getAdapter(@Nullable Class<T> type) {
    if (type == StudySession.class) {
      return requireNonNull(type).cast(session);
    }
    // Given itself as this, the source watches the disk whichever page is in front.
    return type == AbstractTextEditor.class
        ? requireNonNull(type).cast(source)
        : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    detach();
    header = Optional.empty();
    session.close();
    super.dispose();
  }

  private void add(String title, Page page) {
    pages.add(page);
    setPageText(addPage(page.control()), title);
  }

  /** Follows the source's input, which changes when the file is renamed or saved elsewhere. */
  private void attach() {
    if (header.isEmpty()
        || !(source.getEditorInput() instanceof IFileEditorInput input)
        || input.getFile().getLocation() == null
        || (document.isPresent() && input.equals(getEditorInput()))) {
      return;
    }
    detach();
    setInputWithNotify(input);
    setPartName(input.getName());
    markers = Optional.of(new Markers(input.getFile()));
    document =
        Optional.of(
            new StudyDocument(
                source.document(),
                input.getFile().getLocation().toPath(),
                source::validateEditorInputState,
                this::load));
    load();
  }

  private void detach() {
    document.ifPresent(StudyDocument::dispose);
    markers.ifPresent(old -> old.show(List.of()));
  }

  private void load() {
    StudyDocument text = document.orElseThrow();
    text.fault()
        .ifPresentOrElse(
            fault -> session.unload("Line " + fault.line() + ": " + fault.message()),
            () -> session.load(text.resource().study().orElseThrow(), text.file()));
  }

  private void refresh() {
    Optional<Page> shown = shownPage();
    shown.ifPresent(Page::refresh);
    header.ifPresent(strip -> strip.refresh(shown.flatMap(Page::refusal)));
    undo.setEnabled(
        source.can(ITextOperationTarget.UNDO) || shown.flatMap(Page::refusal).isPresent());
    redo.setEnabled(source.can(ITextOperationTarget.REDO));
    document.ifPresent(
        text -> markers.orElseThrow().show(text.fault().map(List::of).orElseGet(this::marks)));
  }

  private List<Markers.Mark> marks() {
    return session.inspection().issues().stream()
        .map(i -> new Markers.Mark(i.line(), Wording.of(i.problem()), i.problem().error()))
        .toList();
  }

  private void shareActions() {
    IActionBars bars = getEditorSite().getActionBars();
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    for (ActionFactory action :
        List.of(
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.DELETE,
            ActionFactory.SELECT_ALL,
            ActionFactory.FIND)) {
      bars.setGlobalActionHandler(
          action.getId(), getActiveEditor() == source ? source.getAction(action.getId()) : null);
    }
    bars.updateActionBars();
  }

  /** Empty while the source is in front. */
  private Optional<Page> shownPage() {
    return Optional.of(getActivePage())
        .filter(index -> index >= 0 && index < pages.size())
        .map(pages::get);
  }

  /** Text that a field has refused is the latest thing that the user did, though it is no edit. */
  private void undo() {
    shownPage()
        .filter(page -> page.refusal().isPresent())
        .ifPresentOrElse(Page::discardRefused, () -> operate(ITextOperationTarget.UNDO));
  }

  private void operate(int operation) {
    source.operate(operation);
    document.ifPresent(StudyDocument::catchUp);
  }

  private void edit(Optional<Object> key, Runnable change) {
    document.orElseThrow().edit(key, change);
  }

  private final class FormEditing implements Editing {
    @Override
    public void edit(Runnable change) {
      StudyEditor.this.edit(Optional.empty(), change);
    }

    @Override
    public void type(Object key, Runnable change) {
      StudyEditor.this.edit(Optional.of(key), change);
    }

    @Override
    public void endTyping() {
      document.ifPresent(StudyDocument::endTyping);
    }

    @Override
    public void refusalChanged() {
      refresh();
    }

    @Override
    public List<StudyProblem> problems() {
      return session.problems();
    }

    @Override
    public Path folder() {
      return session.folder();
    }
  }
}
