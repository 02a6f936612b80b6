package org.arraymend.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.ElementPattern;
import org.arraymend.core.array.Layout;
import org.arraymend.core.sky.Region;
import org.arraymend.core.sky.Sky.Coverage;
import org.junit.jupiter.api.Test;

class ApertureFiguresTest {
  private static Figures figures(HealthyArray healthy) {
    return Figures.ofHealthy(Problem.of(healthy));
  }

  private static double nullToNullDeg(double length) {
    return 2 * Math.toDegrees(Math.asin(1 / length));
  }

  @Test
  void aRectangleHasTheWidthsOfItsSides() {
    HealthyArray healthy = BruteForce.uniform(Layout.rectangular(16, 8, 0.5, 0.5), 0, 0);
    Figures figures = figures(healthy);
    assertThat(figures.widths().get(0).firstNullDeg().orElseThrow())
        .isCloseTo(nullToNullDeg(8), within(0.005));
    assertThat(figures.fnbwDeg().orElseThrow()).isCloseTo(nullToNullDeg(4), within(0.005));
    assertThat(figures.sllDb().orElseThrow()).isCloseTo(-12.797, within(0.002));
    assertThat(healthy.region().uWidthDeg()).isCloseTo(nullToNullDeg(8), within(0.005));
    assertThat(healthy.region().vWidthDeg()).isCloseTo(nullToNullDeg(4), within(0.005));
  }

  @Test
  void aSidelobeOffBothPrincipalCutsIsFound() {
    Layout layout = Layout.rectangular(12, 12, 0.5, 0.5);
    var array = AntennaArray.of(layout);
    Weights ones = Weights.of(144, n -> Complex.ONE);
    // A second beam at (u, v) = (1/2, 1/3), where the first has a double zero.
    Weights second = array.steered(ones, new Vector3(0.5, 1 / 3.0, Math.sqrt(23) / 6));
    Weights both = Weights.of(144, n -> Complex.ONE.plus(second.get(n).times(0.5)));
    Figures figures = figures(new HealthyArray(array, both, new Direction(0, 0)));
    assertThat(figures.sllDb().orElseThrow()).isCloseTo(20 * Math.log10(0.5), within(0.01));
  }

  @Test
  void aRingInItsOwnPlaneIsJudgedOnItsAzimuthCutEvenAcrossPhiZero() {
    HealthyArray healthy = BruteForce.uniform(Layout.ring(48, 0.5), 90, 0);
    Figures figures = figures(healthy);
    // The field is J0(2kr sin(Δφ/2)), with kr = 24, its first zero at 2.4048 and a lobe of 0.40276.
    assertThat(healthy.sky().coverage()).isEqualTo(Coverage.CUT);
    assertThat(figures.fnbwDeg().orElseThrow())
        .isCloseTo(4 * Math.toDegrees(Math.asin(2.404826 / 48)), within(0.005));
    assertThat(figures.sllDb().orElseThrow()).isCloseTo(20 * Math.log10(0.40276), within(0.002));
    assertThat(figures.maskDb().orElseThrow()).isCloseTo(20 * Math.log10(0.40276), within(0.002));
  }

  @Test
  void aRingAtBroadsideHasCircularSidelobes() {
    Figures figures = figures(BruteForce.uniform(Layout.ring(48, 0.5), 0, 0));
    assertThat(figures.sllDb().orElseThrow()).isCloseTo(20 * Math.log10(0.40276), within(0.002));
    assertThat(figures.fnbwDeg().orElseThrow())
        .isCloseTo(nullToNullDeg(24 / 2.404826), within(0.005));
  }

  @Test
  void gratingLobesOfALatticeAreNamedAndLeftOut() {
    HealthyArray healthy = BruteForce.uniform(Layout.rectangular(8, 8, 1.2, 0.5), 0, 0);
    assertThat(healthy.sky().gratingLobes())
        .hasSize(2)
        .allSatisfy(d -> assertThat(d.thetaDeg()).isCloseTo(nullToNullDeg(1.2) / 2, within(1e-6)));
    assertThat(figures(healthy).maskDb().orElseThrow()).isCloseTo(-12.797, within(0.002));
    assertThat(figures(healthy).sllDb().orElseThrow()).isCloseTo(-12.797, within(0.002));
  }

  @Test
  void aTriangularLatticeIsFreeOfGratingLobesWhereASquareOneIsNot() {
    assertThat(BruteForce.uniform(Layout.rectangular(8, 8, 0.66, 0.66), 35, 0).sky().gratingLobes())
        .hasSize(1);
    Layout triangles = Layout.triangular(8, 8, 0.66, 0.66 * Math.sqrt(0.75));
    assertThat(BruteForce.uniform(triangles, 35, 0).sky().gratingLobes()).isEmpty();
  }

  @Test
  void aFlatArrayCannotBeSteeredBehindItself() {
    assertThatThrownBy(() -> BruteForce.uniform(Layout.rectangular(4, 4, 0.5, 0.5), 120, 0))
        .hasMessageContaining("behind the array");
  }

  @Test
  void quadratureGivesTheDirectivityOfTheClosedForm() {
    for (Layout layout : List.of(Layout.linear(40, 0.7), Layout.triangular(9, 7, 0.6, 0.5))) {
      ElementPattern constant = direction -> new Complex(0, 3);
      Figures summed =
          figures(BruteForce.uniform(AntennaArray.of(layout).withElement(constant), 60, 20));
      Figures closed = figures(BruteForce.uniform(layout, 60, 20));
      assertThat(summed.directivityDbi().orElseThrow())
          .isCloseTo(closed.directivityDbi().orElseThrow(), within(1e-4));
      assertThat(summed.maskDb().orElseThrow())
          .isCloseTo(closed.maskDb().orElseThrow(), within(1e-3));
      assertThat(summed.sllDb().orElseThrow())
          .isCloseTo(closed.sllDb().orElseThrow(), within(1e-3));
      assertThat(summed.fnbwDeg().orElseThrow())
          .isCloseTo(closed.fnbwDeg().orElseThrow(), within(5e-3));
    }
  }

  @Test
  void aLineOfElementsThatDifferAroundItsAxisIsJudgedAllAround() {
    // These elements radiate sideways off broadside, which the cut at φ = 0 never sees.
    ElementPattern sideways = d -> new Complex(1 + 20 * Math.abs(d.z()) * d.y() * d.y(), 0);
    HealthyArray healthy =
        BruteForce.uniform(AntennaArray.of(Layout.linear(3, 0.5)).withElement(sideways), 90, 0);
    double highest =
        BruteForce.largest(
            u -> (1 + 20 * u * (1 - u * u)) * Math.abs(1 + 2 * Math.cos(Math.PI * u)) / 3,
            2 / 3.0,
            1);
    assertThat(healthy.sky().coverage()).isEqualTo(Coverage.SPHERE);
    assertThat(figures(healthy).maskDb().orElseThrow())
        .isCloseTo(20 * Math.log10(highest), within(0.002));
  }

  @Property(tries = 12, seed = "5", shrinking = ShrinkingMode.OFF)
  void masksAgreeWithBruteForceOnScatteredArrays(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    HealthyArray healthy =
        BruteForce.uniform(scattered(random, 0.1), random.nextDouble(70), random.nextDouble(360));
    var region = new Region(random.nextDouble(20, 60), random.nextDouble(20, 60));
    Vector3 beam = healthy.steering().vector();
    Weights weights = BruteForce.roughened(healthy, seed);
    double expected =
        BruteForce.highestDb(
            healthy,
            weights,
            d ->
                d.z() >= -1e-12
                    && Math.hypot(
                            (d.x() - beam.x()) / region.uRadius(),
                            (d.y() - beam.y()) / region.vRadius())
                        >= 1);
    expected = Math.max(expected, highestOnEdgeDb(healthy, weights, region));
    double measured = Figures.maskDb(Problem.of(healthy).withRegion(region), weights).orElseThrow();
    assertThat(measured).isBetween(expected - 1e-4, expected + 0.02);
  }

  @Property(tries = 5, seed = "6", shrinking = ShrinkingMode.OFF)
  void aVolumeIsJudgedOnTheWholeSphere(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    HealthyArray healthy =
        BruteForce.uniform(scattered(random, 2), random.nextDouble(180), random.nextDouble(360));
    Weights weights = BruteForce.roughened(healthy, seed);
    double edge = Math.cos(Math.toRadians(25));
    double expected =
        BruteForce.highestDb(healthy, weights, d -> d.dot(healthy.steering().vector()) <= edge);
    double measured =
        Figures.maskDb(Problem.of(healthy).withRegion(Region.of(50)), weights).orElseThrow();
    assertThat(measured).isBetween(expected - 1e-4, expected + 0.02);
  }

  @Test
  void aSectorMayReachAcrossPhiZero() {
    HealthyArray healthy = BruteForce.uniform(Layout.rectangular(5, 4, 0.5, 0.5), 0, 0);
    Weights weights = BruteForce.roughened(healthy, 3);
    var sector = new NullConstraint(new Direction(30, 340), new Direction(60, 25), -30);
    double expected =
        BruteForce.highestDb(
            healthy,
            weights,
            d ->
                d.z() >= 0.5
                    && d.z() <= Math.sqrt(0.75)
                    && Math.abs(Math.toDegrees(Math.atan2(d.y(), d.x())) - 2.5) <= 22.5);
    Figures figures = Figures.of(Problem.of(healthy).withNulls(List.of(sector)), weights);
    assertThat(figures.nullDepthsDb().getFirst().orElseThrow())
        .isBetween(expected - 1e-4, expected + 0.02);
  }

  /** The skirt is too steep there for any grid. */
  private static double highestOnEdgeDb(HealthyArray healthy, Weights weights, Region region) {
    List<Vector3> positions = healthy.array().layout().positions();
    Vector3 beam = healthy.steering().vector();
    double highest =
        BruteForce.largest(
            turn -> {
              double u = beam.x() + region.uRadius() * Math.cos(turn);
              double v = beam.y() + region.vRadius() * Math.sin(turn);
              double rest = 1 - u * u - v * v;
              return rest < 0
                  ? 0
                  : BruteForce.power(positions, weights, new Vector3(u, v, Math.sqrt(rest)));
            },
            0,
            2 * Math.PI);
    return 10 * Math.log10(highest / BruteForce.power(positions, weights, beam));
  }

  private static Layout scattered(SplittableRandom random, double depth) {
    List<Vector3> positions = new ArrayList<>();
    for (int n = 0; n < 14; n++) {
      positions.add(
          new Vector3(random.nextDouble(2.5), random.nextDouble(2.5), random.nextDouble(depth)));
    }
    return Layout.of(positions);
  }
}
