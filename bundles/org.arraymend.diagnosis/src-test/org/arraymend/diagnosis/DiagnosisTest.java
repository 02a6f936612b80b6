package org.arraymend.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.formats.MeasuredField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
  private static final Layout LINE = Layout.linear(64, 0.5);
  private static final int TRIALS = 100;

  private final Range range = Range.uniform(LINE);

  private static Map<Integer, Complex> dead(List<Integer> elements) {
    Map<Integer, Complex> gains = new HashMap<>();
    elements.forEach(element -> gains.put(element, Complex.ZERO));
    return gains;
  }

  /** The table in docs/diagnosis.md. */
  @ParameterizedTest
  @CsvSource({
    "line, 4, 30, 99",
    "line, 4, 20, 90",
    "line, 4, 15, 50",
    "line, 0, 20, 99",
    "square, 4, 30, 99"
  })
  void findsDeadElementsAmong64From32SamplesAndIsNeverSureOfAWrongAnswer(
      String array, int faults, double snrDb, int leastRight) {
    Range trial = array.equals("line") ? range : Range.uniform(Layout.rectangular(8, 8, 0.5, 0.5));
    int right = 0;
    int sureButWrong = 0;

    for (int k = 0; k < TRIALS; k++) {
      List<Integer> truth = trial.anyElements(faults);
      List<Vector3> directions = trial.anyDirections(32);
      Diagnosis found =
          trial.diagnose(directions, trial.noisy(trial.field(directions, dead(truth)), snrDb));
      boolean exact = found.faults().equals(truth.stream().map(Fault::dead).toList());
      right += exact ? 1 : 0;

      sureButWrong += found.isConclusive() && !found.faulty().equals(truth) ? 1 : 0;
    }

    assertThat(right).isGreaterThanOrEqualTo(leastRight);
    assertThat(sureButWrong).isZero();
  }

  @Test
  void errorsInDecibelsAndDegreesAndElementsWithinToleranceHideNoFault() {
    int right = 0;
    for (int k = 0; k < 20; k++) {
      List<Integer> truth = range.anyElements(4);
      Map<Integer, Complex> gains = dead(truth);
      IntStream.range(0, 64).forEach(n -> gains.putIfAbsent(n, error()));
      List<Vector3> directions = range.anyDirections(48);
      List<Complex> values =
          Range.each(range.field(directions, gains), value -> value.times(error()));
      right += range.diagnose(directions, values).faulty().equals(truth) ? 1 : 0;
    }
    assertThat(right).isGreaterThanOrEqualTo(19);
  }

  /** 0.3 dB and 3°. */
  private Complex error() {
    return Complex.polar(
        1 + 0.035 * range.random().nextGaussian(), 3 * range.random().nextGaussian());
  }

  @Test
  void theResidualIsTheNoise() {
    List<Vector3> directions = range.anyDirections(400);
    List<Complex> clean = range.field(directions, dead(List.of(5, 6)));
    List<Complex> noisy = range.noisy(clean, 30);
    double noise =
        IntStream.range(0, 400).mapToDouble(m -> noisy.get(m).minus(clean.get(m)).power()).sum();
    double total = noisy.stream().mapToDouble(Complex::power).sum();
    Diagnosis found = range.diagnose(directions, noisy);
    assertThat(found.residualDb()).isCloseTo(10 * Math.log10(noise / total), within(0.1));
    List<Complex> healthy = range.field(directions, Map.of());
    Complex overlap =
        IntStream.range(0, 400)
            .mapToObj(m -> healthy.get(m).conjugate().times(noisy.get(m)))
            .reduce(Complex.ZERO, Complex::plus);
    double explained = overlap.power() / healthy.stream().mapToDouble(Complex::power).sum();
    assertThat(found.healthyResidualDb())
        .isCloseTo(10 * Math.log10(1 - explained / total), within(1e-6));
    assertThat(found.isConclusive()).isTrue();
  }

  @Test
  void elementsThatStillRadiateAreToldByTheirKind() {
    List<Vector3> directions = range.anyDirections(48);
    Map<Integer, Complex> gains =
        Map.of(
            3,
            Complex.ZERO,
            9,
            new Complex(0.4, 0),
            30,
            Complex.polar(0.5, -120),
            50,
            Complex.polar(1, 90));
    assertThat(range.diagnose(directions, range.field(directions, gains)).faults())
        .containsExactly(
            Fault.dead(3),
            Fault.reducedGain(9, 0.4),
            Fault.stuck(30, 0.5, -120),
            Fault.stuckPhase(50, 90));
  }

  @Test
  void magnitudesCannotTellASymmetricArraysFaultFromItsMirror() {
    List<Vector3> directions = range.anyDirections(64);
    List<Complex> values = range.noisy(range.field(directions, dead(List.of(3, 17, 40))), 35);
    Diagnosis found = range.diagnoseMagnitudes(directions, values);
    assertThat(found.alternatives()).hasSize(1);
    assertThat(List.of(found.faulty(), found.alternatives().getFirst()))
        .containsExactlyInAnyOrder(List.of(3, 17, 40), List.of(23, 46, 60));
    assertThat(found.doubts()).singleElement().asString().contains("mirror image");
    assertThat(found.findings()).noneMatch(Finding::certain);
  }

  @Test
  void magnitudesAreEnoughForAnUnevenArray() {
    Range uneven =
        Range.uniform(
            Layout.of(
                IntStream.range(0, 24)
                    .mapToObj(n -> new Vector3(0, 0, 0.5 * n + 0.01 * n * n))
                    .toList()));
    List<Vector3> directions = uneven.anyDirections(48);
    List<Complex> values = uneven.noisy(uneven.field(directions, dead(List.of(2, 15))), 35);
    Diagnosis found = uneven.diagnoseMagnitudes(directions, values);
    assertThat(found.faulty()).containsExactly(2, 15);
    assertThat(found.doubts()).isEmpty();
  }

  @Test
  void oneCutCannotTellTheElementsOfAColumnApart() {
    Range square = Range.uniform(Layout.rectangular(4, 4, 0.5, 0.5));
    List<Vector3> cut =
        range.anyDirections(40).stream().map(r -> new Vector3(r.z(), 0, r.x())).toList();
    Diagnosis found = square.diagnose(cut, square.noisy(square.field(cut, dead(List.of(6))), 40));
    assertThat(found.alternatives()).hasSize(3).allMatch(other -> other.getFirst() % 4 == 2);
    assertThat(found.doubts()).anyMatch(doubt -> doubt.contains("ambiguous"));
  }

  @ParameterizedTest
  @CsvSource({"0.02, 0, 0.05", "0.5, 0, 0", "-3.27, 0.77, 1.4"})
  void anArrayThatStoodOffTheOriginOfThePhaseIsStillDiagnosed(double x, double y, double z) {
    var offset = new Vector3(x, y, z);
    Diagnosis found = diagnoseMoved(Layout.rectangular(8, 8, 0.5, 0.5), offset, List.of(4, 21, 22));
    assertThat(found.faulty()).containsExactly(4, 21, 22);
    assertThat(found.offset().minus(offset).length()).isLessThan(0.02);
    assertThat(found.doubts()).isEmpty();
  }

  @Test
  void theOriginIsFoundAnywhereOnOrNearTheArray() {
    int right = 0;
    for (int k = 0; k < 20; k++) {
      boolean isLine = k % 2 == 0;
      var offset =
          new Vector3(
              range.random().nextDouble(-5, 5),
              range.random().nextDouble(-5, 5),
              range.random().nextDouble(-5, 5) * (isLine ? 4 : 1));
      List<Integer> dead = range.anyElements(4);
      Diagnosis found =
          diagnoseMoved(isLine ? LINE : Layout.rectangular(8, 8, 0.5, 0.5), offset, dead);
      right += found.faulty().equals(dead) ? 1 : 0;
      assertThat(found.faulty().equals(dead) || !found.isConclusive()).isTrue();
    }
    assertThat(right).isGreaterThanOrEqualTo(18);
  }

  @Test
  void aDeadEndCannotBeToldFromTheOtherWhereTheArrayStoodOff() {
    assertThat(diagnoseMoved(LINE, new Vector3(1, 0, 2), List.of(0, 9)).doubts())
        .anyMatch(doubt -> doubt.contains("opposite edge"));
    Diagnosis inPlace = diagnoseMoved(LINE, Vector3.ZERO, List.of(0, 9));
    assertThat(inPlace.faulty()).containsExactly(0, 9);
    assertThat(inPlace.doubts()).isEmpty();
  }

  private static Diagnosis diagnoseMoved(Layout layout, Vector3 offset, List<Integer> dead) {
    Range described = Range.uniform(layout);
    Range moved = Range.uniform(Layout.of(layout.positions().stream().map(offset::plus).toList()));
    List<Vector3> directions = described.anyDirections(48);
    return described.diagnose(directions, moved.noisy(moved.field(directions, dead(dead)), 30));
  }

  @Test
  void aMeasurementOfSomethingElseIsNotTrusted() {
    List<Vector3> directions = range.anyDirections(48);
    List<Complex> other = Range.uniform(Layout.linear(64, 0.6)).field(directions, Map.of());
    assertThat(range.diagnose(directions, other).doubts())
        .anyMatch(doubt -> doubt.contains("fit is poor"));
  }

  @Test
  void elementsThatAreKnownToBeDeadCostNoSamplesAndADarkOneCannotBeSeen() {
    Range dark = new Range(LINE, Weights.of(64, n -> n == 63 ? Complex.ZERO : Complex.ONE));
    List<Integer> known = IntStream.range(10, 30).boxed().toList();
    Map<Integer, Complex> gains = dead(known);
    gains.put(40, Complex.ZERO);
    List<Vector3> directions = dark.anyDirections(16);
    Diagnosis found =
        dark.diagnose(known, new MeasuredField(directions, dark.field(directions, gains), true));
    assertThat(found.faults()).containsExactly(Fault.dead(40));
    assertThat(found.faulty()).hasSize(21);
    assertThat(found.unseen()).containsExactly(63);
  }

  @Test
  void tooFewSamplesAreRefusedAndASearchCanBeCancelled() {
    List<Vector3> three = range.anyDirections(3);
    assertThatThrownBy(() -> range.diagnose(three, range.field(three, Map.of())))
        .hasMessageContaining("at least 4 samples");
    List<Vector3> directions = range.anyDirections(32);
    var field = new MeasuredField(directions, range.field(directions, Map.of()), true);
    assertThatThrownBy(() -> Diagnosis.of(range.healthy(), List.of(), field, () -> true))
        .isInstanceOf(CancellationException.class);
  }
}
