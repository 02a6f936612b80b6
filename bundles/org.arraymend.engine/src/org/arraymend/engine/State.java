package org.arraymend.engine;

import java.util.Optional;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.Figures;

/**
 * An array under one set of weights: healthy, damaged or corrected.
 *
 * @param layout where its elements are: the problem's own layout, except after a redesign
 * @param weights as the hardware takes them
 * @param pattern their far field
 * @param figures measured from those very weights
 * @param spread under the job's tolerances, if it has any
 */
public record State(
    Layout layout, Weights weights, Pattern pattern, Figures figures, Optional<Spread> spread) {}
