package org.arraymend.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;
import org.arraymend.report.Numbers;
import org.arraymend.report.TextTable;
import org.arraymend.report.html.Page.Plot;
import org.arraymend.report.html.svg.Axis;
import org.arraymend.report.html.svg.Chart;
import org.arraymend.report.html.svg.Pen;

/** The aperture and the weights of a result: the corrected ones, or else those as they are. */
final class WeightFigures {
  private static final int MOST_TABULATED = 64;
  private static final double NO_CHANGE_DEG = 0.05;

  /** The phase of so small a weight is noise, and of no effect. */
  private static final double NEGLIGIBLE = 1e-4;

  private final Problem problem;
  private final State state;
  private final Weights weights;
  private final Weights healthy;
  private final boolean corrected;
  private final boolean redesigned;
  private final List<Fault> faults;

  WeightFigures(Result result) {
    problem = result.job().problem();
    state = result.correction().map(Correction::state).orElse(result.damaged());
    weights = state.weights();
    healthy = result.healthy().weights();
    corrected = result.correction().isPresent();
    redesigned = result.correction().map(Correction::redesigned).orElse(false);
    faults = redesigned ? List.of() : problem.faults();
  }

  void addPlots(Page page) {
    boolean turned =
        !redesigned
            && Arrays.stream(each(this::turnDeg)).anyMatch(d -> Math.abs(d) > NO_CHANGE_DEG);
    String which = corrected ? "The corrected" : "The";
    String phases = turned || redesigned ? "" : " The phases are the healthy ones.";
    if (state.layout().frame().form() == Form.FLAT) {
      addAperture(page, which, turned, phases);
      return;
    }
    page.figure(
        which + " amplitudes, element by element." + phases, new Plot("amplitudes", amplitudes()));
    if (turned) {
      page.figure("How far each phase is from the healthy one.", new Plot("phases", turns()));
    }
  }

  void addTable(Page page) {
    if (weights.size() > MOST_TABULATED) {
      page.paragraph("The weight of each element is in weights.csv.");
      return;
    }
    Quantization grid = problem.limits().quantization();
    List<String> headings = new ArrayList<>(List.of("Element", "amplitude", "(dB)", "phase (°)"));
    if (grid.hasAmplitudeSteps() && corrected) {
      headings.add("atten. code");
    }
    if (grid.hasPhaseSteps() && corrected) {
      headings.add("phase code");
    }
    var table = new TextTable(headings);
    Map<Integer, String> states =
        faults.stream().collect(Collectors.toMap(Fault::index, f -> ", " + kind(f)));
    for (int n = 0; n < weights.size(); n++) {
      table.row(cells((n + 1) + states.getOrDefault(n, ""), weights.get(n), grid));
    }
    page.longTable(table);
  }

  private List<String> cells(String name, Complex weight, Quantization grid) {
    boolean off = weight.power() == 0;
    List<String> cells = new ArrayList<>(List.of(name, Numbers.fixed(weight.abs(), 4)));
    cells.add(off ? "off" : Numbers.figure(Decibels.ofField(weight.abs())));
    cells.add(off ? "" : Numbers.figure(weight.phaseDeg()));
    if (grid.hasAmplitudeSteps() && corrected) {
      cells.add(off ? "" : Integer.toString(grid.attenuatorCode(weight.abs())));
    }
    if (grid.hasPhaseSteps() && corrected) {
      cells.add(off ? "" : Integer.toString(grid.phaseCode(weight.phaseDeg())));
    }
    return cells;
  }

  private void addAperture(Page page, String which, boolean turned, String phases) {
    var aperture = new AperturePlot(state.layout());
    List<Integer> dead = elements(WeightFigures::isDead);
    List<Integer> faulty = elements(fault -> !isDead(fault));
    List<Plot> plots = new ArrayList<>();
    plots.add(
        new Plot(
            "amplitudes", aperture.svg(Axis.of("Amplitude", 0, 1), this::amplitude, dead, faulty)));
    if (turned) {
      plots.add(new Plot("phases", aperture.svg(turnAxis(), this::turnDeg, dead, faulty)));
    }
    page.figure(which + " weights, seen from broadside." + phases, plots.toArray(Plot[]::new));
  }

  private String amplitudes() {
    var chart = new Chart(elementAxis(), Axis.of("Amplitude", -0.05, 1.05), 170);
    double[] numbers = each(n -> n + 1);
    if (!redesigned) {
      chart.line("Healthy", numbers, each(n -> healthy.get(n).abs()), Pen.HEALTHY);
    }
    List<Integer> faulty = elements(fault -> !isDead(fault));
    if (!faulty.isEmpty()) {
      chart.dots(
          "Stuck or weak",
          faulty.stream().mapToDouble(n -> n + 1).toArray(),
          faulty.stream().mapToDouble(this::amplitude).toArray(),
          Pen.DAMAGED.withWidth(dot().width() + 5));
    }
    chart.dots(corrected ? "Corrected" : "As it is", numbers, each(this::amplitude), dot());
    double[] dead = elements(WeightFigures::isDead).stream().mapToDouble(n -> n + 1).toArray();
    chart.crosses("Failed", dead, new double[dead.length], 7, Pen.DAMAGED.withWidth(1.8));
    return chart.svg("Amplitude against element");
  }

  private String turns() {
    var chart = new Chart(elementAxis(), turnAxis(), 130);
    chart.dots("", each(n -> n + 1), each(this::turnDeg), dot());
    return chart.svg("Change of phase against element");
  }

  private Axis elementAxis() {
    return Axis.ofCount("Element", weights.size());
  }

  private Axis turnAxis() {
    double most =
        Arrays.stream(each(this::turnDeg)).filter(Double::isFinite).map(Math::abs).max().orElse(1);
    return Axis.ofPhases("Phase change (°)", most);
  }

  private Pen dot() {
    return Pen.CORRECTED.withWidth(Math.clamp(500.0 / weights.size(), 2, 7));
  }

  private double amplitude(int n) {
    boolean dead = !redesigned && problem.drive(n).isOff() && weights.get(n).power() == 0;
    return dead && faults.contains(Fault.dead(n)) ? Double.NaN : weights.get(n).abs();
  }

  private double turnDeg(int n) {
    Complex turn = weights.get(n).times(healthy.get(n).conjugate());
    return turn.abs() < NEGLIGIBLE ? Double.NaN : turn.phaseDeg();
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, weights.size()).mapToDouble(value).toArray();
  }

  private List<Integer> elements(Predicate<Fault> kind) {
    return faults.stream().filter(kind).map(Fault::index).toList();
  }

  private static String kind(Fault fault) {
    return isDead(fault) ? "failed" : fault.kind().name().toLowerCase(Locale.ROOT);
  }

  private static boolean isDead(Fault fault) {
    return fault.kind() == Fault.Kind.DEAD;
  }
}
