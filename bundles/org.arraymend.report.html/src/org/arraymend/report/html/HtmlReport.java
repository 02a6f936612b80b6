package org.arraymend.report.html;

import java.util.List;
import java.util.Map;
import org.arraymend.compare.Comparison;
import org.arraymend.engine.Result;
import org.arraymend.engine.Tradeoff;
import org.arraymend.report.Angles;
import org.arraymend.report.BeamTable;
import org.arraymend.report.Origin;
import org.arraymend.sweep.SweepSummary;

/**
 * Makes report.html, which needs no other file, and each of its plots again under plots/, as texts
 * by file name. {@code missed} has a sentence for each expectation of the study that is missed.
 */
public final class HtmlReport {
  /** The report's own name. */
  public static final String FILE = "report.html";

  private HtmlReport() {}

  /** For a correction or an analysis. */
  public static Map<String, String> of(
      Result result, Angles angles, Origin origin, List<String> missed) {
    return new ResultPage(result, angles).page(origin).files(missed);
  }

  public static Map<String, String> of(
      Tradeoff tradeoff, Angles angles, Origin origin, List<String> missed) {
    return new TradeoffPage(tradeoff, angles).page(origin).files(missed);
  }

  public static Map<String, String> of(
      Comparison comparison, Angles angles, Origin origin, List<String> missed) {
    return new ComparisonPage(comparison, angles).page(origin).files(missed);
  }

  /** {@code warnings} name the beams that they hold for. */
  public static Map<String, String> of(
      BeamTable table, List<String> warnings, Angles angles, Origin origin, List<String> missed) {
    return new BeamsPage(table, angles).page(origin, warnings).files(missed);
  }

  /** A sweep knows its own origin. */
  public static Map<String, String> of(SweepSummary sweep, Angles angles, List<String> missed) {
    return new SweepPage(sweep, angles).page().files(missed);
  }
}
