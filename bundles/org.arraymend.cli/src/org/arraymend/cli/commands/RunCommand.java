package org.arraymend.cli.commands;

import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import picocli.CommandLine.Command;

/** The {@code run} command. */
@Command(name = "run", description = "Run study files.")
public final class RunCommand implements Subcommand {
  @Override
  public ExitStatus run(Session session) {
    session.error("run is not built yet.");
    return ExitStatus.FAULT;
  }
}
