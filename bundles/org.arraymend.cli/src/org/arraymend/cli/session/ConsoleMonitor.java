package org.arraymend.cli.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.arraymend.engine.Monitor;
import org.arraymend.report.Numbers;

/** Shows long work's progress, and stops it on an interrupt or at a time limit. */
public final class ConsoleMonitor implements Monitor {
  private static final double SILENT_SECONDS = 1;
  private static final double REDRAW_SECONDS = 0.2;
  private static final double LOG_SECONDS = 2;

  /** A log's lines thin out, so that a night's run does not fill it. */
  private static final double LOG_SHARE_OF_ELAPSED = 0.1;

  private final Session session;
  private final double limitSeconds;
  private final DoubleSupplier elapsedSeconds;
  private volatile double nextReport;

  /** The clock gives the seconds since the work began. No limit is positive infinity. */
  public ConsoleMonitor(
      Session session, double limitSeconds, boolean quiet, DoubleSupplier elapsedSeconds) {
    this.session = session;
    this.limitSeconds = limitSeconds;
    this.elapsedSeconds = elapsedSeconds;
    nextReport = quiet ? Double.POSITIVE_INFINITY : SILENT_SECONDS;
    session.listenForStop();
  }

  @Override
  public boolean shouldStop() {
    return session.stopRequested() || elapsedSeconds.getAsDouble() >= limitSeconds;
  }

  @Override
  public void progress(Progress progress) {
    double now = elapsedSeconds.getAsDouble();
    if (now >= nextReport) {
      nextReport =
          now
              + (session.onTerminal()
                  ? REDRAW_SECONDS
                  : Math.max(LOG_SECONDS, now * LOG_SHARE_OF_ELAPSED));
      session.status(Numbers.fixed(now, 0) + " s  " + describe(progress));
    }
  }

  private static String describe(Progress progress) {
    List<String> parts = new ArrayList<>(List.of(progress.task()));
    progress.fraction().ifPresent(part -> parts.add(Numbers.fixed(100 * part, 0) + "%"));
    progress.levelDb().ifPresent(level -> parts.add("best " + Numbers.figure(level) + " dB"));
    if (progress.levelDb().isPresent() && progress.boundDb().isPresent()) {
      double gap = progress.levelDb().getAsDouble() - progress.boundDb().getAsDouble();
      parts.add("gap to the bound " + Numbers.figure(gap) + " dB");
    }
    return String.join(", ", parts);
  }
}
