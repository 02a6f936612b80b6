package org.arraymend.cli.commands;

import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.sweep.CaseResult.Status;
import org.arraymend.sweep.SweepJson;
import org.arraymend.sweep.SweepSummary;
import org.arraymend.sweep.SweepText;

/** Prints a sweep's summary, and says how the sweep ended. */
final class SweepOutput {
  private SweepOutput() {}

  static ExitStatus print(Session session, OutputFlags output, SweepSummary summary) {
    SweepText.remarks(summary).forEach(session::warn);
    output.print(session, () -> SweepText.of(summary), () -> SweepJson.of(summary));
    return status(summary);
  }

  /** A case that misses its goal is part of the answer; a case that was never done is not. */
  static ExitStatus status(SweepSummary summary) {
    if (summary.count(Status.ERROR) > 0) {
      return ExitStatus.FAULT;
    }
    return summary.stoppedEarly() ? ExitStatus.GOAL_MISSED : ExitStatus.DONE;
  }
}
