package org.arraymend.cli.commands;

import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import picocli.CommandLine.Command;

/** The {@code validate} command. */
@Command(name = "validate", description = "Check study files.")
public final class ValidateCommand implements Subcommand {
  @Override
  public ExitStatus run(Session session) {
    session.error("validate is not built yet.");
    return ExitStatus.FAULT;
  }
}
