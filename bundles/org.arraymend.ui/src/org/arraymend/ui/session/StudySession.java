package org.arraymend.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Job;
import org.arraymend.engine.Result;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Run;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.study.Resolver;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.StudyProblem;
import org.arraymend.study.Work;
import org.arraymend.study.file.Values;
import org.arraymend.ui.common.Latest;
import org.arraymend.ui.common.Preferences;
import org.eclipse.swt.widgets.Display;

/**
 * One open study: its chosen task, its problems and its results. Use it on the display's thread.
 *
 * <p>Results are filed under the {@link Order#key} that they answer, and only looked up by the
 * present one. So a stale result cannot show, however late it arrives.
 */
public final class StudySession {

  /** A live correction that is done by then makes the analysis needless. */
  private static final int PATIENCE_MILLIS = 400;

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Resolver resolver = new Resolver(Engine.catalog());
  private final Latest inspector = new Latest("Checking the study");
  private final Latest analyst = new Latest("Measuring the damaged array");
  private final Runs runs = new Runs(this::update);
  private final Diagnosing diagnosing = new Diagnosing(this, this::announce);
  private final Spotlight spotlight = new Spotlight(this, this::announce);
  private final StudyEdits edits;
  private final MaskEdits maskEdits;
  private Optional<Study> study = Optional.empty();
  private Path file = Path.of("study").toAbsolutePath();
  private String unreadable = "";
  private Inspection inspection = Inspection.NONE;
  private boolean inspecting;
  private boolean runWanted;
  private boolean live = Preferences.startsLive();
  private int taskIndex;
  private CutChoice cut = new CutChoice(CutChoice.Kind.FIRST, 0);
  private List<Object> sceneKey = List.of();
  private Optional<Scene> scene = Optional.empty();

  /** The editor takes the name of a change and makes it, as one step for Undo. */
  public StudySession(BiConsumer<String, Runnable> editor) {
    edits = new StudyEdits(this, editor);
    maskEdits = new MaskEdits(this, editor);
  }

  /** Takes up the study as it is now. */
  public void load(Study model, Path location) {
    study = Optional.of(model);
    file = location;
    taskIndex = Math.min(taskIndex, tasks().size() - 1);
    reinspect();
    announce();
  }

  /** Looks at the study again, and at the data files that it names. */
  public void reinspect() {
    if (study.isPresent()) {
      String text = StudyFiles.text(study.get());
      Path location = file;
      inspecting = true;
      inspector.request(() -> Inspection.of(text, location, resolver), this::inspected);
    }
  }

  /** There is no study any more, for this reason. Results are kept for its return. */
  public void unload(String reason) {
    study = Optional.empty();
    unreadable = reason;
    inspector.cancel();
    inspecting = false;
    runWanted = false;
    inspection = Inspection.NONE;
    update();
  }

  /** Ends every run, and drops the results. */
  public void close() {
    unload("The study has been closed.");
    runs.close();
    diagnosing.cancel();
  }

  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  public void unlisten(Runnable listener) {
    listeners.remove(listener);
  }

  public Optional<Study> study() {
    return study;
  }

  public StudyEdits edits() {
    return edits;
  }

  public Diagnosing diagnosing() {
    return diagnosing;
  }

  public Runs runs() {
    return runs;
  }

  /** The latest one, which may lag an edit by a moment. */
  public Inspection inspection() {
    return inspection;
  }

  /** Whether an edit is still being looked at. */
  public boolean isInspecting() {
    return inspecting;
  }

  /** What is wrong with the model's objects. */
  public List<StudyProblem> problems() {
    return study.stream()
        .flatMap(model -> inspection.issues().stream().flatMap(issue -> issue.in(model).stream()))
        .toList();
  }

  public List<Task> tasks() {
    return study.map(Inspection::tasksOf).orElse(List.of());
  }

  public int taskIndex() {
    return taskIndex;
  }

  public Optional<Task> task() {
    return tasks().stream().skip(taskIndex).findFirst();
  }

  /** That of the chosen task. */
  public Optional<Scenario> scenario() {
    return task().flatMap(task -> Studies.scenarioOf(study.orElseThrow(), task));
  }

  /**
   * Those of the chosen scenario. Listed ones come straight from the model, so that a click shows
   * before anything has been computed.
   */
  public List<Fault> faults() {
    Scenario scenario = scenario().orElseGet(ModelFactory.eINSTANCE::createScenario);
    Map<Integer, Fault> faults = new TreeMap<>();
    if (Values.given(scenario.getMeasured())) {
      order()
          .ifPresent(
              order ->
                  order
                      .plan()
                      .job()
                      .problem()
                      .faults()
                      .forEach(fault -> faults.put(fault.index(), fault)));
    }
    inspection
        .aperture()
        .ifPresent(
            known -> known.faults(scenario).forEach(fault -> faults.put(fault.index(), fault)));
    return List.copyOf(faults.values());
  }

  /** Chooses one of the {@link #tasks}; any other index changes nothing. */
  public void select(int index) {
    if (index >= 0 && index != taskIndex) {
      taskIndex = index;
      update();
    }
  }

  public void select(Task task) {
    select(tasks().indexOf(task));
  }

  /** Chooses the first task on a scenario. */
  public void select(Scenario wanted) {
    if (!scenario().equals(Optional.of(wanted))) {
      select(
          tasks().stream()
              .map(task -> Studies.scenarioOf(study.orElseThrow(), task))
              .toList()
              .indexOf(Optional.of(wanted)));
    }
  }

  /** The chosen task, unless it has an error. */
  public Optional<Order> order() {
    return prepared().flatMap(Inspection.Prepared::order);
  }

  /** What the views draw. With an error in the task, it has only the array and its faults. */
  public Optional<Scene> scene() {
    return scene;
  }

  /** The part of a task's answer that stands in the views in place of the task's own scene. */
  public Spotlight spotlight() {
    return spotlight;
  }

  /** Puts a result into the views, under a name such as "beam 3". */
  void display(String part, Result result) {
    analyst.cancel();
    scene = scene.map(shown -> shown.withPart(part, result));
    announce();
  }

  public MaskEdits maskEdits() {
    return maskEdits;
  }

  /** Why the chosen task has no result: an error in the study, or a failed run. */
  public Optional<String> trouble() {
    if (study.isEmpty()) {
      return Optional.of(unreadable);
    }
    return prepared()
        .map(Inspection.Prepared::error)
        .filter(error -> !error.isEmpty())
        .or(() -> order().flatMap(runs::failure));
  }

  /** How far the chosen task has got, while it runs. */
  public Optional<String> progress() {
    return order().flatMap(runs::progress);
  }

  /** Runs the chosen task on the study and its data files as they are now. */
  public void run() {
    runWanted = study.isPresent();
    reinspect();
  }

  /** Ends the chosen task's run, with its best result so far. */
  public void cancel() {
    runWanted = false;
    order().ifPresent(runs::stop);
  }

  public boolean isLive() {
    return live;
  }

  public void setLive(boolean on) {
    live = on;
    update();
  }

  /** Whether the chosen task is small enough to follow each edit. */
  public boolean canBeLive() {
    return task().filter(task -> task instanceof Run).isPresent()
        && inspection
            .aperture()
            .filter(aperture -> aperture.layout().size() > Preferences.mostLiveElements())
            .isEmpty();
  }

  public CutChoice cut() {
    return cut;
  }

  public void chooseCut(CutChoice choice) {
    cut = choice;
    announce();
  }

  /** Where the study's paths start. */
  public Path folder() {
    return file.getParent();
  }

  /** A name for an export, beside the study and without an extension. */
  public Path beside(String what) {
    return file.resolveSibling(
        file.getFileName().toString().replaceFirst("\\.study$", "") + "-" + what);
  }

  private Optional<Inspection.Prepared> prepared() {
    return inspection.task(taskIndex);
  }

  private void inspected(Inspection fresh) {
    inspection = fresh;
    inspecting = false;
    runs.keepOnly(fresh.tasks());
    if (runWanted) {
      runWanted = false;
      order().ifPresent(runs::start);
    }
    update();
  }

  private void update() {
    Optional<Order> order = order();
    boolean automatic =
        order
            .filter(o -> o.plan().work() instanceof Work.Analyse || (live && canBeLive()))
            .isPresent();
    if (automatic && !inspecting && !runs.knows(order.get())) {
      runs.start(order.get());
    }
    Optional<Result> result = order.flatMap(runs::answer).flatMap(Finished::result);
    List<Object> key =
        List.of(
            order.map(Order::key),
            inspection.healthy(),
            prepared().map(Inspection.Prepared::faults),
            inspection.angles(),
            result);
    if (!key.equals(sceneKey)) {
      sceneKey = key;
      spotlight.forget();
      analyst.cancel();
      scene =
          problem().map(problem -> new Scene(problem, Optional.empty(), inspection.angles(), ""));
      if (result.isPresent()) {
        scene = scene.map(bare -> bare.with(result.get()));
      } else if (order.isPresent()) {
        analyseAfter(automatic ? PATIENCE_MILLIS : 0, order.get().plan().job());
      }
    }
    announce();
  }

  private Optional<Problem> problem() {
    return order()
        .map(order -> order.plan().job().problem())
        .or(
            () ->
                inspection
                    .healthy()
                    .flatMap(
                        healthy ->
                            prepared().map(task -> Problem.of(healthy).withFaults(task.faults()))));
  }

  private void analyseAfter(int millis, Job job) {
    Optional<Scene> bare = scene;
    Display.getCurrent()
        .timerExec(
            millis,
            () -> {
              if (scene == bare) {
                analyst.request(() -> Engine.runner().analyze(job), this::display);
              }
            });
  }

  private void display(Result result) {
    analyst.cancel();
    scene = scene.map(shown -> shown.with(result));
    announce();
  }

  private void announce() {
    listeners.forEach(Runnable::run);
  }
}
