package org.arraymend.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.diagnosis.Diagnosis;
import org.arraymend.diagnosis.Measurements;
import org.arraymend.formats.MeasuredField;

/** A study's latest diagnosis. It holds only for the healthy array that it was made for. */
public final class Diagnosing {
  private final StudySession session;
  private final Runnable changed;
  private Optional<HealthyArray> subject = Optional.empty();
  private Optional<Worker<Report>> worker = Optional.empty();
  private Optional<Report> report = Optional.empty();
  private Optional<String> failure = Optional.empty();

  /** What was found in a file, with the reader's notes on it. */
  public record Report(Path file, Diagnosis diagnosis, List<String> notes) {}

  Diagnosing(StudySession session, Runnable changed) {
    this.session = session;
    this.changed = changed;
  }

  /** Looks for the faults that explain a measured field. The healthy array must be known. */
  public void start(Path file) {
    cancel();
    HealthyArray healthy = session.inspection().healthy().orElseThrow();
    subject = Optional.of(healthy);
    MeasuredField.Setup setup =
        Measurements.setup(
            session.study().orElseThrow(),
            session.folder(),
            session.inspection().aperture().orElseThrow().frequencyHz(),
            healthy.array().size());
    List<Integer> flagged =
        session.inspection().aperture().orElseThrow().flagged().stream()
            .mapToObj(number -> number - 1)
            .toList();
    var job =
        new Worker<>(
            "Diagnosing " + file.getFileName(),
            monitor -> {
              List<String> notes = new ArrayList<>();
              MeasuredField field = MeasuredField.read(file, setup, notes::add);
              return new Report(
                  file, Diagnosis.of(healthy, flagged, field, monitor::shouldStop), notes);
            },
            found -> {
              report = Optional.of(found);
              changed.run();
            },
            reason -> {
              failure = Optional.of(reason);
              changed.run();
            },
            progress -> {});
    worker = Optional.of(job);
    job.schedule();
    changed.run();
  }

  /** Forgets the diagnosis, finished or not. */
  public void cancel() {
    worker.ifPresent(Worker::abandon);
    report = Optional.empty();
    failure = Optional.empty();
    changed.run();
  }

  public boolean isRunning() {
    return worker.filter(job -> !job.isOver()).isPresent();
  }

  public Optional<Report> report() {
    return report.filter(found -> holds());
  }

  public Optional<String> failure() {
    return failure.filter(reason -> holds());
  }

  private boolean holds() {
    return subject.equals(session.inspection().healthy());
  }
}
