package org.arraymend.cli.commands;

import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;

/**
 * A command, with picocli's annotations. The first line of its description is its summary, and its
 * footer holds examples.
 */
public interface Subcommand {
  /** Runs once the flags are parsed. Bad input is an {@code InvalidInputException}. */
  ExitStatus run(Session session);
}
