package org.arraymend.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.arraymend.core.Complex;
import org.arraymend.numerics.Cholesky;

/**
 * Faults fitted to magnitudes. The gains of elements that are not dead are found by Gauss-Newton.
 */
final class MagnitudeFit implements Explanation {
  /** Where the fit of a new fault starts: weak, or a quarter or half a turn out of phase. */
  private static final List<Complex> FIRST_GUESSES =
      List.of(new Complex(0.5, 0), new Complex(0, 1), new Complex(0, -1), new Complex(-1, 0));

  private static final int STEPS = 12;
  private static final double DAMPING = 1e-4;

  private final Evidence evidence;
  private final State state;

  /** The faults, the field that they leave, and how its magnitudes fit. */
  private record State(List<Suspect> faults, double[] model, Match match) {}

  /** The best overall gain, and the power that it leaves. */
  private record Match(double gain, double misfit) {}

  MagnitudeFit(Evidence evidence, List<Suspect> suspects) {
    this.evidence = evidence;
    State best = stateOf(suspects);
    boolean falling = suspects.stream().anyMatch(suspect -> !suspect.isDead());
    for (int step = 0; step < STEPS && falling; step++) {
      State next = stateOf(improved(best));
      falling = next.match.misfit < 0.99 * best.match.misfit;
      best = next.match.misfit < best.match.misfit ? next : best;
    }
    state = best;
  }

  @Override
  public List<Suspect> suspects() {
    return state.faults;
  }

  @Override
  public double cost() {
    return cost(state.match, state.faults.size(), freePowers());
  }

  @Override
  public double[] residual() {
    double[] residual = evidence.measured().clone();
    for (int m = 0; m < evidence.samples(); m++) {
      residual[2 * m] -= state.match.gain * Samples.magnitude(state.model, m);
    }
    return residual;
  }

  @Override
  public void offerFaults(ObjDoubleConsumer<Suspect> taker) {
    double[] powers = freePowers();
    double[] more = Arrays.copyOf(powers, powers.length + 1);
    int count = state.faults.size() + 1;
    BitSet taken = elements();
    for (int n = taken.nextClearBit(0); n < evidence.elements(); n = taken.nextClearBit(n + 1)) {
      Suspect dead = Suspect.dead(n);
      taker.accept(dead, cost(match(state.model, dead.change(), n), count, powers));
      Complex guess = Complex.ZERO;
      var best = new Match(0, Double.POSITIVE_INFINITY);
      for (Complex gain : FIRST_GUESSES) {
        Match match = match(state.model, gain.minus(Complex.ONE), n);
        if (match.misfit < best.misfit) {
          best = match;
          guess = gain;
        }
      }
      more[powers.length] = evidence.sharePower(n);
      if (evidence.sharePower(n) > 0) {
        taker.accept(Suspect.alive(n, guess), cost(best, count, more));
      }
    }
  }

  @Override
  public Explanation with(Suspect suspect) {
    List<Suspect> more = new ArrayList<>(state.faults);
    more.add(suspect);
    return new MagnitudeFit(evidence, more);
  }

  private double cost(Match match, int faults, double[] freePowers) {
    return evidence.cost(match.misfit, match.gain * match.gain, faults, freePowers);
  }

  private double[] freePowers() {
    return state.faults.stream()
        .filter(s -> !s.isDead())
        .mapToDouble(s -> evidence.sharePower(s.index()))
        .toArray();
  }

  private State stateOf(List<Suspect> faults) {
    double[] model = evidence.healthy();
    for (Suspect fault : faults) {
      model = Samples.plus(model, fault.change(), evidence.share(fault.index()));
    }
    return new State(faults, model, match(model, Complex.ZERO, 0));
  }

  /** Of a field with a multiple of one element's share added. */
  private Match match(double[] model, Complex change, int element) {
    double[] share = evidence.share(element);
    double[] measured = evidence.measured();
    double total = 0;
    double overlap = 0;
    double power = Double.MIN_NORMAL;
    for (int k = 0; k < model.length; k += 2) {
      double re = model[k] + change.re() * share[k] - change.im() * share[k + 1];
      double im = model[k + 1] + change.re() * share[k + 1] + change.im() * share[k];
      total += measured[k] * measured[k];
      overlap += measured[k] * Math.sqrt(re * re + im * im);
      power += re * re + im * im;
    }
    return new Match(overlap / power, total - overlap * overlap / power);
  }

  /** One step in the overall gain, and in re and im of each free gain. */
  private List<Suspect> improved(State from) {
    List<Suspect> free = from.faults.stream().filter(suspect -> !suspect.isDead()).toList();
    int size = 1 + 2 * free.size();
    double[][] normal = new double[size][size];
    double[] right = new double[size];
    double[] slopes = new double[size];
    for (int m = 0; m < evidence.samples(); m++) {
      double magnitude = Math.max(1e-12, Samples.magnitude(from.model, m));
      double re = from.model[2 * m] / magnitude;
      double im = from.model[2 * m + 1] / magnitude;
      slopes[0] = magnitude;
      for (int k = 0; k < free.size(); k++) {
        double[] share = evidence.share(free.get(k).index());
        slopes[1 + 2 * k] = re * share[2 * m] + im * share[2 * m + 1];
        slopes[2 + 2 * k] = im * share[2 * m] - re * share[2 * m + 1];
      }
      for (int i = 0; i < size; i++) {
        right[i] += slopes[i] * (evidence.measured()[2 * m] / from.match.gain - magnitude);
        for (int k = i; k < size; k++) {
          normal[i][k] += slopes[i] * slopes[k];
        }
      }
    }
    for (int i = 1; i < size; i++) {
      normal[i][i] += DAMPING * evidence.sharePower(free.get((i - 1) / 2).index());
    }
    double[] step = Cholesky.inPlace(normal).solve(right);
    List<Suspect> next = new ArrayList<>(from.faults.stream().filter(Suspect::isDead).toList());
    for (int k = 0; k < free.size(); k++) {
      var move = new Complex(step[1 + 2 * k], step[2 + 2 * k]);
      next.add(Suspect.alive(free.get(k).index(), free.get(k).gain().plus(move)));
    }
    return next;
  }
}
