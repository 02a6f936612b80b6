package org.arraymend.cli.commands;

import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.compare.Comparison;
import org.arraymend.compare.Comparison.Standing;
import org.arraymend.compare.ComparisonJson;
import org.arraymend.compare.ComparisonText;
import org.arraymend.report.html.HtmlReport;
import org.arraymend.sweep.Origin;

/** Hands out a comparison, and says how it ended. */
final class ComparisonOutput {
  private ComparisonOutput() {}

  /** Prints it, and adds the report to the tables that the comparison wrote itself. */
  static ExitStatus deliver(
      Session session, OutputFlags output, Comparison comparison, Origin origin) {
    output.print(session, () -> ComparisonText.of(comparison), () -> ComparisonJson.of(comparison));
    ExitStatus status = status(session, comparison);
    // Without a run the folder may never have been opened, and may hold other work.
    if (!comparison.stoppedEarly() || comparison.hasRuns()) {
      output.folder().ifPresent(folder -> HtmlReport.write(comparison, origin, folder));
    }
    return status;
  }

  /** Says what went wrong. A run that misses a null is part of the answer, and no fault. */
  static ExitStatus status(Session session, Comparison comparison) {
    comparison.terms().warnings().forEach(session::warn);
    comparison.terms().shortfalls().forEach(sentence -> session.note("goal not met: " + sentence));
    for (Standing standing : comparison.standings()) {
      standing.failures().forEach(standing.faulty() ? session::error : session::warn);
    }
    if (comparison.standings().stream().anyMatch(Standing::faulty)) {
      return ExitStatus.FAULT;
    }
    if (comparison.stoppedEarly() || !comparison.terms().shortfalls().isEmpty()) {
      return ExitStatus.GOAL_MISSED;
    }
    return comparison.complete() && !comparison.hasRuns() ? ExitStatus.BAD_INPUT : ExitStatus.DONE;
  }
}
