package org.arraymend.optimizers.convex.hardware;

import static org.arraymend.optimizers.convex.hardware.Designs.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.mask.MaskTable.Angle;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.GainAim;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SmoothCostTest {
  static List<Problem> problems() {
    Problem line = Designs.line(12, 1, 3);
    Problem nulled =
        line.withNulls(
            List.of(new NullConstraint(new Direction(40, 0), new Direction(45, 0), -50)));
    Direction broadside = line.healthy().steering();
    Weights signed =
        HealthyArray.signed(
            line.array(), line.healthy().weights(), broadside, BeamKind.DIFFERENCE_X);
    return List.of(
        nulled.withLimits(Limits.DEFAULT.withMaxEfficiencyLossDb(0)),
        Designs.under(Control.AMPLITUDE, Designs.inPairs(line)),
        line.withFaults(List.of(Fault.stuckAmplitude(0, 0.9), Fault.stuckPhase(4, 30)))
            .withLimits(Limits.DEFAULT.withMaxEirpLossDb(0)),
        Designs.overBand(Designs.under(Control.PHASE, Designs.miscalibrated(nulled)), false),
        Problem.of(new HealthyArray(line.array(), signed, broadside, BeamKind.DIFFERENCE_X)),
        Designs.overBand(
            line.withMask(
                Designs.mask(Angle.OFF_AXIS, 0, 0, -2, 8, 0, -2, 25, -15, NONE, 90, -20, NONE),
                false),
            true));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void theGradientIsThatOfCentralDifferences(Problem problem) {
    for (var aim :
        List.of(Optional.<GainAim>empty(), Optional.of(new GainAim(GainAim.Gain.BOTH, -30)))) {
      var controls = new Controls(problem);
      var cost =
          new SmoothCost(Samples.of(problem, controls), new Merit(problem, aim, false), false);
      double[] x = cost.variables().encode(controls.settingsOf(problem.compensatedWeights()));
      var random = new SplittableRandom(2);
      for (int i = 0; i < x.length; i++) {
        x[i] += 0.2 * random.nextGaussian();
      }
      QuasiNewton.Smooth function = cost.at(x, 3);
      double[] gradient = new double[x.length];
      double value = function.at(x, gradient);
      for (int i = 0; i < x.length; i++) {
        double[] moved = x.clone();
        moved[i] += 1e-6;
        double rise = function.at(moved, new double[x.length]);
        moved[i] -= 2e-6;
        rise -= function.at(moved, new double[x.length]);
        assertThat(gradient[i]).isCloseTo(rise / 2e-6, within(1e-5 * (1 + Math.abs(value))));
      }
    }
  }
}
