package org.arraymend.tapers;

import static org.arraymend.core.InvalidInputException.require;

import java.util.List;
import java.util.function.Consumer;
import org.arraymend.core.array.Grid;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Taper;

/**
 * Bayliss's difference taper (Bell Syst. Tech. J. 47, 1968) for a line source, sampled at the
 * centres of N equal cells. On a lattice it is multiplied by a Taylor taper across its axis.
 */
public final class Bayliss implements Taper {
  private static final Setting NBAR =
      Setting.integer("nbar", 5, 2, 100, "n̄: the first n̄ − 1 sidelobes are held near the level.");
  private static final Setting AXIS =
      Setting.choice("axis", "x", List.of("x", "y"), "The axis of a lattice that it divides.");

  /** The levels over which the fits hold, in dB under the peak. */
  private static final double LEAST_DB = 15;

  private static final double MOST_DB = 45;

  /**
   * Bayliss's fits of A and of the zeros ξ₁ to ξ₄, by rising powers of the level in positive dB.
   */
  private static final double[][] FITS = {
    {0.30387530, 0.05042922, -0.00027989, 0.00000343, -0.00000002},
    {0.98583020, 0.03338850, 0.00014064, -0.00000190, 0.00000001},
    {2.00337487, 0.01141548, 0.00041590, -0.00000373, 0.00000001},
    {3.00636321, 0.00683394, 0.00029281, -0.00000161, 0},
    {4.00518423, 0.00501795, 0.00021735, -0.00000088, 0}
  };

  @Override
  public String description() {
    return "Bayliss: a monopulse difference beam, with the first sidelobes at one level.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(DesignLevel.SETTING, NBAR, AXIS);
  }

  /** The amplitudes are negative on the lower half of the axis. */
  @Override
  public double[] amplitudes(Layout layout, Settings settings, Consumer<String> warnings) {
    require(
        layout.grid().isPresent(),
        "A Bayliss taper needs a line, or a lattice of whole rows and columns. On other layouts give"
            + " --beam difference with another taper.");
    Grid grid = layout.grid().orElseThrow();
    double level = DesignLevel.of(settings);
    require(
        level >= LEAST_DB && level <= MOST_DB,
        "A Bayliss taper is designed for sidelobes %.0f to %.0f dB under the peak, not %s dB.",
        LEAST_DB,
        MOST_DB,
        level);
    boolean alongY = settings.text(AXIS).equals("y");
    require(!alongY || grid.rows() > 1, "A line has no y axis for a Bayliss taper to divide.");
    int nbar = settings.integer(NBAR);
    var taylor = new TaylorZeros(settings, nbar, n -> n);
    double[] along = line(alongY ? grid.rows() : grid.columns(), level, nbar);
    double[] across = Taylor.line(alongY ? grid.columns() : grid.rows(), taylor);
    double[] amplitudes = new double[layout.size()];
    for (int n = 0; n < amplitudes.length; n++) {
      amplitudes[n] =
          alongY
              ? along[grid.rowOf(n)] * across[grid.columnOf(n)]
              : along[grid.columnOf(n)] * across[grid.rowOf(n)];
    }
    BeamKind kind = alongY ? BeamKind.DIFFERENCE_Y : BeamKind.DIFFERENCE_X;
    DesignLevel.warnIfMissed(layout, amplitudes, kind, settings, taylor.causeOfMiss(), warnings);
    return amplitudes;
  }

  /** A sine series whose term m is the pattern's value at the uniform zero m + ½. */
  private static double[] line(int count, double level, int nbar) {
    double stretch = (nbar + 0.5) / zero(nbar, level);
    double[] amplitudes = new double[count];
    for (int m = 0; m < nbar; m++) {
      double u = m + 0.5;
      double term = m % 2 == 0 ? u * u : -u * u;
      for (int n = 0; n < nbar; n++) {
        term *= n == 0 ? 1 : 1 - Math.pow(u / (stretch * zero(n, level)), 2);
        term /= n == m ? 1 : 1 - Math.pow(u / (n + 0.5), 2);
      }
      for (int n = 0; n < count; n++) {
        amplitudes[n] += term * Math.sin(Math.PI * u * (2 * n - count + 1) / count);
      }
    }
    return amplitudes;
  }

  /** Zero number n, from 1, of the ideal pattern whose sidelobes are all equal. */
  private static double zero(int n, double level) {
    return n < FITS.length ? fit(FITS[n], level) : Math.hypot(fit(FITS[0], level), n);
  }

  private static double fit(double[] coefficients, double level) {
    double value = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      value = value * level + coefficients[k];
    }
    return value;
  }
}
