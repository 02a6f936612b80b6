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
import org.arraymend.report.html.HtmlReport;
import org.arraymend.sweep.Sweep;
import org.arraymend.sweep.SweepSummary;
import org.arraymend.sweep.shard.ShardStore;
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
      return store.campaign().kind().equals(Sweep.KIND)
          ? sweep(session, store)
          : comparison(session, store);
    }
  }

  private ExitStatus sweep(Session session, ShardStore store) {
    SweepSummary summary = Sweep.merged(store);
    ExitStatus status = SweepOutput.print(session, output, summary);
    HtmlReport.write(summary, Angles.SPHERICAL, store.folder());
    return status;
  }

  private ExitStatus comparison(Session session, ShardStore store) {
    return ComparisonOutput.deliver(
        session, output, Contest.merged(store), Contest.originOf(store));
  }
}
