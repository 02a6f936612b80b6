package org.arraymend.cli.commands;

import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.compare.Contest;
import org.arraymend.report.Angles;
import org.arraymend.report.Origin;
import org.arraymend.store.shard.ShardStore;
import org.arraymend.study.run.Answer;
import org.arraymend.study.run.ComparisonAnswer;
import org.arraymend.study.run.SweepAnswer;
import org.arraymend.sweep.Sweep;
import org.arraymend.sweep.SweepSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Makes the files of a whole run from its shards. */
@Command(
    name = "merge",
    description = {
      "Join the shards of a sweep or a comparison.",
      "It needs neither the study nor its input files, and names any shard that is missing."
    },
    footer = {"  arraymend merge part-1 part-2 part-3 --out whole"})
public final class MergeCommand implements Subcommand {
  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "The --out folder of a shard, or of a run that was submitted to Slurm.")
  private List<Path> shards = new ArrayList<>();

  @Mixin private final OutputFlags output = new OutputFlags();

  @Override
  public ExitStatus run(Session session) {
    require(output.folder().isPresent(), "merge needs --out DIR, to keep the results in.");
    try (ShardStore store = ShardStore.merge(shards, output.folder().get())) {
      if (store.campaign().kind().equals(Sweep.KIND)) {
        SweepSummary summary = Sweep.merged(store);
        return deliver(session, new SweepAnswer(summary), summary.plan().origin(), store.folder());
      }
      var answer = new ComparisonAnswer(Contest.merged(store));
      return deliver(session, answer, Contest.originOf(store), store.folder());
    }
  }

  private ExitStatus deliver(Session session, Answer answer, Origin origin, Path folder) {
    answer.warnings().forEach(session::warn);
    output.print(session, () -> answer.text(Angles.SPHERICAL), answer::json);
    answer.faults().forEach(session::error);
    answer.shortfalls().forEach(sentence -> session.note("goal not met: " + sentence));
    answer.writeReport(Angles.SPHERICAL, origin, folder);
    if (!answer.faults().isEmpty()) {
      return ExitStatus.FAULT;
    }
    return answer.shortfalls().isEmpty() ? ExitStatus.DONE : ExitStatus.GOAL_MISSED;
  }
}
