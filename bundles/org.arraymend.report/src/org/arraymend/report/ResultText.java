package org.arraymend.report;

import static org.arraymend.report.Numbers.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.SpecFigures;
import org.arraymend.core.sky.Beam;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Method;
import org.arraymend.engine.Result;
import org.arraymend.engine.Spread;
import org.arraymend.engine.State;
import org.arraymend.engine.Tolerances;

/** A result for people: healthy, damaged and corrected side by side. */
public final class ResultText {
  private final Result result;
  private final Problem problem;
  private final Angles angles;
  private final List<String> headings = new ArrayList<>(List.of("", "healthy"));
  private final List<State> states = new ArrayList<>();

  private ResultText(Result result, Angles angles) {
    this.result = result;
    this.angles = angles;
    problem = result.job().problem();
    states.add(result.healthy());
    if (VerdictText.isDamaged(problem)) {
      headings.add("damaged");
      states.add(result.damaged());
    }
    if (result.correction().isPresent()) {
      headings.add("corrected");
      states.add(result.correction().get().state());
    }
  }

  /** The whole text but the warnings and shortfalls, which belong on standard error. */
  public static String of(Result result, Angles angles) {
    var parts = new ResultText(result, angles);
    var text = new StringBuilder(headline(result.job().problem(), angles)).append('\n');
    VerdictText.table(result).ifPresent(verdict -> text.append(verdict).append('\n'));
    text.append(parts.figures()).append('\n');
    band(result).ifPresent(table -> text.append(table).append('\n'));
    result
        .healthy()
        .spread()
        .ifPresent(
            spread ->
                text.append(spreadsCaption(spread.tolerances(), spread.trials()))
                    .append('\n')
                    .append(parts.spreads())
                    .append('\n'));
    return text.append(parts.notes()).toString();
  }

  /** The last set of weights at each frequency of the band, if there is one, under headings. */
  public static Optional<TextTable> band(Result result) {
    State state = result.correction().map(Correction::state).orElse(result.damaged());
    boolean masked = result.job().problem().specifiedMask().isPresent();
    var table =
        new TextTable(
            List.of(
                result.correction().isPresent() ? "Corrected at" : "At",
                "Sidelobes (dB)",
                masked ? "Margin (dB)" : "Mask (dB)",
                "Directivity (dBi)",
                "EIRP (dB)"));
    for (State.AtFrequency at : state.band()) {
      table.row(
          Numbers.frequency(at.frequencyHz()),
          figure(at.figures().sllDb()),
          figure(masked ? at.spec().marginDb() : at.figures().maskDb()),
          figure(at.figures().directivityDbi()),
          figure(at.figures().eirpDb()));
    }
    return Optional.of(table).filter(rows -> !state.band().isEmpty());
  }

  /** A row for each figure and a column for each set of weights, under headings. */
  public static TextTable figures(Result result, Angles angles) {
    return new ResultText(result, angles).figures();
  }

  /** The levels under the job's tolerances, if it has any, in the columns of {@link #figures}. */
  public static Optional<TextTable> spreads(Result result, Angles angles) {
    return result.job().tolerances().map(errors -> new ResultText(result, angles).spreads());
  }

  /** What the cells of {@link #spreads} are. */
  public static String spreadsCaption(Tolerances errors) {
    return spreadsCaption(errors, errors.trials());
  }

  /** The same where only so many trials were run. */
  public static String spreadsCaption(Tolerances errors, int trials) {
    return "With errors of %s dB and %s° rms: median (5%% to 95%%) of %s trials"
        .formatted(Numbers.plain(errors.amplitudeDb()), Numbers.plain(errors.phaseDeg()), trials);
  }

  /**
   * The region, bound and method, which follow the {@link VerdictText}: a label and a phrase in
   * each row, no headings.
   */
  public static TextTable notes(Result result, Angles angles) {
    return new ResultText(result, angles).notes();
  }

  /** One line on the array, its steering and its faults. */
  public static String headline(Problem problem, Angles angles) {
    return Numbers.count(problem.size(), "element")
        + (problem.healthy().kind() == BeamKind.SUM ? " steered to " : ", a difference beam at ")
        + angles.show(problem.healthy().steering(), problem.array().layout())
        + (angles == Angles.BROADSIDE ? " from broadside, " : ", ")
        + problem
            .band()
            .map(b -> Numbers.frequency(b.fromHz()) + " to " + Numbers.frequency(b.toHz()) + ", ")
            .orElse("")
        + FaultText.summary(problem.faults())
        + "\n";
  }

  /** "16.83°", or both widths of an ellipse. */
  public static String region(Region region) {
    String u = figure(region.uWidthDeg()) + "°";
    String v = figure(region.vWidthDeg()) + "°";
    return u.equals(v) ? u : u + " x " + v;
  }

  private TextTable notes() {
    TextTable notes = new TextTable().leftColumns(2);
    notes.row(
        "Region",
        region(problem.region())
            + (problem.specifiedMask().isPresent()
                ? " about the beam counts as its main lobe"
                : " about the beam is left out of the mask"));
    if (problem.band().isPresent()) {
      String steering = problem.band().get().steeredByDelay() ? "delay" : "phase";
      notes.row("Band", "each figure is the worst over it; steered by " + steering);
    }
    if (!problem.channels().isByElement()) {
      String kind = problem.feed().kind().name().toLowerCase(Locale.ROOT);
      notes.row("Feed", kind + ", " + Numbers.count(problem.channels().size(), "channel"));
    }
    result.correction().ifPresent(correction -> addCorrection(notes, correction));
    return notes;
  }

  private TextTable figures() {
    var table = new TextTable(headings);
    addSpecRow(table, "Margin (dB)", SpecFigures::marginDb);
    if (problem.specifiedMask().filter(Mask::inDbi).isPresent()) {
      addSpecRow(table, "Power back-off (dB)", VerdictText::backOffDb);
    }
    addSpecRow(table, "Ripple (dB)", SpecFigures::rippleDb);
    addRow(table, "Sidelobe level (dB)", Figures::sllDb);
    addSpecRow(table, "Grating lobe (dB)", SpecFigures::gratingLobeDb);
    if (problem.specifiedMask().isEmpty()) {
      addRow(table, "Mask level (dB)", Figures::maskDb);
    }
    addSpecRow(table, "Boresight null (dB)", SpecFigures::boresightDb);
    addSpecRow(table, "Boresight error (°)", SpecFigures::nullShiftDeg);
    addSpecRow(table, "Slope (dB)", SpecFigures::slopeDb);
    addWidths(table, "First-null beamwidth", Beam.Widths::firstNullDeg);
    addWidths(table, "Half-power beamwidth", Beam.Widths::halfPowerDeg);
    addRow(table, "Directivity (dBi)", Figures::directivityDbi);
    addRow(table, "EIRP (dB)", Figures::eirpDb);
    addRow(table, "Efficiency (dB)", Figures::efficiencyDb);
    for (int k = 0; k < problem.nulls().size(); k++) {
      int index = k;
      addRow(table, nullName(k) + " (dB)", figures -> figures.nullDepthsDb().get(index));
    }
    return table;
  }

  private void addWidths(TextTable table, String name, Function<Beam.Widths, OptionalDouble> of) {
    int cuts = problem.healthy().sky().cuts().size();
    for (int k = 0; k < cuts; k++) {
      int cut = k;
      addRow(
          table,
          name + (cuts == 1 ? "" : ", cut " + (k + 1)) + " (°)",
          figures ->
              cut < figures.widths().size()
                  ? of.apply(figures.widths().get(cut))
                  : OptionalDouble.empty());
    }
  }

  private void addRow(TextTable table, String name, Function<Figures, OptionalDouble> value) {
    addCells(table, name, state -> figure(value.apply(state.figures())));
  }

  /** Only where the problem has such a figure. */
  private void addSpecRow(
      TextTable table, String name, Function<SpecFigures, OptionalDouble> value) {
    if (states.stream().anyMatch(state -> value.apply(state.spec()).isPresent())) {
      addCells(table, name, state -> figure(value.apply(state.spec())));
    }
  }

  private void addCells(TextTable table, String name, Function<State, String> cell) {
    List<String> cells = new ArrayList<>(List.of(name));
    states.forEach(state -> cells.add(cell.apply(state)));
    table.row(cells);
  }

  private String nullName(int index) {
    NullConstraint constraint = problem.nulls().get(index);
    return "Null " + angles.show(constraint, problem.array().layout());
  }

  private TextTable spreads() {
    var table = new TextTable(headings);
    addCells(table, "Mask level (dB)", state -> range(state.spread().flatMap(Spread::maskDb)));
    for (int k = 0; k < problem.nulls().size(); k++) {
      int index = k;
      addCells(
          table,
          nullName(k) + " (dB)",
          state -> range(state.spread().map(spread -> spread.nullDepthsDb().get(index))));
    }
    return table;
  }

  private static String range(Optional<Spread.Range> range) {
    return range
        .map(
            r ->
                "%s (%s to %s)"
                    .formatted(
                        Numbers.fixed(r.median(), 1),
                        Numbers.fixed(r.p5(), 1),
                        Numbers.fixed(r.p95(), 1)))
        .orElse(Numbers.ABSENT);
  }

  private void addCorrection(TextTable notes, Correction correction) {
    String label = "Bound";
    for (String phrase : BoundText.of(result, correction)) {
      notes.row(label, phrase);
      label = "";
    }
    notes.row("Method", method(correction));
    if (correction.redesigned()) {
      notes.row("Redesign", "elements were moved, so this is no field repair");
    }
  }

  private String method(Correction correction) {
    Method method = result.job().method();
    String search =
        correction.evaluations() == 0
            ? ""
            : " on %s, seed %s, %s"
                .formatted(
                    method.objective(),
                    method.seed(),
                    Numbers.count(correction.evaluations(), "evaluation"));
    return method.optimizer() + search + ", " + figure(result.seconds()) + " s";
  }
}
