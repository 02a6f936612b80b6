package org.arraymend.cli.commands;

import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.study.run.Merge;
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
    return TaskOutput.deliver(session, output, Merge.of(shards, output.folder().get()));
  }
}
