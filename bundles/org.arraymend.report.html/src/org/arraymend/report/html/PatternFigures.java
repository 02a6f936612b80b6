package org.arraymend.report.html;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.arraymend.core.array.Cut;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Sky;
import org.arraymend.core.sky.Sky.Coverage;
import org.arraymend.engine.Result;
import org.arraymend.plots.Illustration;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Series;
import org.arraymend.plots.Series.Mark;
import org.arraymend.plots.pattern.CutPlot;
import org.arraymend.plots.pattern.CutPlot.BandStyle;
import org.arraymend.plots.pattern.Patterns;
import org.arraymend.plots.pattern.Scale;
import org.arraymend.plots.pattern.Trace;
import org.arraymend.plots.pattern.UvPlot;
import org.arraymend.report.Angles;

/** Chooses the pattern plots that suit an array, and adds them to a page. */
final class PatternFigures {
  private static final double LOBES_BESIDE_BEAM = 12;

  /** With more lobes than this, lines would merge into a block, so only their peaks are joined. */
  private static final int MOST_LOBES_DRAWN = 260;

  private static final int PEAKS_JOINED = 180;

  private final Patterns patterns;
  private final Problem problem;
  private final Sky sky;
  private final Angles angles;

  PatternFigures(Patterns patterns, Angles angles) {
    this.patterns = patterns;
    this.angles = angles;
    problem = patterns.problem();
    sky = problem.healthy().sky();
  }

  static PatternFigures of(Result result, Angles angles) {
    return new PatternFigures(Patterns.of(result), angles);
  }

  void addTo(Page page) {
    addCuts(page);
    addMaps(page);
  }

  /** Nothing where one cut says it all. */
  void addMaps(Page page) {
    if (sky.coverage() != Coverage.CUT) {
      addMaps(page, false);
    }
    if (sky.coverage() == Coverage.SPHERE) {
      addMaps(page, true);
    }
  }

  /** Each principal cut on the mask's scale, then the first on the other scales. */
  void addCuts(Page page) {
    Scale natural = patterns.naturalScale();
    List<Cut> cuts = sky.cuts().stream().map(cut -> CutPlot.asWritten(cut, angles)).toList();
    List<CutPlot> plots = cuts.stream().map(cut -> new CutPlot(patterns, cut)).toList();
    for (int k = 0; k < cuts.size(); k++) {
      String name = k == 0 ? "pattern" : "pattern-" + (k + 1);
      String caption = "Patterns" + where(k) + ", " + meaning(natural) + "." + remarks();
      add(page, name, caption, plots.get(k), natural, BandStyle.ENVELOPE);
      if (plots.get(k).lobes() > MOST_LOBES_DRAWN) {
        var close = new CutPlot(patterns, aboutBeam(cuts.get(k)));
        String near = "The main beam and its first sidelobes" + where(k) + ".";
        add(page, name + "-beam", near, close, natural, BandStyle.ENVELOPE);
      }
    }
    for (Scale scale : Scale.values()) {
      boolean compares = scale != Scale.FULL_DRIVE || patterns.traces().size() > 1;
      if (scale != natural && patterns.supports(scale) && compares) {
        String caption = "The same patterns" + where(0) + ", " + meaning(scale) + ".";
        add(page, nameOf(scale), caption, plots.getFirst(), scale, BandStyle.ENVELOPE);
      }
    }
    if (patterns.hasBand() && patterns.result().isPresent()) {
      String caption =
          "The " + lowered(patterns.subject()) + " array across the band" + where(0) + ".";
      add(page, "pattern-band", caption, plots.getFirst(), natural, BandStyle.EACH_FREQUENCY);
    }
  }

  private static void add(
      Page page, String name, String caption, CutPlot cut, Scale scale, BandStyle style) {
    Plot plot = cut.plot(scale, style);
    boolean crowded = cut.lobes() > MOST_LOBES_DRAWN;
    String thinned = crowded ? " The lobes are too many to draw: lines join their peaks." : "";
    page.figure(new Illustration(name, "", caption + thinned, crowded ? peaksOf(plot) : plot));
  }

  /** The last two states: the healthy one tells least. */
  private void addMaps(Page page, boolean back) {
    var map = new UvPlot(patterns, back);
    Scale scale = patterns.naturalScale();
    List<Trace> traces = patterns.traces();
    List<Trace> shown = traces.subList(Math.max(0, traces.size() - 2), traces.size());
    String caption =
        "The %s array: its %s hemisphere in direction cosines, %s.%s"
            .formatted(
                shown.stream()
                    .map(PatternFigures::lowered)
                    .collect(Collectors.joining(" and the ")),
                back ? "back" : "front",
                meaning(scale),
                map.isCoarse() ? " The lobes are finer than this map, which can miss a peak." : "");
    page.figure(
        shown.stream()
            .map(
                trace ->
                    new Illustration(
                        "uv-" + lowered(trace) + (back ? "-back" : ""),
                        "",
                        caption,
                        map.plot(trace, scale)))
            .toList());
  }

  private String where(int cut) {
    return sky.cuts().size() == 1 ? "" : " on principal cut " + (cut + 1);
  }

  private String meaning(Scale scale) {
    return switch (scale) {
      case DIRECTIVITY -> "in dBi";
      case FULL_DRIVE -> "relative to the healthy beam with each at full drive";
      case OWN_BEAM -> {
        if (problem.specifiedMask().filter(Mask::hasLowerLimit).isPresent()) {
          yield "each at the scale at which it fits the mask best";
        }
        yield problem.healthy().kind() == BeamKind.SUM
            ? "each relative to its field in the steering direction"
            : "each relative to its higher lobe";
      }
    };
  }

  private String remarks() {
    boolean limited = patterns.result().isPresent() && sky.coverage() != Coverage.CUT;
    return (patterns.hasBand() ? " Each line is the highest level over the band." : "")
        + (limited ? " The limits hold for all directions, not only this cut." : "");
  }

  private Cut aboutBeam(Cut cut) {
    double centre = cut.angleOf(problem.steering());
    double lobeDeg = Math.toDegrees(1 / problem.array().layout().width());
    double half = problem.region().widthDeg() + LOBES_BESIDE_BEAM * lobeDeg;
    return new Cut(
        cut.angleName(),
        cut.centre(),
        cut.cosAxis(),
        cut.sinAxis(),
        Math.max(cut.fromDeg(), centre - half),
        Math.min(cut.toDeg(), centre + half));
  }

  private static Plot peaksOf(Plot plot) {
    List<Series> series =
        plot.series().stream().map(one -> one.mark() == Mark.LINE ? peaksOf(one) : one).toList();
    return new Plot(plot.title(), plot.x(), plot.y(), plot.height(), series, plot.stretches());
  }

  private static Series peaksOf(Series curve) {
    double[] levels = curve.y();
    int stride = Math.ceilDiv(levels.length, PEAKS_JOINED);
    double[] xs = new double[Math.ceilDiv(levels.length, stride)];
    double[] ys = new double[xs.length];
    for (int point = 0; point < xs.length; point++) {
      int peak = point * stride;
      for (int k = peak + 1; k < Math.min(levels.length, (point + 1) * stride); k++) {
        peak = levels[k] > levels[peak] ? k : peak;
      }
      xs[point] = curve.x()[peak];
      ys[point] = levels[peak];
    }
    return curve.with(xs, ys);
  }

  private static String nameOf(Scale scale) {
    return switch (scale) {
      case OWN_BEAM -> "pattern-relative";
      case DIRECTIVITY -> "pattern-dbi";
      case FULL_DRIVE -> "pattern-eirp";
    };
  }

  private static String lowered(Trace trace) {
    return trace.label().toLowerCase(Locale.ROOT);
  }
}
