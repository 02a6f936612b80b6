package org.arraymend.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Reference;
import org.arraymend.numerics.Vectors;

/**
 * Moves complex weights to the nearest whose beam has no slope in the steering direction, and keeps
 * the steered field and the exact nulls as they are. A squint lowers the mask in proportion to its
 * angle but raises the peak only with its square, so no penalty on the peak would stop it.
 */
final class BeamPointing {
  private static final double STEP_DEG = 1e-3;

  /** A slope of which less than this share can be changed is left alone. */
  private static final double LEAST_FREEDOM = 1e-3;

  private static final double ROUNDING = 1e-12;

  private final Form steered;
  private final List<Slope> slopes = new ArrayList<>();

  /** A complex linear function of the weights, as the equations of its two parts. */
  private record Form(Normal re, Normal im) {
    static Form of(double[] re, double[] im) {
      double[] negated = im.clone();
      Vectors.scale(negated, -1);
      return new Form(new Normal(re.clone(), negated), new Normal(im.clone(), re.clone()));
    }

    /** The part that is in phase with this complex number, times its size. */
    Normal inPhaseWith(double real, double imaginary) {
      var part = new Normal(new double[re.along().length], new double[re.along().length]);
      re.addTo(part.along(), part.across(), real);
      im.addTo(part.along(), part.across(), imaginary);
      return part;
    }
  }

  /** The field's slope along a cut, and the share of it that leaves the held fields alone. */
  private record Slope(Form whole, Form free) {}

  /** A response is the real and the imaginary parts of the live channels' fields. */
  BeamPointing(Problem problem, NullProjection nulls, Function<Vector3, double[][]> responses) {
    double[][] toward = responses.apply(problem.steering());
    steered = Form.of(toward[0], toward[1]);
    if (problem.reference().kind() != Reference.Kind.FIELD
        || !isAllComplex(problem)
        || isOwnMirrorImage(problem)) {
      return;
    }
    NullProjection held = nulls.holding(toward);
    for (Cut cut : problem.healthy().sky().cuts()) {
      double angle = cut.angleOf(problem.steering());
      double[][] high = responses.apply(cut.at(Math.min(cut.toDeg(), angle + STEP_DEG)));
      double[][] low = responses.apply(cut.at(Math.max(cut.fromDeg(), angle - STEP_DEG)));
      double[] re = Vectors.sum(high[0], -1, low[0]);
      double[] im = Vectors.sum(high[1], -1, low[1]);
      var slope = new Slope(Form.of(re, im), Form.of(re, im));
      held.apply(slope.free.re.along(), slope.free.re.across());
      held.apply(slope.free.im.along(), slope.free.im.across());
      // On the rim of the visible region a peak may slope.
      boolean inside = cut.isClosed() || Math.min(angle - cut.fromDeg(), cut.toDeg() - angle) > 0.1;
      double least =
          Math.max(LEAST_FREEDOM * slope.whole.re.length(), ROUNDING * steered.re.length());
      if (inside && slope.free.re.length() > least) {
        slopes.add(slope);
      }
    }
  }

  void apply(double[] along, double[] across) {
    if (slopes.isEmpty()) {
      return;
    }
    double fieldRe = steered.re.dot(along, across);
    double fieldIm = steered.im.dot(along, across);
    List<Normal> steps = new ArrayList<>();
    for (Slope slope : slopes) {
      Normal equation = slope.whole.inPhaseWith(fieldRe, fieldIm);
      Normal step = slope.free.inPhaseWith(fieldRe, fieldIm);
      double least = LEAST_FREEDOM * step.length();
      for (Normal earlier : steps) {
        double overlap = earlier.dot(step.along(), step.across());
        earlier.addTo(step.along(), step.across(), -overlap / Math.pow(earlier.length(), 2));
      }
      if (step.length() > least) {
        double effect = equation.dot(step.along(), step.across());
        step.addTo(along, across, -equation.dot(along, across) / effect);
        steps.add(step);
      }
    }
  }

  private static boolean isAllComplex(Problem problem) {
    return IntStream.range(0, problem.channels().size())
        .mapToObj(problem.channels()::drive)
        .allMatch(drive -> drive.isOff() || (drive.amplitudeIsFree() && drive.phaseIsFree()));
  }

  /** There conjugate weights mirror the pattern and the mask, so a squint gains nothing. */
  private static boolean isOwnMirrorImage(Problem problem) {
    AntennaArray array = problem.array();
    Layout layout = array.layout();
    Frame frame = layout.frame();
    double thickness = frame.form() == Frame.Form.LINE ? layout.extent(frame.second()) : 0;
    return problem.isKeptBy(d -> frame.broadside().times(2 * d.dot(frame.broadside())).minus(d))
        && problem.calibration().isEmpty()
        && problem.steering().minus(frame.broadside()).length() < 1e-9
        && layout.extent(frame.broadside()) + thickness < 1e-9
        && array.element().isEmpty()
        && array.embeddedPatterns().isEmpty()
        && array.coupling().isEmpty();
  }
}
