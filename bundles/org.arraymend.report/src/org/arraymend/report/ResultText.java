package org.arraymend.report;

import static org.arraymend.report.Numbers.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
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
  /** The convex optimizer's promise: a gap this small is the optimum. */
  private static final double OPTIMAL_GAP_DB = 0.03;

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
    if (!problem.faults().isEmpty()) {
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
    var text = new StringBuilder(headline(result.job().problem(), angles));
    text.append('\n').append(figures(result, angles)).append('\n');
    result
        .job()
        .tolerances()
        .ifPresent(
            errors ->
                text.append(spreadsCaption(errors))
                    .append('\n')
                    .append(new ResultText(result, angles).spreads())
                    .append('\n'));
    return text.append(notes(result, angles)).toString();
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
    return "With errors of %s dB and %s° rms: median (5%% to 95%%) of %s trials"
        .formatted(
            Numbers.plain(errors.amplitudeDb()), Numbers.plain(errors.phaseDeg()), errors.trials());
  }

  /** The region, cost, bound, method and goal: a label and a phrase in each row, no headings. */
  public static TextTable notes(Result result, Angles angles) {
    return new ResultText(result, angles).notes();
  }

  /** One line on the array, its steering and its faults. */
  public static String headline(Problem problem, Angles angles) {
    return Numbers.count(problem.size(), "element")
        + " steered to "
        + angles.show(problem.healthy().steering(), problem.array().layout())
        + (angles == Angles.BROADSIDE ? " from broadside, " : ", ")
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
    notes.row("Region", region(problem.region()) + " about the beam is left out of the mask");
    result.correction().ifPresent(correction -> addCorrection(notes, correction));
    if (!result.goalMet()) {
      notes.row("Goal", result.correction().isPresent() ? "NOT MET" : "NOT MET: no weights found");
    } else if (result.correction().isPresent() && result.targetDb().isPresent()) {
      notes.row("Goal", "met: a mask level of " + figure(result.targetDb()) + " dB");
    }
    return notes;
  }

  private TextTable figures() {
    var table = new TextTable(headings);
    addRow(table, "Sidelobe level (dB)", Figures::sllDb);
    addRow(table, "Mask level (dB)", Figures::maskDb);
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
    Figures corrected = correction.state().figures();
    notes.row("Cost", cost(corrected, result.healthy().figures()) + " against healthy");
    if (!problem.faults().isEmpty()) {
      notes.row("", cost(corrected, result.damaged().figures()) + " against damaged");
    }
    notes.row("Bound", bound(correction));
    notes.row("Method", method(correction));
    if (correction.redesigned()) {
      notes.row("Redesign", "elements were moved, so this is no field repair");
    }
    if (correction.stoppedEarly()) {
      notes.row("Stopped", "early: these are the best weights so far");
    }
  }

  private static String cost(Figures now, Figures before) {
    return String.join(
        ", ",
        "beamwidth " + change(now.fnbwDeg(), before.fnbwDeg(), "°"),
        "directivity " + change(now.directivityDbi(), before.directivityDbi(), " dB"),
        "EIRP " + change(now.eirpDb(), before.eirpDb(), " dB"));
  }

  private static String change(OptionalDouble now, OptionalDouble before, String unit) {
    return now.isPresent() && before.isPresent()
        ? Numbers.signed(now.getAsDouble() - before.getAsDouble()) + unit
        : Numbers.ABSENT;
  }

  private String bound(Correction correction) {
    if (correction.bound().isEmpty() || correction.gapDb().isEmpty()) {
      return "none was proven";
    }
    String level = figure(correction.bound().get().levelDb()) + " dB";
    double gap = correction.gapDb().getAsDouble();
    String distance = "the result is " + figure(Math.abs(gap)) + " dB ";
    if (correction.redesigned()) {
      return level + " for the elements where they were; " + distance + side(gap);
    }
    if (correction.bound().get().fromRelaxation()) {
      return level + ", from a relaxation, so perhaps out of reach; " + distance + side(gap);
    }
    boolean optimal = Math.abs(gap) <= OPTIMAL_GAP_DB && result.goalMet();
    return "no weights get the mask under %s; %s%s%s"
        .formatted(level, distance, side(gap), optimal ? ": optimal" : "");
  }

  private static String side(double gap) {
    return gap <= -0.005 ? "under it" : "above it";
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
