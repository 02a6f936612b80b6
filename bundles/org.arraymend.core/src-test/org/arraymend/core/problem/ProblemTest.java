package org.arraymend.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Coupling;
import org.arraymend.core.array.Layout;
import org.junit.jupiter.api.Test;

class ProblemTest {
  private static final Problem TRIANGLE =
      Problem.of(
          HealthyArray.tapered(
              AntennaArray.of(Layout.linear(5, 0.5)),
              Weights.real(1, 2, 4, 2, 1),
              new Direction(90, 0)));

  private static void assertWeight(Complex weight, double amplitude, double phaseDeg) {
    assertThat(weight.minus(Complex.polar(amplitude, phaseDeg)).abs()).isLessThan(1e-12);
  }

  @Test
  void damagedWeightsHaveLargestAmplitudeOne() {
    Weights damaged = TRIANGLE.withFaults(List.of(Fault.dead(2))).damagedWeights();
    assertThat(damaged.re()).containsExactly(0.5, 1, 0, 1, 0.5);
  }

  @Test
  void onlySmallHeightsAtBroadsideAreLeftUnphased() {
    assertWeight(weightOfRaisedCorner(0.05, 0), 1, 0);
    assertWeight(weightOfRaisedCorner(0.15, 0), 1, -54);
    assertWeight(weightOfRaisedCorner(0.05, 60), 1, -9);
  }

  private static Complex weightOfRaisedCorner(double height, double thetaDeg) {
    var corners = List.of(new Vector3(0, 0, height), Vector3.X, Vector3.Y, new Vector3(1, 1, 0));
    return AntennaArray.of(Layout.of(corners))
        .steered(Weights.real(1, 1, 1, 1), new Direction(thetaDeg, 0).vector())
        .get(0);
  }

  @Test
  void aStuckAmplitudePinsTheScale() {
    Problem problem = TRIANGLE.withFaults(List.of(Fault.stuck(2, 0.25, 90)));
    assertThat(problem.scaleIsFree()).isFalse();
    assertWeight(problem.damagedWeights().get(1), 0.5, 0);
    Weights set = problem.realizable(Weights.real(0.1, 3, 0.7, 0.2, 0.1));
    assertWeight(set.get(0), 0.1, 0);
    assertWeight(set.get(1), 1, 0);
    assertWeight(set.get(2), 0.25, 90);
  }

  @Test
  void aStuckPartKeepsItsValueAndTheOtherObeys() {
    Problem problem =
        TRIANGLE.withFaults(List.of(Fault.stuckPhase(0, 60), Fault.stuckAmplitude(1, 0.3)));
    Weights set = problem.realizable(Weights.of(5, n -> Complex.polar(0.8, 60 + 10 * n)));
    assertWeight(set.get(0), 0.8, 60);
    assertWeight(set.get(1), 0.3, 70);
  }

  @Test
  void aReducedGainActsOnTheFieldAndNotOnTheWeight() {
    Problem problem = TRIANGLE.withFaults(List.of(Fault.reducedGain(2, 0.5)));
    assertWeight(problem.damagedWeights().get(2), 1, 0);
    assertThat(Figures.of(problem, problem.damagedWeights()).eirpDb().orElseThrow())
        .isCloseTo(20 * Math.log10(8 / 10.0), within(1e-9));
  }

  @Test
  void symmetrySwitchesOffTheMirrorInTheCorrectionOnly() {
    Problem problem =
        TRIANGLE.withFaults(List.of(Fault.dead(1))).withLimits(Limits.DEFAULT.withSymmetric(true));
    assertThat(IntStream.range(0, 5).filter(n -> problem.drive(n).isOff())).containsExactly(1, 3);
    assertWeight(problem.damagedWeights().get(3), 0.5, 0);
  }

  @Test
  void weightsRoundToTheHardwaresGrid() {
    Problem problem =
        TRIANGLE.withLimits(Limits.DEFAULT.withQuantization(new Quantization(3, 2, 10)));
    double[] amplitudes = {1, 0.7, 0.01, 0.9, 0.5};
    Weights set =
        problem.realizable(Weights.of(5, n -> Complex.polar(2 * amplitudes[n], -25.0 * n)));
    assertWeight(set.get(1), Math.pow(10, -4 / 20.0), -45);
    assertWeight(set.get(2), Math.pow(10, -10 / 20.0), -45);
    assertWeight(set.get(3), 1, -90);
  }

  @Test
  void aDarkElementTakesTheSteeringPhaseUnderAmplitudeControl() {
    var healthy =
        HealthyArray.tapered(
            AntennaArray.of(Layout.linear(3, 0.5)), Weights.real(0, 1, 1), new Direction(60, 0));
    Drive drive =
        Problem.of(healthy).withLimits(Limits.DEFAULT.withControl(Control.AMPLITUDE)).drive(0);
    assertThat(drive.phaseDeg()).isCloseTo(90, within(1e-9));
  }

  @Test
  void responseAndPatternAgreeUnderCouplingAndFaults() {
    List<Weights> rows =
        IntStream.range(0, 5)
            .mapToObj(
                m -> Weights.of(5, n -> Complex.polar(m == n ? 1 : 0.1 * m, 40.0 * n - m * m)))
            .toList();
    AntennaArray array =
        TRIANGLE.array().withElement(d -> new Complex(1, d.z())).withCoupling(new Coupling(rows));
    HealthyArray healthy = BruteForce.uniform(array, 80, 0);
    Problem problem = Problem.of(healthy).withFaults(List.of(Fault.reducedGain(1, 0.4)));
    Weights weights = BruteForce.roughened(healthy, 1);
    Vector3 direction = new Direction(33, 10).vector();
    double[] re = new double[5];
    double[] im = new double[5];
    problem.response(direction, re, im);
    Complex sum = Complex.ZERO;
    for (int n = 0; n < 5; n++) {
      sum = sum.plus(weights.get(n).times(new Complex(re[n], im[n])));
    }
    assertThat(problem.pattern(weights).field(direction).minus(sum).abs()).isLessThan(1e-12);
  }

  @Test
  void badFaultsAreRefusedByTheirNumber() {
    assertThatThrownBy(() -> TRIANGLE.withFaults(List.of(Fault.dead(5))))
        .hasMessageContaining("no element 6");
    assertThatThrownBy(() -> TRIANGLE.withFaults(List.of(Fault.dead(1), Fault.stuck(1, 1, 0))))
        .hasMessageContaining("Element 2 is given two faults");
  }
}
