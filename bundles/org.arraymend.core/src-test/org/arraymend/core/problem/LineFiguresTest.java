package org.arraymend.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.sky.Region;
import org.junit.jupiter.api.Test;

class LineFiguresTest {
  private static Figures figures(HealthyArray healthy) {
    return Figures.ofHealthy(Problem.of(healthy));
  }

  private static double asinDeg(double sine) {
    return Math.toDegrees(Math.asin(sine));
  }

  @Test
  void aLongUniformLineHasTheFiguresOfASinc() {
    Figures figures = figures(BruteForce.uniform(Layout.linear(200, 0.5), 90, 0));
    assertThat(figures.sllDb().orElseThrow()).isCloseTo(-13.261, within(0.002));
    assertThat(figures.maskDb().orElseThrow()).isCloseTo(-13.261, within(0.002));
    assertThat(figures.fnbwDeg().orElseThrow()).isCloseTo(2 * asinDeg(0.01), within(1e-4));
    assertThat(figures.hpbwDeg().orElseThrow()).isCloseTo(2 * asinDeg(0.0044295), within(1e-4));
    assertThat(figures.directivityDbi().orElseThrow())
        .isCloseTo(10 * Math.log10(200), within(1e-9));
  }

  @Test
  void theBeamGoesWhereItIsSteeredAndNotToItsMirror() {
    HealthyArray healthy = BruteForce.uniform(Layout.linear(16, 0.5), 120, 0);
    Figures figures = figures(healthy);
    assertThat(figures.peak().orElseThrow().thetaDeg()).isCloseTo(120, within(1e-3));
    assertThat(figures.fnbwDeg().orElseThrow())
        .isCloseTo(asinDeg(0.625) - asinDeg(0.375), within(1e-3));
    // With exp(+j2πz cos θ) in the field, a beam toward -z needs phases that rise along z.
    Complex step = healthy.weights().get(1).times(healthy.weights().get(0).conjugate());
    assertThat(step.phaseDeg()).isCloseTo(90, within(1e-9));
  }

  @Test
  void theHealthyRegionIsTheSameAtEveryScan() {
    assertThat(BruteForce.uniform(Layout.linear(16, 0.5), 130, 0).region().widthDeg())
        .isCloseTo(2 * asinDeg(0.125), within(1e-3));
  }

  @Test
  void anEndfireBeamIsMeasuredAcrossTheAxis() {
    Figures figures = figures(BruteForce.uniform(Layout.linear(10, 0.25), 0, 0));
    assertThat(figures.fnbwDeg().orElseThrow())
        .isCloseTo(2 * Math.toDegrees(Math.acos(0.6)), within(1e-3));
    assertThat(figures.directivityDbi().orElseThrow()).isCloseTo(10, within(1e-9));
    assertThat(figures.sllDb().orElseThrow()).isCloseTo(-12.97, within(0.01));
  }

  @Test
  void aMaximumAtEndfireIsASidelobe() {
    Figures figures = figures(BruteForce.uniform(Layout.linear(3, 0.5), 90, 0));
    assertThat(figures.sllDb().orElseThrow()).isCloseTo(20 * Math.log10(1 / 3.0), within(1e-6));
  }

  @Test
  void theSkirtAndRoundingNoiseAreNoSidelobes() {
    double[] binomial = new double[30];
    binomial[0] = 1;
    for (int n = 1; n < binomial.length; n++) {
      binomial[n] = binomial[n - 1] * (binomial.length - n) / n;
    }
    Figures figures = figures(broadside(Layout.linear(30, 0.5), Weights.real(binomial)));
    assertThat(figures.sllDb()).isEmpty();
    assertThat(figures.fnbwDeg().orElseThrow()).isCloseTo(180, within(0.02));
  }

  @Test
  void rippleOnAFlatTopDoesNotEndTheMainLobe() {
    Layout layout = Layout.linear(41, 0.5);
    Weights sector = Weights.of(41, n -> new Complex(n == 20 ? 1 : Math.sin(n - 20) / (n - 20), 0));
    Figures figures = figures(broadside(layout, sector));
    assertThat(figures.fnbwDeg().orElseThrow()).isGreaterThan(2 * asinDeg(1 / Math.PI));
    assertThat(figures.sllDb().orElseThrow()).isBetween(-23.0, -20.0);
  }

  @Test
  void theMaskIsReadOnItsVeryEdge() {
    Problem problem =
        Problem.of(BruteForce.uniform(Layout.linear(32, 0.5), 90, 0)).withRegion(Region.of(4));
    double psi = Math.PI * Math.sin(Math.toRadians(2));
    double edge = 20 * Math.log10(Math.sin(16 * psi) / (32 * Math.sin(psi / 2)));
    assertThat(Figures.ofHealthy(problem).maskDb().orElseThrow()).isCloseTo(edge, within(1e-6));
  }

  @Test
  void aForcedGratingLobeIsNamedAndLeftOut() {
    HealthyArray healthy = BruteForce.uniform(Layout.linear(40, 0.8), 120, 0);
    assertThat(healthy.sky().gratingLobes()).hasSize(1);
    assertThat(healthy.sky().gratingLobes().getFirst().thetaDeg())
        .isCloseTo(Math.toDegrees(Math.acos(-0.5 + 1 / 0.8)), within(1e-6));
    assertThat(figures(healthy).maskDb().orElseThrow()).isCloseTo(-13.24, within(0.01));
    assertThat(figures(healthy).sllDb().orElseThrow()).isCloseTo(-13.24, within(0.01));
    assertThat(figures(healthy).peak().orElseThrow().thetaDeg()).isCloseTo(120, within(1e-3));
  }

  @Test
  void aLobeThatFailuresCauseIsNotExcused() {
    List<Fault> everyOther = IntStream.range(0, 8).mapToObj(n -> Fault.dead(2 * n)).toList();
    Problem problem =
        Problem.of(BruteForce.uniform(Layout.linear(16, 0.5), 90, 0)).withFaults(everyOther);
    Figures figures = Figures.of(problem, problem.damagedWeights());
    assertThat(figures.maskDb().orElseThrow()).isCloseTo(0, within(1e-6));
    assertThat(figures.sllDb().orElseThrow()).isCloseTo(0, within(1e-6));
    assertThat(figures.peak().orElseThrow().thetaDeg()).isCloseTo(90, within(1e-3));
    assertThat(figures.eirpDb().orElseThrow()).isCloseTo(20 * Math.log10(0.5), within(1e-9));
  }

  @Test
  void aLineAlongXIsJudgedLikeOneAlongZ() {
    Figures alongX = figures(BruteForce.uniform(Layout.rectangular(12, 1, 0.5, 0.5), 30, 180));
    Figures alongZ = figures(BruteForce.uniform(Layout.linear(12, 0.5), 120, 0));
    assertThat(alongX.fnbwDeg().orElseThrow())
        .isCloseTo(alongZ.fnbwDeg().orElseThrow(), within(1e-3));
    assertThat(alongX.sllDb().orElseThrow()).isCloseTo(alongZ.sllDb().orElseThrow(), within(1e-4));
  }

  @Test
  void oneSurvivorHasNoBeam() {
    Problem problem =
        Problem.of(BruteForce.uniform(Layout.linear(2, 0.5), 90, 0))
            .withRegion(Region.of(40))
            .withFaults(List.of(Fault.dead(0)));
    Figures figures = Figures.of(problem, problem.damagedWeights());
    assertThat(figures.hpbwDeg()).isEmpty();
    assertThat(figures.sllDb()).isEmpty();
    assertThat(figures.maskDb().orElseThrow()).isCloseTo(0, within(1e-9));
  }

  @Property(tries = 40, seed = "11")
  void masksAndSectorsAgreeWithBruteForceOnUnevenLines(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    List<Vector3> positions =
        IntStream.range(0, random.nextInt(4, 24))
            .mapToObj(n -> new Vector3(0, 0, 0.5 * n + random.nextDouble(0.2)))
            .toList();
    HealthyArray healthy = BruteForce.uniform(Layout.of(positions), random.nextDouble(50, 130), 0);
    Weights weights = BruteForce.roughened(healthy, seed);
    var sector = new NullConstraint(new Direction(10, 0), new Direction(35, 0), -40);
    Region region = Region.of(random.nextDouble(3, 40));
    Figures figures =
        Figures.of(
            new Problem(healthy, List.of(), List.of(sector), Limits.DEFAULT, region), weights);
    double u0 = healthy.steering().vector().z();
    DoubleUnaryOperator level =
        u ->
            10
                * Math.log10(
                    BruteForce.power(positions, weights, new Vector3(0, 0, u))
                        / BruteForce.power(positions, weights, new Vector3(0, 0, u0)));
    double mask =
        Math.max(
            BruteForce.largest(level, -1, u0 - region.uRadius()),
            BruteForce.largest(level, u0 + region.uRadius(), 1));
    assertThat(figures.maskDb().orElseThrow()).isCloseTo(mask, within(0.002));
    assertThat(figures.nullDepthsDb().getFirst().orElseThrow())
        .isCloseTo(
            BruteForce.largest(level, sector.to().vector().z(), sector.from().vector().z()),
            within(0.002));
  }

  private static HealthyArray broadside(Layout layout, Weights weights) {
    return new HealthyArray(AntennaArray.of(layout), weights, new Direction(90, 0));
  }
}
