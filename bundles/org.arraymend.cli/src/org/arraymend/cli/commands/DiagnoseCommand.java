package org.arraymend.cli.commands;

import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import picocli.CommandLine.Command;

/** The {@code diagnose} command. */
@Command(name = "diagnose", description = "Find the failed elements from a measured far field.")
public final class DiagnoseCommand implements Subcommand {
  @Override
  public ExitStatus run(Session session) {
    session.error("diagnose is not built yet.");
    return ExitStatus.FAULT;
  }
}
