package org.arraymend.cli.commands;

import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import picocli.CommandLine.Command;

/** The {@code compare} command. */
@Command(name = "compare", description = "Compare optimizers on one problem.")
public final class CompareCommand implements Subcommand {
  @Override
  public ExitStatus run(Session session) {
    session.error("compare is not built yet.");
    return ExitStatus.FAULT;
  }
}
