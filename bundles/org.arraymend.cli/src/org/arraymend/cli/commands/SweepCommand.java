package org.arraymend.cli.commands;

import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import picocli.CommandLine.Command;

/** The {@code sweep} command. */
@Command(name = "sweep", description = "Correct many failure cases.")
public final class SweepCommand implements Subcommand {
  @Override
  public ExitStatus run(Session session) {
    session.error("sweep is not built yet.");
    return ExitStatus.FAULT;
  }
}
