package org.arraymend.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.AmplitudeGrid;
import org.arraymend.core.problem.Channels;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.plots.Illustration;
import org.arraymend.plots.results.WeightPlots;
import org.arraymend.report.Numbers;
import org.arraymend.report.TextTable;

/** The aperture and the weights of a result: the corrected ones, or else those as they are. */
final class WeightFigures {
  private static final int MOST_TABULATED = 64;

  private final Result result;
  private final Problem problem;
  private final Weights weights;
  private final boolean coded;

  WeightFigures(Result result) {
    this.result = result;
    problem = result.job().problem();
    weights = result.correction().map(Correction::state).orElse(result.damaged()).weights();
    coded = result.correction().isPresent();
  }

  void addPlots(Page page) {
    WeightPlots plots = WeightPlots.of(result);
    if (plots.isFlat()) {
      page.figure(plots.overview());
    } else {
      plots.overview().forEach(page::figure);
    }
    plots.codes().ifPresent(page::figure);
    List<Illustration> calibration = plots.calibration();
    if (plots.isFlat() && !calibration.isEmpty()) {
      page.figure(calibration);
    } else {
      calibration.forEach(page::figure);
    }
  }

  /** What the hardware loads comes first: under a subarray feed, the channels. */
  void addTables(Page page) {
    Channels channels = problem.channels();
    if (!channels.isByElement() && channels.size() > MOST_TABULATED) {
      page.paragraph("The setting of each channel is in channels.csv.");
    } else if (!channels.isByElement()) {
      Weights settings = channels.settingsOf(weights);
      var table = new TextTable(headings("Channel (elements)", coded));
      for (int c = 0; c < settings.size(); c++) {
        List<Integer> numbers = channels.elementsOf(c).stream().map(n -> n + 1).sorted().toList();
        table.row(cells((c + 1) + " (" + Numbers.ranges(numbers) + ")", settings.get(c), coded));
      }
      page.table(table);
    }
    if (weights.size() > MOST_TABULATED) {
      page.paragraph("The weight of each element is in weights.csv.");
      return;
    }
    boolean ownCodes = coded && channels.isByElement();
    var table = new TextTable(headings("Element", ownCodes));
    Map<Integer, String> faults =
        result.correction().filter(Correction::redesigned).isPresent()
            ? Map.of()
            : problem.faults().stream()
                .collect(Collectors.toMap(Fault::index, f -> ", " + kind(f)));
    for (int n = 0; n < weights.size(); n++) {
      table.row(cells((n + 1) + faults.getOrDefault(n, ""), weights.get(n), ownCodes));
    }
    page.longTable(table);
  }

  private List<String> headings(String first, boolean withCodes) {
    List<String> headings = new ArrayList<>(List.of(first, "amplitude", "(dB)", "phase (°)"));
    if (withCodes) {
      problem
          .amplitudeGrid()
          .ifPresent(grid -> headings.add(grid.isLinear() ? "gain code" : "atten. code"));
      if (problem.limits().quantization().hasPhaseSteps()) {
        headings.add("phase code");
      }
    }
    return headings;
  }

  /** What is off has gain code 0 and no other code, as in the files. */
  private List<String> cells(String name, Complex setting, boolean withCodes) {
    boolean off = setting.power() == 0;
    List<String> cells = new ArrayList<>(List.of(name, Numbers.fixed(setting.abs(), 4)));
    cells.add(off ? "off" : Numbers.figure(Decibels.ofField(setting.abs())));
    cells.add(off ? "" : Numbers.figure(setting.phaseDeg()));
    Optional<AmplitudeGrid> steps = problem.amplitudeGrid();
    if (withCodes && steps.isPresent()) {
      boolean hasCode = !off || steps.get().isLinear();
      cells.add(hasCode ? Integer.toString(steps.get().codeOf(setting.abs())) : "");
    }
    Quantization grid = problem.limits().quantization();
    if (withCodes && grid.hasPhaseSteps()) {
      cells.add(off ? "" : Integer.toString(grid.phaseCode(setting.phaseDeg())));
    }
    return cells;
  }

  private static String kind(Fault fault) {
    return fault.kind() == Fault.Kind.DEAD
        ? "failed"
        : fault.kind().name().toLowerCase(Locale.ROOT);
  }
}
