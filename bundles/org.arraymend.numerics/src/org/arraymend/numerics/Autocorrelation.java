package org.arraymend.numerics;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Sums over all pairs of points on a lattice, which has few distinct distances, by FFT. */
public final class Autocorrelation {
  private Autocorrelation() {}

  /** Σₘ Σₙ cₘ cₙ* f(|pₘ − pₙ|); empty where the points lie on no lattice. */
  public static OptionalDouble sum(
      double[][] xyz, double[] re, double[] im, DoubleUnaryOperator f) {
    Optional<Gridding> lattice = Gridding.of(xyz, 1).filter(Gridding::isLattice);
    if (lattice.isEmpty()) {
      return OptionalDouble.empty();
    }
    Gridding grid = lattice.get();
    Shape lags = grid.shape().times(2);
    Shape frequencies = lags.rounded();
    var power = new Complexes(frequencies.places());
    new Fft(grid.shape(), frequencies).forward(grid.spread(new Complexes(re, im), 0), power);
    for (int k = 0; k < power.size(); k++) {
      power.re()[k] = power.re()[k] * power.re()[k] + power.im()[k] * power.im()[k];
      power.im()[k] = 0;
    }
    var byLag = new Complexes(lags.places());
    new Fft(lags, frequencies).adjoint(power, byLag);
    double sum = 0;
    for (int at = 0; at < byLag.size(); at++) {
      int first = at / lags.second() - lags.first() / 2;
      int second = at % lags.second() - lags.second() / 2;
      sum += byLag.re()[at] * f.applyAsDouble(grid.distance(first, second));
    }
    return OptionalDouble.of(sum / frequencies.places());
  }
}
