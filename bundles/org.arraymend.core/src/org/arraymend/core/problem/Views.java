package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Frame;
import org.arraymend.core.sky.Sky;

/**
 * Samples a band. A change of frequency stretches an array factor, so over a wide zone every lobe
 * passes through a principal view. A narrow zone sees each lobe at one frequency only, and is
 * sampled as finely as a search for peaks would.
 */
final class Views {
  /** Frequencies for each sidelobe that slides past a fixed direction. */
  private static final int PER_LOBE = 48;

  private static final int LEAST_FINE_STEPS = 48;
  private static final int MOST_FINE_STEPS = 192;

  /**
   * Element patterns and a mask's slopes are taken at least this often, as a share of frequency.
   */
  private static final double PRINCIPAL_STEP = 0.025;

  private static final int MOST_PRINCIPAL_STEPS = 16;

  private final HealthyArray healthy;
  private final Band band;
  private final List<Sample> samples = new ArrayList<>();

  /** {@code delays} is the phase that a true time delay adds to each element at this frequency. */
  record Sample(double ratio, HealthyArray healthy, Weights delays, boolean isPrincipal) {}

  /** Every frequency but the design frequency, from the lowest up. */
  static List<Sample> of(Draft parts) {
    return new Views(
            parts.healthy, parts.band.orElseThrow(), parts.mask.isPresent(), hasNarrowLimits(parts))
        .samples;
  }

  /** Whether two problems of one healthy array have the same frequencies. */
  static boolean areAlike(Draft one, Draft other) {
    return one.band.equals(other.band)
        && one.mask.isPresent() == other.mask.isPresent()
        && hasNarrowLimits(one) == hasNarrowLimits(other);
  }

  private static boolean hasNarrowLimits(Draft parts) {
    return !parts.nulls.isEmpty()
        || !parts.further.isEmpty()
        || (parts.mask.isPresent() && parts.healthy.sky().coverage() == Sky.Coverage.CUT);
  }

  private Views(HealthyArray healthy, Band band, boolean hasMask, boolean hasNarrowLimits) {
    this.healthy = healthy;
    this.band = band;
    AntennaArray array = healthy.array();
    double span = (band.toHz() - band.fromHz()) / band.designHz();
    boolean stretchesOnly =
        !hasMask
            && array.element().isEmpty()
            && array.embeddedPatterns().isEmpty()
            && array.coupling().isEmpty()
            && array.layout().frame().form() != Frame.Form.VOLUME
            && !isOnHorizon();
    int principal =
        stretchesOnly
            ? 1
            : Math.clamp((long) Math.ceil(span / PRINCIPAL_STEP - 1e-9), 2, MOST_PRINCIPAL_STEPS);
    long wanted = Math.round(PER_LOBE * span * array.layout().width());
    int between =
        hasNarrowLimits
            ? Math.ceilDiv(Math.clamp(wanted, LEAST_FINE_STEPS, MOST_FINE_STEPS), principal)
            : 1;
    int steps = principal * between;
    for (int k = 0; k <= steps; k++) {
      double hz =
          k == steps ? band.toHz() : band.fromHz() + (band.toHz() - band.fromHz()) * k / steps;
      if (Math.abs(hz / band.designHz() - 1) > 1e-9) {
        samples.add(at(hz, k % between == 0));
      }
    }
  }

  private Sample at(double hz, boolean isPrincipal) {
    double ratio = hz / band.designHz();
    List<Vector3> positions = healthy.array().layout().positions();
    double turns = band.steeredByDelay() ? 1 - ratio : 0;
    Vector3 steering = healthy.sky().steering();
    Weights delays =
        Weights.of(
            positions.size(), n -> Complex.polar(1, 360 * turns * positions.get(n).dot(steering)));
    Weights weights = Weights.of(delays.size(), n -> healthy.weights().get(n).times(delays.get(n)));
    Direction beam = band.steeredByDelay() ? healthy.steering() : squinted(ratio);
    var there = new HealthyArray(band.arrayAtHz().apply(hz), weights, beam, healthy.kind());
    return new Sample(ratio, there, delays, isPrincipal);
  }

  /** Fixed phases keep frequency times direction cosine. A beam on the horizon only defocuses. */
  private Direction squinted(double ratio) {
    Frame frame = healthy.array().layout().frame();
    Vector3 steering = healthy.sky().steering();
    Vector3 along =
        frame.form() == Frame.Form.LINE
            ? frame.first().times(steering.dot(frame.first()))
            : steering.across(frame.broadside());
    if (frame.form() == Frame.Form.VOLUME || isOnHorizon() || along.length() < 1e-12) {
      return healthy.steering();
    }
    Vector3 moved = along.times(1 / ratio);
    require(
        moved.length() < 1,
        "At the band's lowest frequency the beam squints out of the visible region: steer by delay.");
    Vector3 rest = steering.minus(along);
    Vector3 outward = rest.length() > 1e-9 ? rest.unit() : frame.broadside();
    return Direction.of(moved.plus(outward.times(Math.sqrt(1 - moved.dot(moved)))));
  }

  private boolean isOnHorizon() {
    Frame frame = healthy.array().layout().frame();
    return frame.form() == Frame.Form.FLAT
        && healthy.sky().coverage() == Sky.Coverage.CUT
        && Math.abs(healthy.sky().steering().dot(frame.broadside())) < 1e-6;
  }
}
