package org.arraymend.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Layout;
import org.arraymend.formats.MeasuredField;
import org.arraymend.report.Numbers;

/** Why a near-field scan cannot be trusted, however well it is fitted. */
final class ScanDoubts {
  /** In wavelengths. Nearer to an element, its reactive field and its size matter. */
  private static final double LEAST_DISTANCE = 1;

  private ScanDoubts() {}

  static List<String> of(MeasuredField field, Layout layout, Evidence evidence) {
    List<String> doubts = new ArrayList<>();
    if (!field.isNear()) {
      return doubts;
    }
    double nearest = Double.POSITIVE_INFINITY;
    int element = 0;
    for (Vector3 probe : field.points()) {
      for (int n = 0; n < layout.size(); n++) {
        double distance = probe.minus(layout.positions().get(n)).length();
        element = distance < nearest ? n : element;
        nearest = Math.min(nearest, distance);
      }
    }
    if (nearest < LEAST_DISTANCE - 1e-3) {
      doubts.add(
          "The probe is too close, "
              + Numbers.fixed(nearest, 2)
              + " wavelengths from element "
              + (element + 1)
              + ", where an element's far-field pattern does not hold: check the unit of the"
              + " positions, or scan at least 1 wavelength away, and better 3.");
    }
    if (field.hasPhase() && fitsConjugated(evidence)) {
      doubts.add(
          "The scan fits the healthy array better with its phase negated: give the phase for the"
              + " time factor exp(+jωt).");
    }
    return doubts;
  }

  /** Whether the conjugate samples leave under half as much of the healthy field unexplained. */
  private static boolean fitsConjugated(Evidence evidence) {
    double[] measured = evidence.measured();
    double[] conjugate = new double[measured.length];
    Arrays.setAll(conjugate, k -> k % 2 == 0 ? measured[k] : -measured[k]);
    double[] healthy = evidence.healthy();
    double total = Samples.power(measured) * Samples.power(healthy);
    return total - Samples.dot(healthy, conjugate).power()
        < (total - Samples.dot(healthy, measured).power()) / 2 - 1e-9 * total;
  }
}
