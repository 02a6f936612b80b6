package org.arraymend.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.formats.MeasuredField;
import org.junit.jupiter.api.Test;

class NearFieldTest {
  private Layout layout = Layout.rectangular(8, 8, 0.6, 0.6);
  private Range range = Range.uniform(layout);

  private static List<Vector3> plane(int side, double height) {
    double middle = (side - 1) / 2.0;
    return IntStream.range(0, side * side)
        .mapToObj(k -> new Vector3((k % side - middle) / 2, (k / side - middle) / 2, height))
        .toList();
  }

  /** Channels that scatter by so many dB and degrees, some of them dead. */
  private List<Complex> gains(List<Integer> dead, double db, double degrees) {
    return IntStream.range(0, layout.size())
        .mapToObj(
            n ->
                Complex.polar(
                    dead.contains(n) ? 0 : Math.pow(10, db * range.random().nextGaussian() / 20),
                    degrees * range.random().nextGaussian()))
        .toList();
  }

  private MeasuredField scan(List<Vector3> probes, List<Complex> gains, double snrDb) {
    Complex secret = Complex.polar(0.003, range.random().nextDouble(360));
    List<Complex> values = new ArrayList<>();
    for (Vector3 probe : probes) {
      Complex sum = Complex.ZERO;
      for (int n = 0; n < layout.size(); n++) {
        double r = probe.minus(layout.positions().get(n)).length();
        var wave = new Complex(Math.cos(2 * Math.PI * r) / r, -Math.sin(2 * Math.PI * r) / r);
        sum = sum.plus(gains.get(n).times(wave));
      }
      values.add(sum.times(secret));
    }
    return new MeasuredField(probes, range.noisy(values, snrDb), true, true);
  }

  private Diagnosis diagnose(List<Vector3> probes, List<Complex> gains, double snrDb) {
    return range.diagnose(List.of(), scan(probes, gains, snrDb));
  }

  @Test
  void findsFourDeadOf16x16From24x24ProbesFourWavelengthsAway() {
    layout = Layout.rectangular(16, 16, 0.5, 0.5);
    range = Range.uniform(layout);
    int right = 0;
    for (int k = 0; k < 20; k++) {
      List<Integer> dead = range.anyElements(4);
      Diagnosis found = diagnose(plane(24, 4), gains(dead, 0, 0), 30);
      boolean exact = found.faults().equals(dead.stream().map(Fault::dead).toList());
      right += exact && found.isConclusive() ? 1 : 0;
      assertThat(exact || !found.isConclusive()).isTrue();
    }
    assertThat(right).isGreaterThanOrEqualTo(19);
  }

  @Test
  void scatteredProbesFewerThanTheElementsFindFaultsButNoCalibration() {
    List<Vector3> probes =
        range.anyDirections(40).stream()
            .map(r -> r.times(range.random().nextDouble(5, 8)))
            .toList();
    Diagnosis found = diagnose(probes, gains(List.of(9, 50), 0, 0), 35);
    assertThat(found.faulty()).containsExactly(9, 50);
    assertThat(found.doubts()).isEmpty();
    assertThat(found.calibration().obstacle()).contains("at least 88 samples");
  }

  @Test
  void channelsAreAsNearTheTruthAsTheirUncertaintySays() {
    for (double[] scatter : new double[][] {{0.4, 3}, {1, 1000}}) {
      List<Complex> truth = gains(List.of(9, 50), scatter[0], scatter[1]);
      Diagnosis found = diagnose(plane(24, 3), truth, 40);
      assertThat(found.faults()).containsExactly(Fault.dead(9), Fault.dead(50));
      assertThat(found.doubts()).isEmpty();
      List<ChannelGain> channels = found.calibration().channels();
      assertThat(channels).hasSize(62);
      Complex common =
          channels.stream()
              .map(c -> Samples.ratio(c.gain(), truth.get(c.index())).times(1.0 / 62))
              .reduce(Complex.ZERO, Complex::plus);
      double error =
          channels.stream()
              .mapToDouble(c -> c.gain().minus(truth.get(c.index()).times(common)).power())
              .sum();
      double claimed = channels.stream().mapToDouble(c -> c.uncertainty() * c.uncertainty()).sum();
      assertThat(Math.sqrt(error / 62)).isLessThan(0.02);
      assertThat(Math.sqrt(error / claimed)).isBetween(0.7, 1.4);
    }
  }

  @Test
  void ordinaryScatterOfTheChannelsIsNoFault() {
    layout = Layout.rectangular(16, 16, 0.5, 0.5);
    range = Range.uniform(layout);
    List<Integer> dead = List.of(9, 100, 130, 200);
    List<Complex> truth = gains(dead, 0.5, 5);
    Diagnosis found = diagnose(plane(24, 4), truth, 30);
    assertThat(found.faulty()).containsAll(dead);
    // Of 256 such channels, one or two do reach the tolerance of 0.25, to within the uncertainty.
    assertThat(found.faulty())
        .allSatisfy(n -> assertThat(truth.get(n).minus(Complex.ONE).abs()).isGreaterThan(0.2));
  }

  @Test
  void anUncalibratedPanelShowsItsDeadOrSaysThatItCannot() {
    layout = Layout.rectangular(12, 12, 0.5, 0.5);
    range = Range.uniform(layout);
    for (double degrees : new double[] {10, 15, 30, 60, 1000}) {
      List<Integer> dead = range.anyElements(3);
      Diagnosis found = diagnose(plane(20, 4), gains(dead, 1, degrees), 40);
      if (degrees <= 10 || found.isConclusive()) {
        assertThat(found.faults()).isEqualTo(dead.stream().map(Fault::dead).toList());
      } else {
        assertThat(found.doubts()).singleElement().asString().contains("own errors hide");
      }
    }
  }

  @Test
  void aProbeTooCloseIsInconclusive() {
    Diagnosis found = diagnose(plane(12, 0.2), gains(List.of(9), 0, 0), 40);
    assertThat(found.doubts().getFirst()).contains("too close");
    assertThat(found.findings()).noneMatch(Finding::certain);
    assertThat(found.calibration().isKnown()).isFalse();
    assertThat(diagnose(plane(12, 0), gains(List.of(), 0, 0), 40).isConclusive()).isFalse();
  }

  @Test
  void fewSamplesAreNeverConclusiveAndWrong() {
    for (int side = 1; side <= 6; side++) {
      for (int k = 0; k < 10; k++) {
        List<Integer> dead = range.anyElements(4);
        Diagnosis found = diagnose(plane(side, 4), gains(dead, 0, 0), 30);
        assertThat(!found.isConclusive() || found.faulty().equals(dead)).isTrue();
        assertThat(side > 2 || found.doubts().toString().contains("too few")).isTrue();
      }
    }
  }

  @Test
  void aScanInTheWrongUnitOrWithTheWrongSignIsInconclusive() {
    MeasuredField field = scan(plane(16, 4), gains(List.of(9), 0, 0), 40);
    var negated =
        new MeasuredField(
            field.points(), Range.each(field.values(), Complex::conjugate), true, true);
    assertThat(range.diagnose(List.of(), negated).isConclusive()).isFalse();
    List<Vector3> stretched = field.points().stream().map(p -> p.times(2.54)).toList();
    assertThat(
            range
                .diagnose(List.of(), new MeasuredField(stretched, field.values(), true, true))
                .isConclusive())
        .isFalse();
  }

  @Test
  void aStopIsHeardBeforeTheModelIsBuilt() {
    MeasuredField field = scan(plane(12, 4), gains(List.of(), 0, 0), 40);
    assertThatThrownBy(
            () -> Shares.of(range.healthy().array(), range.healthy().weights(), field, () -> true))
        .isInstanceOf(CancellationException.class);
  }
}
