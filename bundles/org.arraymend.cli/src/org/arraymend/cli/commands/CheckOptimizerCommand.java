package org.arraymend.cli.commands;

import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import picocli.CommandLine.Command;

/** The {@code check-optimizer} command. */
@Command(
    name = "check-optimizer",
    description = "Test an optimizer against the rules that all must keep.")
public final class CheckOptimizerCommand implements Subcommand {
  @Override
  public ExitStatus run(Session session) {
    session.error("check-optimizer is not built yet.");
    return ExitStatus.FAULT;
  }
}
