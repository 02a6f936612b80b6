package org.arraymend.ui.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.arraymend.core.InvalidInputException;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Study;
import org.arraymend.model.support.Studies;
import org.arraymend.study.Resolver;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.StudyProblem;
import org.arraymend.ui.common.Latest;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.common.Wording;
import org.arraymend.ui.forms.CommonFields;
import org.arraymend.ui.forms.Editing;
import org.arraymend.ui.forms.Form;
import org.arraymend.ui.forms.FormPage;
import org.arraymend.ui.forms.Typing;
import org.arraymend.ui.help.Manual;
import org.arraymend.ui.session.Engine;
import org.arraymend.ui.session.Inspection;
import org.eclipse.core.resources.IResource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** The wizard's one page. Its fields for the array and the taper are the editor's own. */
final class NewStudyPage extends WizardPage implements Editing {
  private final Study study = ModelFactory.eINSTANCE.createStudy();
  private final Resolver resolver = new Resolver(Engine.catalog());
  private final Latest checker = new Latest("Checking the new study");
  private final Typing typing = new Typing();
  private List<StudyProblem> problems = List.of();

  private Optional<FormPage> form = Optional.empty();
  private String folder = usualFolder().toString();
  private String name = "";

  NewStudyPage() {
    super("study", "New Study", null);
    setDescription(
        "Describe the healthy array. Failures, nulls and limits come next, in the editor.");
    study.setArray(ModelFactory.eINSTANCE.createArraySpec());
    study.getArray().setElements(32);
    study.setExcitation(ModelFactory.eINSTANCE.createExcitation());
    study.getExcitation().setTaper("chebyshev");
    Studies.set(study.getExcitation().getSettings(), "sll", "30");
    study.getTasks().add(ModelFactory.eINSTANCE.createRun());
  }

  static Path usualFolder() {
    return Workspace.root().getLocation().toPath().resolve(Workspace.STUDIES);
  }

  void suggest(Path other) {
    folder = other.toString();
  }

  Study study() {
    return study;
  }

  Path file() {
    String stem = name.strip();
    return folder()
        .resolve(stem.endsWith(StudyFiles.EXTENSION) ? stem : stem + StudyFiles.EXTENSION)
        .normalize();
  }

  /** Refuses the study as it is now, which the check in the background may not have seen yet. */
  void requireValid() {
    checker.cancel();
    firstError(new Resolver(Engine.catalog()).check(study, folder()))
        .ifPresent(
            error -> {
              throw new InvalidInputException(error);
            });
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    name = "array";
    for (int copy = 2; Files.exists(file()); copy++) {
      name = "array-" + copy;
    }
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(body);
    Text nameField = text(body, "File name", name, typed -> name = typed);
    new Label(body, SWT.NONE).setText(StudyFiles.EXTENSION);
    Text folderField =
        text(
            body,
            "Folder",
            folder,
            typed -> {
              folder = typed;
              check();
            });
    var browse = new Button(body, SWT.PUSH);
    browse.setText("Folder…");
    browse.addListener(
        SWT.Selection,
        event ->
            Ui.askForFolder(getShell(), "The Study's Folder", usualFolder().getParent())
                .ifPresent(path -> folderField.setText(path.toString())));
    var fields = new FormPage(body, this, this::fill);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(480, 400)
        .indent(0, 6)
        .applyTo(fields.control());
    form = Optional.of(fields);
    body.addListener(SWT.Dispose, event -> checker.cancel());
    setControl(body);
    check();
    nameField.selectAll();
  }

  @Override
  public void edit(Runnable change) {
    change(Optional.empty(), change);
  }

  private void change(Optional<Object> key, Runnable change) {
    try {
      typing.change(study, key, change);
    } finally {
      check();
    }
  }

  private void check() {
    update();
    Study copy = EcoreUtil.copy(study);
    Path base = folder();
    checker.request(
        () -> resolver.check(copy, base),
        found -> {
          problems =
              found.stream()
                  .flatMap(problem -> new Inspection.Issue(problem, 1).in(study).stream())
                  .toList();

          update();
        });
  }

  @Override
  public void type(Object key, Runnable change) {
    change(Optional.of(key), change);
  }

  @Override
  public void endTyping() {
    typing.end();
  }

  @Override
  public void refusalChanged() {
    update();
  }

  @Override
  public void performHelp() {
    Manual.open(getShell(), "workbench.md#the-editor");
  }

  @Override
  public List<StudyProblem> problems() {
    return problems;
  }

  /** The one in the Folder field. A relative one lies in the workspace. */
  @Override
  public Path folder() {
    try {
      return usualFolder().resolveSibling(folder.strip()).normalize();
    } catch (InvalidPathException e) {
      // The page says so, and cannot be finished.
      return usualFolder();
    }
  }

  private void fill(Form fields) {
    CommonFields.geometry(fields, study);
    CommonFields.healthyWeights(fields, study);
  }

  private void update() {
    form.ifPresent(FormPage::refresh);
    Optional<String> wrong =
        wrongPlace().or(() -> form.flatMap(FormPage::refusal)).or(() -> firstError(problems));
    setErrorMessage(wrong.orElse(null));
    setPageComplete(wrong.isEmpty());
  }

  private static Optional<String> firstError(List<StudyProblem> found) {
    return found.stream().filter(StudyProblem::error).map(Wording::of).findFirst();
  }

  private Optional<String> wrongPlace() {
    if (folder.isBlank()
        || !Workspace.root().getWorkspace().validateName(name.strip(), IResource.FILE).isOK()) {
      return Optional.of("Give a folder, and a file name without a slash.");
    }
    try {
      if (Files.isRegularFile(usualFolder().resolveSibling(folder.strip()))) {
        return Optional.of("The Folder is a file.");
      }
      return Files.exists(file())
          ? Optional.of(file().getFileName() + " exists already.")
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.of(e.getReason());
    }
  }

  private Text text(Composite body, String label, String value, Consumer<String> typed) {
    new Label(body, SWT.NONE).setText(label);
    var text = new Text(body, SWT.BORDER);
    text.setText(value);
    text.setData(Form.KEY, label);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .applyTo(text);
    text.addListener(
        SWT.Modify,
        event -> {
          typed.accept(text.getText());
          update();
        });
    return text;
  }
}
