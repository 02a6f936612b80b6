package org.arraymend.cli.commands;

import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import picocli.CommandLine.Command;

/** The {@code merge} command. */
@Command(name = "merge", description = "Join the shards of a sweep or a comparison.")
public final class MergeCommand implements Subcommand {
  @Override
  public ExitStatus run(Session session) {
    session.error("merge is not built yet.");
    return ExitStatus.FAULT;
  }
}
