package org.arraymend.plots.pattern;

import java.util.List;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.Band;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.State;
import org.arraymend.plots.Pen;

/** The pattern of one set of weights, with its name and pen. Immutable. */
public final class Trace {
  /** Stands for the sidelobe level until it has been measured. */
  private static final double USUAL_SIDELOBES_DB = -30;

  private final String label;
  private final Pen pen;
  private final Radiation design;
  private final List<Radiation> band;
  private final double sidelobesDb;

  private Trace(String label, Pen pen, Radiation design, List<Radiation> band, double sidelobesDb) {
    this.label = label;
    this.pen = pen;
    this.design = design;
    this.band = band.isEmpty() ? List.of(design) : band;
    this.sidelobesDb = sidelobesDb;
  }

  /** A measured state of the problem's array. */
  public static Trace of(String label, Pen pen, Problem problem, State state) {
    return new Trace(
        label,
        pen,
        atDesign(problem, state.pattern()),
        state.band().stream()
            .map(at -> new Radiation(at.view(), at.pattern(), at.frequencyHz()))
            .toList(),
        state.figures().maskDb().orElse(0));
  }

  /** A pattern that has not been measured yet, at the design frequency alone. */
  static Trace unmeasured(String label, Pen pen, Problem problem, Pattern pattern) {
    return new Trace(label, pen, atDesign(problem, pattern), List.of(), USUAL_SIDELOBES_DB);
  }

  /** The same pattern, under another name and pen. */
  public Trace as(String otherLabel, Pen otherPen) {
    return new Trace(otherLabel, otherPen, design, band, sidelobesDb);
  }

  public String label() {
    return label;
  }

  public Pen pen() {
    return pen;
  }

  Radiation design() {
    return design;
  }

  /** At each frequency, lowest first; without a band, the design frequency alone. */
  List<Radiation> band() {
    return band;
  }

  /** Relative to its beam. */
  double sidelobesDb() {
    return sidelobesDb;
  }

  private static Radiation atDesign(Problem problem, Pattern pattern) {
    return new Radiation(
        problem.views().getFirst().problem(),
        pattern,
        problem.band().map(Band::designHz).orElse(Double.NaN));
  }
}
