package org.arraymend.report.html;

import java.nio.file.Path;
import org.arraymend.compare.Comparison;
import org.arraymend.engine.Result;
import org.arraymend.engine.Tradeoff;
import org.arraymend.report.Angles;
import org.arraymend.report.Origin;
import org.arraymend.sweep.SweepSummary;

/** Writes report.html, which needs no other file, and each of its plots again under plots/. */
public final class HtmlReport {
  private HtmlReport() {}

  /** For a correction or an analysis. */
  public static void write(Result result, Angles angles, Origin origin, Path folder) {
    new ResultPage(result, angles).page(origin).write(folder);
  }

  public static void write(Tradeoff tradeoff, Angles angles, Origin origin, Path folder) {
    new TradeoffPage(tradeoff, angles).page(origin).write(folder);
  }

  public static void write(Comparison comparison, Angles angles, Origin origin, Path folder) {
    new ComparisonPage(comparison, angles).page(origin).write(folder);
  }

  /** A sweep knows its own origin. */
  public static void write(SweepSummary sweep, Angles angles, Path folder) {
    new SweepPage(sweep, angles).page().write(folder);
  }
}
