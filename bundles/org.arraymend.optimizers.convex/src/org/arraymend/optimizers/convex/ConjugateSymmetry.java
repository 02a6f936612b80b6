package org.arraymend.optimizers.convex;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.problem.Channels;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Reference;

/**
 * The symmetry of a broadside beam from a line or a plane: conjugate currents give the same levels,
 * with (u, v) turned into (−u, −v). Where that maps every requirement onto itself, the mean of any
 * currents and their conjugates is no worse than they are. So real currents hold the optimum, and
 * half of the visible region decides it. The faults need not be symmetric.
 */
record ConjugateSymmetry(Frame frame) {
  private static final double EXACT = 1e-13;

  /** For a problem whose phases are all free. */
  static Optional<ConjugateSymmetry> of(Problem problem) {
    var symmetry = new ConjugateSymmetry(problem.array().layout().frame());
    boolean holds =
        problem.reference().kind() == Reference.Kind.FIELD
            && symmetry.holdsForArray(problem)
            && problem.isKeptBy(symmetry::image)
            && problem.views().stream().allMatch(view -> symmetry.holdsForArray(view.problem()))
            && IntStream.range(0, problem.channels().size()).allMatch(c -> isInPhase(problem, c));
    return holds ? Optional.of(symmetry) : Optional.empty();
  }

  /** A direction or its image, whichever lies in the half of the visible region that is kept. */
  Vector3 fold(Vector3 direction) {
    Vector3 within = within(direction);
    // The border is slanted, since samples crowd on the axes.
    boolean kept = within.dot(frame.first()) + 0.01 * within.dot(frame.second()) >= 0;
    return kept ? direction : image(direction);
  }

  private boolean holdsForArray(Problem view) {
    AntennaArray array = view.array();
    Vector3 origin = array.layout().positions().getFirst();
    return within(view.steering()).length() < EXACT
        && array.embeddedPatterns().isEmpty()
        && array.coupling().isEmpty()
        && array.onlyCut().isEmpty()
        && array
            .element()
            .map(e -> frame.form() == Form.FLAT && e.isSymmetricAbout(frame.broadside()))
            .orElse(true)
        && array.layout().positions().stream()
            .map(position -> position.minus(origin))
            .allMatch(offset -> offset.minus(within(offset)).length() < EXACT);
  }

  /** Whether a channel's currents share one phase. Only then can it make their conjugates. */
  private static boolean isInPhase(Problem problem, int channel) {
    Channels channels = problem.channels();
    List<Complex> currents =
        channels.elementsOf(channel).stream()
            .map(n -> channels.factor(n).times(problem.gain(n)))
            .filter(current -> current.power() > 0)
            .toList();
    return currents.stream()
        .map(current -> current.times(currents.getFirst().conjugate()))
        .allMatch(turn -> Math.abs(turn.im()) <= EXACT * turn.re());
  }

  private Vector3 image(Vector3 direction) {
    return direction.minus(within(direction).times(2));
  }

  /** The part of a vector along the line, or in the plane. */
  private Vector3 within(Vector3 vector) {
    return frame.form() == Form.LINE
        ? frame.first().times(vector.dot(frame.first()))
        : vector.across(frame.broadside());
  }
}
