package org.arraymend.optimizers.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both forms of the matrix against the identities that the cone program rests on. */
class FieldsTest {
  private static final int DIRECTIONS = 1100;

  private final Random random = new Random(1);

  static Stream<Layout> lattices() {
    List<Vector3> holed = new ArrayList<>(Layout.rectangular(5, 6, 0.5, 0.7).positions());
    holed.remove(12);
    return Stream.of(
        Layout.linear(37, 0.45),
        Layout.rectangular(6, 5, 0.5, 0.6),
        Layout.triangular(5, 4, 0.6, 0.52),
        Layout.lShaped(4, 5, 0.5, 0.5),
        Layout.of(holed));
  }

  @ParameterizedTest
  @MethodSource("lattices")
  void momentsAndStoredRowsGiveTheTrueFieldsAndTheirProducts(Layout layout) {
    AntennaArray array =
        AntennaArray.of(layout).withElement(d -> new Complex(1 + 0.5 * d.x(), 0.3 * d.y()));
    Weights even = Weights.of(layout.size(), n -> Complex.ONE);
    Problem problem =
        Problem.of(HealthyArray.tapered(array, even, new Direction(50, 20)))
            .withFaults(List.of(Fault.dead(1), Fault.reducedGain(3, 0.4), Fault.stuckPhase(5, 70)))
            .withCalibration(Weights.of(layout.size(), n -> Complex.polar(1 + 0.01 * n, 40 * n)));
    var unknowns = new Unknowns(problem);
    assertIdentities(unknowns, new DenseFields(unknowns));
    assertIdentities(unknowns, new LatticeFields(unknowns, Lattice.of(layout).orElseThrow()));
  }

  @Test
  void aRingAndALineWithOneElementAstrayAreNoLattices() {
    List<Vector3> astray = new ArrayList<>(Layout.linear(20, 0.5).positions());
    astray.set(7, astray.get(7).plus(Vector3.Z.times(1e-6)));
    assertThat(Lattice.of(Layout.of(astray))).isEmpty();
    assertThat(Lattice.of(Layout.ring(20, 0.5))).isEmpty();
  }

  private void assertIdentities(Unknowns unknowns, Fields.Explicit fields) {
    List<Vector3> directions =
        Stream.generate(
                () -> new Direction(random.nextDouble(180), random.nextDouble(360)).vector())
            .limit(DIRECTIONS)
            .toList();
    List<Probe> probes = directions.stream().map(d -> Probe.of(unknowns.problem(), d)).toList();
    fields.add(probes.subList(0, 100));
    fields.add(probes.subList(100, DIRECTIONS));
    double[] x = noise(unknowns.count());
    Phasors w = unknowns.weights(x);
    Phasors field = fields.of(w);
    double[] powers = unknowns.problem().pattern(Weights.of(w.re(), w.im())).powers(directions);
    var y = new Phasors(noise(DIRECTIONS), noise(DIRECTIONS));
    var forms = new Fields.Forms(new Phasors(DIRECTIONS), sizes(), sizes());
    double formSum = 0;
    for (int k = 0; k < DIRECTIONS; k++) {
      assertThat(field.get(k).power()).isCloseTo(powers[k], within(1e-9));
      forms.axes().set(k, Complex.polar(1, random.nextDouble(360)));
      Complex turned = field.get(k).times(forms.axes().get(k).conjugate());
      formSum += forms.along()[k] * turned.re() * turned.re();
      formSum += forms.across()[k] * turned.im() * turned.im();
    }
    assertThat(dot(fields.adjoint(y), w)).isCloseTo(dot(y, field), within(1e-9));
    double[][] h = new double[unknowns.count()][unknowns.count()];
    fields.writeGram(forms, h);
    double quadratic = 0;
    for (int i = 0; i < unknowns.parts(); i++) {
      quadratic += x[i] * (h[i][i] * x[i] + 2 * Vectors.dot(h[i], x, i + 1, unknowns.parts()));
    }
    assertThat(quadratic / formSum).isCloseTo(1, within(1e-11));
  }

  private static double dot(Phasors a, Phasors b) {
    return Vectors.dot(a.re(), b.re()) + Vectors.dot(a.im(), b.im());
  }

  private double[] sizes() {
    return Arrays.stream(noise(DIRECTIONS)).map(Math::abs).toArray();
  }

  private double[] noise(int count) {
    return random.doubles(count, -1, 1).toArray();
  }
}
