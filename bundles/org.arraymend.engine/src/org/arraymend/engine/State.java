package org.arraymend.engine;

import java.util.List;
import java.util.Optional;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.SpecFigures;

/**
 * An array under one set of weights: healthy, damaged or corrected.
 *
 * @param layout where its elements are: the problem's own layout, except after a redesign
 * @param weights as the hardware takes them
 * @param pattern their far field
 * @param figures measured from those very weights
 * @param spec the figures of a grating lobe, a mask and a difference beam
 * @param band the figures at each principal frequency, lowest first; empty without a band
 * @param spread under the job's tolerances, if it has any
 */
public record State(
    Layout layout,
    Weights weights,
    Pattern pattern,
    Figures figures,
    SpecFigures spec,
    List<AtFrequency> band,
    Optional<Spread> spread) {
  /**
   * The array at one frequency of a band.
   *
   * @param frequencyHz where
   * @param view the problem there, whose steering direction has followed any squint
   * @param pattern the far field there
   * @param figures of that frequency alone
   * @param spec likewise
   */
  public record AtFrequency(
      double frequencyHz, Problem view, Pattern pattern, Figures figures, SpecFigures spec) {}

  State withSpread(Spread measured) {
    return new State(layout, weights, pattern, figures, spec, band, Optional.of(measured));
  }
}
