package org.arraymend.optimizers.convex;

import java.util.Optional;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.problem.Problem;

/**
 * The symmetry of a broadside beam from a line or a plane: conjugate weights give the same levels,
 * with (u, v) turned into (−u, −v). The mean of any weights and their conjugates is no worse than
 * they are, so real weights hold the optimum, and half of the sky decides it. The faults need not
 * be symmetric.
 */
record Mirror(Frame frame) {
  private static final double EXACT = 1e-13;

  /** For a problem whose phases are all free. */
  static Optional<Mirror> of(Problem problem) {
    AntennaArray array = problem.array();
    Frame frame = array.layout().frame();
    var mirror = new Mirror(frame);
    Vector3 origin = array.layout().positions().getFirst();
    boolean flat =
        array.layout().positions().stream()
            .map(position -> position.minus(origin))
            .allMatch(offset -> offset.minus(mirror.within(offset)).length() < EXACT);
    boolean evenElements =
        array.embeddedPatterns().isEmpty()
            && array.coupling().isEmpty()
            && array.onlyCut().isEmpty()
            && array
                .element()
                .map(e -> frame.form() == Form.FLAT && e.isSymmetricAbout(frame.broadside()))
                .orElse(true);
    boolean broadside = mirror.within(problem.steering()).length() < EXACT;
    return flat && evenElements && broadside && problem.nulls().isEmpty()
        ? Optional.of(mirror)
        : Optional.empty();
  }

  /** A direction or its image, whichever lies in the half of the sky that is kept. */
  Vector3 fold(Vector3 direction) {
    Vector3 within = within(direction);
    // The border is slanted, since samples crowd on the axes.
    boolean kept = within.dot(frame.first()) + 0.01 * within.dot(frame.second()) >= 0;
    return kept ? direction : direction.minus(within.times(2));
  }

  /** The part of a vector along the line, or in the plane. */
  private Vector3 within(Vector3 vector) {
    return frame.form() == Form.LINE
        ? frame.first().times(vector.dot(frame.first()))
        : vector.across(frame.broadside());
  }
}
