package org.arraymend.study.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arraymend.study.Plan;
import org.arraymend.study.run.Answer;
import org.arraymend.study.run.Failure;
import org.arraymend.study.run.TaskResult;
import org.arraymend.study.run.Verdict;

/**
 * What a batch keeps of one task.
 *
 * @param study that holds it
 * @param task its name; empty where the study could not be run at all
 * @param ending how it ended
 * @param brief its result in a few words; empty where it has none
 * @param reasons why it did not pass, but for its expectations
 * @param verdicts on its expectations
 * @param folder that holds its files
 * @param seconds wall time
 */
public record TaskReport(
    StudyList.Item study,
    Optional<String> task,
    Ending ending,
    String brief,
    List<String> reasons,
    List<Verdict> verdicts,
    Optional<Path> folder,
    double seconds) {
  private static final int FRAMES_SHOWN = 5;

  /** Runs a task. Whatever that throws is reported, so that the batch can go on. */
  public static TaskReport attempt(
      StudyList.Item study, Plan plan, Optional<Path> folder, Supplier<TaskResult> work) {
    Optional<String> task = Optional.of(plan.provenance().task());
    long start = System.nanoTime();
    try {
      TaskResult result = work.get();
      Answer answer = result.answer();
      return new TaskReport(
          study,
          task,
          Ending.of(result),
          answer.brief(),
          Stream.concat(answer.faults().stream(), answer.shortfalls().stream()).toList(),
          result.verdicts(),
          folder,
          (System.nanoTime() - start) / 1e9);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return without(study, task, Ending.of(Failure.of(e)), List.of(explain(e)));
    }
  }

  /** Of a task whose turn came after an interrupt. */
  public static TaskReport skipped(StudyList.Item study, Plan plan) {
    return without(study, Optional.of(plan.provenance().task()), Ending.SKIPPED, List.of());
  }

  static TaskReport without(
      StudyList.Item study, Optional<String> task, Ending ending, List<String> reasons) {
    return new TaskReport(study, task, ending, "", reasons, List.of(), Optional.empty(), 0);
  }

  static String explain(Throwable thrown) {
    Failure failure = Failure.of(thrown);
    if (failure.cause() != Failure.Cause.BUG) {
      return failure.sentence();
    }
    return failure.sentence()
        + Stream.of(thrown.getStackTrace())
            .limit(FRAMES_SHOWN)
            .map(frame -> " at " + frame)
            .collect(Collectors.joining());
  }

  /** Whether it ran to its end, passed or not. */
  public boolean hasResult() {
    return !brief.isEmpty();
  }

  /** Its {@link #messages}, each after the name of the file and the task. */
  public List<String> locatedMessages() {
    String place = task.map(name -> study.file() + ", " + name + ": ").orElse("");
    return messages().stream().map(message -> place + message).toList();
  }

  /** Every reason why it did not pass. */
  public List<String> messages() {
    return Stream.concat(
            reasons.stream(), verdicts.stream().filter(v -> !v.met()).map(Verdict::sentence))
        .toList();
  }
}
