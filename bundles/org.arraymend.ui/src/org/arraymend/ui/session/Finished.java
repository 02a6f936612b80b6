package org.arraymend.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.arraymend.store.shard.Shard;
import org.arraymend.study.run.Answer;
import org.arraymend.study.run.Destination;
import org.arraymend.study.run.ResultAnswer;
import org.arraymend.study.run.StudyRunner;
import org.arraymend.study.run.TaskResult;

/** A task that has run, to its end or to a stop. */
public final class Finished {

  private final TaskResult outcome;

  private Finished(TaskResult outcome) {
    this.outcome = outcome;
  }

  /** Runs the task as the command line does. A sweep or a comparison resumes from the folder. */
  static Finished run(Order order, Path scratch, Monitor monitor) {
    var destination = new Destination(Optional.of(scratch), Shard.WHOLE, "");
    return new Finished(new StudyRunner(Engine.runner()).run(order.plan(), destination, monitor));
  }

  public Answer answer() {
    return outcome.answer();
  }

  /** That of a correction or an analysis. */
  public Optional<Result> result() {
    return answer() instanceof ResultAnswer(Result result) ? Optional.of(result) : Optional.empty();
  }

  /** A sentence for each part of the goal, and each expectation, that is missed. */
  public List<String> missed() {
    List<String> sentences = new ArrayList<>(answer().faults());
    sentences.addAll(answer().shortfalls());
    sentences.addAll(missedExpectations());
    return sentences;
  }

  /** Whether a cancel or a time limit ended it. */
  public boolean stoppedEarly() {
    return answer().stoppedEarly();
  }

  /** A sentence for each expectation that is missed. */
  public List<String> missedExpectations() {
    return outcome.missedExpectations();
  }

  /** Writes the report and the tables. Returns warnings on what the folder holds. */
  public List<String> write(Path folder) {
    return outcome.write(folder);
  }
}
