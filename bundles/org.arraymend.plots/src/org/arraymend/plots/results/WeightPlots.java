package org.arraymend.plots.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.AmplitudeGrid;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;
import org.arraymend.plots.Axis;
import org.arraymend.plots.Illustration;
import org.arraymend.plots.Ink;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Picture;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Series.Mark;
import org.arraymend.plots.pattern.Patterns;

/** The weights of a result: the corrected ones, or else those as they are. */
public final class WeightPlots {
  private static final double NO_CHANGE_DEG = 0.05;

  /** The phase of so small a weight is noise, and of no effect. */
  private static final double NEGLIGIBLE = 1e-4;

  private final Problem problem;
  private final Layout layout;
  private final Weights weights;
  private final boolean corrected;
  private final boolean redesigned;
  private final boolean onGrid;

  private WeightPlots(Problem problem, Optional<Correction> correction, boolean corrected) {
    this.problem = problem;
    this.corrected = corrected;
    Optional<State> state = correction.map(Correction::state);
    layout = state.map(State::layout).orElse(problem.array().layout());
    weights = state.map(State::weights).orElseGet(problem::damagedWeights);
    redesigned = correction.filter(Correction::redesigned).isPresent();
    onGrid = correction.isPresent() && !redesigned;
  }

  public static WeightPlots of(Result result) {
    return new WeightPlots(
        result.job().problem(), result.correction(), Patterns.correctedOf(result).isPresent());
  }

  /** Of the damaged array. */
  public static WeightPlots of(Problem problem) {
    return new WeightPlots(problem, Optional.empty(), false);
  }

  /** Whether {@link #overview} shows the aperture, in maps that fit side by side. */
  public boolean isFlat() {
    return layout.frame().form() == Form.FLAT;
  }

  /** The amplitudes, and the changes of phase where there are any. */
  public List<Illustration> overview() {
    boolean turned =
        !redesigned
            && Arrays.stream(each(this::turnDeg)).anyMatch(d -> Math.abs(d) > NO_CHANGE_DEG);
    String which = corrected ? "The corrected" : "The";
    String same = turned || redesigned ? "" : " The phases are the healthy ones.";
    List<Illustration> plots = new ArrayList<>();
    plots.add(
        new Illustration(
            "amplitudes",
            "Amplitude",
            which
                + (isFlat() ? " weights, seen from broadside." : " amplitudes, element by element.")
                + same,
            isFlat()
                ? aperture().plot(Axis.of("Amplitude", 0, 1), each(this::amplitude))
                : amplitudes()));
    if (turned) {
      plots.add(
          new Illustration(
              "phases",
              "Phase Change",
              "How far each phase is from the healthy one.",
              phases("Phase change (°)", each(this::turnDeg))));
    }
    return plots;
  }

  /** The codes of each channel, where a correction has set hardware that takes steps. */
  public Optional<Illustration> codes() {
    return onGrid && problem.isQuantized()
        ? Optional.of(
            new Illustration(
                "codes", "Codes", "The codes that each channel loads.", codesByChannel()))
        : Optional.empty();
  }

  /** The gain and the phase of each channel, where they were measured. */
  public List<Illustration> calibration() {
    List<Illustration> plots = new ArrayList<>();
    problem
        .calibration()
        .ifPresent(
            gains -> {
              double[] gainsDb = each(n -> levelDb(gains.get(n)));
              Axis axis = Axis.around("Channel gain (dB)", Arrays.stream(gainsDb), 1);
              plots.add(
                  new Illustration(
                      "calibration-gain",
                      "Channel Gain",
                      "The measured error of each channel, which multiplies its setting.",
                      spread(axis, gainsDb)));
              plots.add(
                  new Illustration(
                      "calibration-phase",
                      "Channel Phase",
                      "The measured phase of each channel.",
                      phases("Channel phase (°)", each(n -> gains.get(n).phaseDeg()))));
            });
    return plots;
  }

  /** Each element's weight beside the healthy one, for a closer look than a report takes. */
  public List<Illustration> details() {
    List<Illustration> plots = new ArrayList<>();
    if (isFlat()) {
      plots.add(new Illustration("by-element", "By Element", "", amplitudes()));
    }
    plots.add(
        new Illustration("levels", "In dB", "", against("Amplitude (dB)", WeightPlots::levelDb)));
    plots.add(
        new Illustration(
            "phase",
            "Phase",
            "",
            against("Phase (°)", w -> w.power() == 0 ? Double.NaN : w.phaseDeg())));
    return plots;
  }

  private Plot amplitudes() {
    Plot.Builder plot = byElement(Axis.of("Amplitude", -0.05, 1.05));
    if (!redesigned) {
      plot.add(Patterns.HEALTHY, Pen.HEALTHY, Mark.LINE, numbers(), each(n -> healthy(n).abs()));
    }
    List<Integer> faulty = elements(false);
    plot.add(
        "Stuck or weak",
        Pen.DAMAGED.withWidth(dot().width() + 5),
        Mark.DOTS,
        faulty.stream().mapToDouble(n -> n + 1).toArray(),
        faulty.stream().mapToDouble(this::amplitude).toArray());
    plot.add(name(), dot(), Mark.DOTS, numbers(), each(this::amplitude));
    double[] dead = elements(true).stream().mapToDouble(n -> n + 1).toArray();
    plot.add("Failed", Pen.DAMAGED.withWidth(1.8), Mark.CROSSES, dead, new double[dead.length]);
    return plot.build("Amplitude against element", 170);
  }

  private Plot against(String label, ToDoubleFunction<Complex> quantity) {
    double[] now = each(n -> quantity.applyAsDouble(weights.get(n)));
    double[] before = each(n -> redesigned ? Double.NaN : quantity.applyAsDouble(healthy(n)));
    return byElement(
            Axis.around(label, DoubleStream.concat(Arrays.stream(now), Arrays.stream(before)), 1))
        .add(Patterns.HEALTHY, Pen.HEALTHY.withWidth(dot().width()), Mark.DOTS, numbers(), before)
        .add(name(), dot(), Mark.DOTS, numbers(), now)
        .build(label + " against element", 170);
  }

  private Picture phases(String label, double[] degrees) {
    double most = Arrays.stream(degrees).filter(Double::isFinite).map(Math::abs).max().orElse(1);
    return spread(Axis.ofPhases(label, Math.max(most, NO_CHANGE_DEG)), degrees);
  }

  /** A value for each element: over a flat aperture, or else in their order. */
  private Picture spread(Axis axis, double[] values) {
    return isFlat()
        ? aperture().plot(axis, values)
        : byElement(axis)
            .add(axis.label(), dot(), Mark.DOTS, numbers(), values)
            .build(axis.label() + " against element", 130);
  }

  private Plot codesByChannel() {
    Weights settings = problem.channels().settingsOf(weights);
    double[] channels = IntStream.rangeClosed(1, settings.size()).asDoubleStream().toArray();
    Quantization grid = problem.limits().quantization();
    Optional<AmplitudeGrid> steps = problem.amplitudeGrid();
    double[] amplitudeCodes = new double[settings.size()];
    double[] phaseCodes = new double[settings.size()];
    for (int c = 0; c < settings.size(); c++) {
      Complex setting = settings.get(c);
      boolean on = setting.power() > 0;
      amplitudeCodes[c] = on && steps.isPresent() ? steps.get().codeOf(setting.abs()) : Double.NaN;
      phaseCodes[c] = on && grid.hasPhaseSteps() ? grid.phaseCode(setting.phaseDeg()) : Double.NaN;
    }
    return Plot.between(
            Axis.ofCount(problem.channels().isByElement() ? "Element" : "Channel", settings.size()),
            Axis.around(
                "Code",
                DoubleStream.concat(Arrays.stream(amplitudeCodes), Arrays.stream(phaseCodes)),
                8))
        .add(
            steps.filter(AmplitudeGrid::isLinear).isPresent() ? "Gain code" : "Attenuator code",
            dot(),
            Mark.DOTS,
            channels,
            amplitudeCodes)
        .add("Phase code", new Pen(Ink.PURPLE, 1.6), Mark.CROSSES, channels, phaseCodes)
        .build("Codes against channel", 150);
  }

  /** Every second subarray is shaded, where each is a run of elements. */
  private Plot.Builder byElement(Axis vertical) {
    Plot.Builder plot = Plot.between(Axis.ofCount("Element", weights.size()), vertical);
    List<List<Integer>> subarrays = subarrays();
    if (subarrays.stream().allMatch(own -> own.getLast() - own.getFirst() == own.size() - 1)) {
      for (int k = 0; k < subarrays.size(); k += 2) {
        List<Integer> own = subarrays.get(k);
        plot.shade("Every second subarray", Ink.GREY, own.getFirst() + 0.5, own.getLast() + 1.5);
      }
    }
    return plot;
  }

  private AperturePlot aperture() {
    return new AperturePlot(layout)
        .withSubarrays(subarrays())
        .withFaults(elements(true), elements(false));
  }

  private List<List<Integer>> subarrays() {
    return redesigned ? List.of() : problem.feed().subarrays();
  }

  private String name() {
    return corrected ? Patterns.CORRECTED : "As it is";
  }

  private Pen dot() {
    return Pen.CORRECTED.withWidth(Math.clamp(500.0 / weights.size(), 2, 7));
  }

  private Complex healthy(int n) {
    return problem.healthy().weights().get(n);
  }

  private double amplitude(int n) {
    boolean off = !redesigned && weights.get(n).power() == 0;
    return off && problem.faults().contains(Fault.dead(n)) ? Double.NaN : weights.get(n).abs();
  }

  private double turnDeg(int n) {
    Complex turn = weights.get(n).times(healthy(n).conjugate());
    return turn.abs() < NEGLIGIBLE ? Double.NaN : turn.phaseDeg();
  }

  private double[] numbers() {
    return each(n -> n + 1);
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, weights.size()).mapToDouble(value).toArray();
  }

  /** The dead elements, or else those with another fault. */
  private List<Integer> elements(boolean dead) {
    return problem.faults().stream()
        .filter(fault -> !redesigned && (fault.kind() == Fault.Kind.DEAD) == dead)
        .map(Fault::index)
        .toList();
  }

  private static double levelDb(Complex value) {
    return value.power() == 0 ? Double.NaN : Decibels.ofField(value.abs());
  }
}
