package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.sky.Beam;
import org.arraymend.core.sky.Region;
import org.arraymend.core.sky.Sky;
import org.jspecify.annotations.Nullable;

/** An array as it was designed: its weights and its beam. Many failure cases can share one. */
public final class HealthyArray {
  private final AntennaArray array;
  private final Weights weights;
  private final Direction steering;
  private final Sky sky;
  private final Pattern pattern;
  private final Weights steeringPhases;
  private volatile @Nullable Beam beam;
  private volatile @Nullable Region region;

  /** Takes weights as the hardware gets them, with their steering phases, and normalises them. */
  public HealthyArray(AntennaArray array, Weights weights, Direction steering) {
    require(weights.isFinite(), "The healthy weights must be finite numbers.");
    require(weights.largestAmplitude() > 0, "The healthy weights are all zero.");
    this.array = array;
    this.weights = weights.normalized();
    this.steering = steering;
    sky = Sky.of(array, steering);
    pattern = array.pattern(this.weights);
    steeringPhases = array.steered(Weights.of(array.size(), n -> Complex.ONE), steering.vector());
    require(
        pattern.field(steering.vector()).abs() > 1e-9 * responseNorm(),
        "The healthy array radiates nothing in the steering direction, %s.",
        steering);
  }

  /** Steers a taper: weights that do not yet hold the steering phases. */
  public static HealthyArray tapered(AntennaArray array, Weights taper, Direction steering) {
    return new HealthyArray(array, array.steered(taper, steering.vector()), steering);
  }

  public AntennaArray array() {
    return array;
  }

  /** With steering phases, at largest amplitude 1. */
  public Weights weights() {
    return weights;
  }

  public Direction steering() {
    return steering;
  }

  public Sky sky() {
    return sky;
  }

  public Pattern pattern() {
    return pattern;
  }

  /** The main lobe and the highest sidelobe, measured on first use. */
  public Beam beam() {
    Beam known = beam;
    if (known == null) {
      known = sky.beamOf(pattern);
      beam = known;
    }
    return known;
  }

  /** The region that the main lobe fills, out to its first minima. */
  public Region region() {
    Region known = region;
    if (known == null) {
      known = sky.regionOf(pattern);
      region = known;
    }
    return known;
  }

  /** An element that the taper leaves dark has no phase of its own, so it takes the steering's. */
  double phaseDeg(int index) {
    return (weights.get(index).abs() > 0 ? weights : steeringPhases).get(index).phaseDeg();
  }

  /** Files give patterns in any unit, so "nothing" is relative to the elements' own fields. */
  private double responseNorm() {
    double largest = 0;
    double[] re = new double[array.size()];
    double[] im = new double[array.size()];
    for (var direction : List.of(steering.vector(), sky.cuts().getFirst().at(45))) {
      array.response(direction, re, im);
      largest = Math.max(largest, Math.sqrt(Weights.of(re, im).power()));
    }
    return largest;
  }
}
