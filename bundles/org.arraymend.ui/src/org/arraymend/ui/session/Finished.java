package org.arraymend.ui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arraymend.compare.Comparison;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.arraymend.engine.Tradeoff;
import org.arraymend.store.AtomicFiles;
import org.arraymend.store.shard.Shard;
import org.arraymend.study.run.Answer;
import org.arraymend.study.run.ComparisonAnswer;
import org.arraymend.study.run.Destination;
import org.arraymend.study.run.ResultAnswer;
import org.arraymend.study.run.StudyRunner;
import org.arraymend.study.run.SweepAnswer;
import org.arraymend.study.run.TaskResult;
import org.arraymend.study.run.TradeoffAnswer;
import org.arraymend.study.run.Verdict;
import org.arraymend.sweep.SweepSummary;

/** A task that has run, to its end or to a stop. */
public final class Finished {
  private static final String LOOKUP = "lookup.csv";

  private final TaskResult outcome;
  private final Path scratch;

  private Finished(TaskResult outcome, Path scratch) {
    this.outcome = outcome;
    this.scratch = scratch;
  }

  /** Runs the task as the command line does. A sweep or a comparison resumes from the folder. */
  static Finished run(Order order, Path scratch, Monitor monitor) {
    var destination = new Destination(Optional.of(scratch), Shard.WHOLE, "");
    return new Finished(
        new StudyRunner(Engine.runner()).run(order.plan(), destination, monitor), scratch);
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
    outcome.verdicts().stream()
        .filter(verdict -> !verdict.met())
        .map(Verdict::sentence)
        .forEach(sentences::add);
    return sentences;
  }

  /** Whether a cancel or a time limit ended it. */
  public boolean stoppedEarly() {
    return switch (answer()) {
      case ResultAnswer(Result result) ->
          result.correction().filter(Correction::stoppedEarly).isPresent();
      case TradeoffAnswer(Tradeoff tradeoff) -> tradeoff.stoppedEarly();
      case ComparisonAnswer(Comparison comparison) -> !comparison.complete();
      case SweepAnswer(SweepSummary sweep) -> sweep.stoppedEarly();
    };
  }

  /** Writes the report and the tables. Returns warnings on what the folder holds. */
  public List<String> write(Path folder) throws IOException {
    if (Files.isDirectory(scratch)) {
      try (Stream<Path> files = Files.list(scratch)) {
        for (Path table : files.filter(file -> file.toString().endsWith(".csv")).toList()) {
          AtomicFiles.write(
              folder.resolve(table.getFileName()),
              out -> {
                try (var in = Files.newBufferedReader(table)) {
                  in.transferTo(out);
                }
              });
        }
      }
    }
    List<String> warnings = new ArrayList<>(outcome.write(folder));
    if (Files.exists(folder.resolve(LOOKUP)) && !Files.exists(scratch.resolve(LOOKUP))) {
      warnings.add(folder.resolve(LOOKUP) + " is left from an earlier run.");
    }
    return warnings;
  }
}
