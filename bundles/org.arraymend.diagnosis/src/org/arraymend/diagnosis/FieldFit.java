package org.arraymend.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Faults fitted to samples with phase, by linear least squares. The shares of the freely fitted
 * elements are projected out, which leaves the overall gain as the one unknown.
 */
final class FieldFit implements Explanation {
  /** A share with less of its power left than this lies in the span of the others. */
  private static final double DEPENDENT = 1e-9;

  private final Evidence evidence;
  private final List<Suspect> faults;
  private final Span span;
  private final double[] measured;
  private final double[] model;
  private final Complex gain;

  /**
   * An orthonormal basis of the free shares, one vector to a link. Fits share their early links.
   */
  private static final class Span {
    private final @Nullable Span parent;
    private final double[] unit;
    private final double[] powers;
    private double @Nullable [] powersLeft;

    Span(@Nullable Span parent, double[] unit, double[] powers) {
      this.parent = parent;
      this.unit = unit;
      this.powers = powers;
    }

    double[] project(double[] vector) {
      Span before = parent;
      return before == null ? vector : Samples.across(before.project(vector), unit);
    }

    /** The power of each element's share outside the span. */
    double[] powersLeft(Evidence evidence) {
      double[] left = powersLeft;
      if (left == null) {
        Span before = parent;
        left =
            before == null
                ? IntStream.range(0, evidence.elements())
                    .mapToDouble(evidence::sharePower)
                    .toArray()
                : before.powersLeft(evidence).clone();
        for (int n = 0; before != null && n < left.length; n++) {
          left[n] -= Samples.dot(unit, evidence.share(n)).power();
        }
        powersLeft = left;
      }
      return left;
    }
  }

  private FieldFit(
      Evidence evidence, List<Suspect> faults, Span span, double[] measured, double[] model) {
    this.evidence = evidence;
    this.faults = faults;
    this.span = span;
    this.measured = measured;
    this.model = model;
    gain =
        Samples.dot(model, measured).times(1 / Math.max(Double.MIN_NORMAL, Samples.power(model)));
  }

  static FieldFit of(Evidence evidence, List<Suspect> suspects) {
    var empty = new Span(null, new double[0], new double[0]);
    var fit = new FieldFit(evidence, List.of(), empty, evidence.measured(), evidence.healthy());
    for (Suspect suspect : suspects) {
      fit = fit.with(suspect);
    }
    return fit;
  }

  @Override
  public FieldFit with(Suspect suspect) {
    List<Suspect> more = new ArrayList<>(faults);
    more.add(suspect);
    double[] share = span.project(evidence.share(suspect.index()));
    if (suspect.isDead()) {
      return new FieldFit(
          evidence, more, span, measured, Samples.plus(model, suspect.change(), share));
    }
    double power = Samples.power(share);
    if (power <= DEPENDENT * evidence.sharePower(suspect.index())) {
      return this;
    }
    double[] unit = Arrays.stream(share).map(part -> part / Math.sqrt(power)).toArray();
    double[] powers = Arrays.copyOf(span.powers, span.powers.length + 1);
    powers[span.powers.length] = power;
    return new FieldFit(
        evidence,
        more,
        new Span(span, unit, powers),
        Samples.across(measured, unit),
        Samples.across(model, unit));
  }

  /** By back substitution, from the last free element to the first. */
  @Override
  public List<Suspect> suspects() {
    double[] rest = Samples.plus(evidence.measured(), gain.times(-1), evidence.healthy());
    for (Suspect fault : faults) {
      rest = fault.isDead() ? Samples.plus(rest, gain, evidence.share(fault.index())) : rest;
    }
    List<Suspect> fitted = new ArrayList<>(faults);
    Span link = span;
    for (int k = faults.size() - 1; k >= 0 && link != null; k--) {
      if (!faults.get(k).isDead()) {
        double[] share = evidence.share(faults.get(k).index());
        Complex part = Samples.ratio(Samples.dot(link.unit, rest), Samples.dot(link.unit, share));
        rest = Samples.plus(rest, part.times(-1), share);
        fitted.set(
            k, Suspect.alive(faults.get(k).index(), Samples.ratio(part, gain).plus(Complex.ONE)));
        link = link.parent;
      }
    }
    return fitted;
  }

  @Override
  public double cost() {
    return evidence.cost(Samples.power(residual()), gain.power(), faults.size(), span.powers);
  }

  @Override
  public double[] residual() {
    return Samples.plus(measured, gain.times(-1), model);
  }

  @Override
  public void offerFaults(ObjDoubleConsumer<Suspect> taker) {
    double[] left = span.powersLeft(evidence);
    double total = Samples.power(measured);
    double modelPower = Samples.power(model);
    Complex overlap = Samples.dot(model, measured);
    double[] powers = Arrays.copyOf(span.powers, span.powers.length + 1);
    var taken = new BitSet();
    faults.forEach(fault -> taken.set(fault.index()));
    for (int n = taken.nextClearBit(0); n < left.length; n = taken.nextClearBit(n + 1)) {
      Complex withMeasured = Samples.dot(evidence.share(n), measured);
      Complex withModel = Samples.dot(evidence.share(n), model);
      double power = modelPower - 2 * withModel.re() + left[n];
      double explained = overlap.minus(withMeasured).power() / power;
      taker.accept(
          Suspect.dead(n),
          evidence.cost(total - explained, explained / power, faults.size() + 1, span.powers));
      power = modelPower - withModel.power() / left[n];
      if (left[n] > DEPENDENT * evidence.sharePower(n) && power > DEPENDENT * modelPower) {
        Complex other =
            overlap
                .minus(withModel.conjugate().times(withMeasured).times(1 / left[n]))
                .times(1 / power);
        Complex part = withMeasured.minus(withModel.times(other)).times(1 / left[n]);
        var suspect = Suspect.alive(n, Samples.ratio(part, other).plus(Complex.ONE));
        double misfit = total - withMeasured.power() / left[n] - other.power() * power;
        powers[span.powers.length] = left[n];
        if (!suspect.isWithinTolerance()) {
          taker.accept(suspect, evidence.cost(misfit, other.power(), faults.size() + 1, powers));
        }
      }
    }
  }
}
