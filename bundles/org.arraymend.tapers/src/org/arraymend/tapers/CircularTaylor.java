package org.arraymend.tapers;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.array.Layout;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Taper;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;
import org.hipparchus.special.BesselJ;

/**
 * Taylor's circular aperture (IRE Trans. AP-8, 1960), sampled at each element's distance from the
 * centre. The aperture is the circle that the elements fill; on a lattice it is the largest that
 * fits, and the corners stay dark.
 */
public final class CircularTaylor implements Taper {
  @Override
  public String description() {
    return "Taylor's circular aperture, for flat arrays; a lattice's corners stay dark.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(DesignLevel.SETTING, TaylorZeros.NBAR);
  }

  @Override
  public double[] amplitudes(Layout layout, Settings settings, Consumer<String> warnings) {
    require(
        layout.frame().form() == Form.FLAT && !layout.isRing(),
        "The circular Taylor taper needs a flat array that fills an area.");
    double[] roots = new double[settings.integer(TaylorZeros.NBAR) + 1];
    Arrays.setAll(roots, m -> m == 0 ? 0 : rootOfJ1(m));
    var zeros = new TaylorZeros(settings, m -> roots[m]);
    double[] radii =
        layout.positions().stream()
            .mapToDouble(p -> p.minus(layout.centre()).across(layout.frame().broadside()).length())
            .toArray();
    double rim = rim(layout, Arrays.stream(radii).max().orElseThrow());
    double[] amplitudes = new double[layout.size()];
    for (int m = 0; m < zeros.nbar(); m++) {
      double term = m == 0 ? 1 : -zeros.ratioAt(m) / BesselJ.value(0, roots[m]);
      for (int n = 0; n < radii.length; n++) {
        amplitudes[n] += radii[n] <= rim ? term * BesselJ.value(0, roots[m] * radii[n] / rim) : 0;
      }
    }
    DesignLevel.warnIfMissed(layout, amplitudes, settings, zeros.causeOfMiss(), warnings);
    return amplitudes;
  }

  private static double rim(Layout layout, double farthest) {
    double width = layout.extent(layout.frame().first());
    double height = layout.extent(layout.frame().second());
    return layout
        .grid()
        .map(
            g ->
                Math.min(
                        width * g.columns() / (g.columns() - 1), height * g.rows() / (g.rows() - 1))
                    / 2)
        .orElse(farthest * (1 + 0.5 / Math.sqrt(layout.size())));
  }

  /** The zero number m of J₁ lies between mπ and (m + ½)π. */
  private static double rootOfJ1(int m) {
    return UnivariateSolverUtils.solve(
        x -> BesselJ.value(1, x), m * Math.PI, (m + 0.5) * Math.PI, 1e-12);
  }
}
