package org.arraymend.plots.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A pattern at one frequency. Its raw levels are 10 log |F|², which no scale has moved yet. */
final class Radiation {
  private final Problem view;
  private final Pattern pattern;
  private final double frequencyHz;
  private volatile @Nullable Vector3 main;
  private volatile @Nullable OptionalDouble directivityDbi;

  /** {@code view} is the problem at that frequency, which is NaN without a band. */
  Radiation(Problem view, Pattern pattern, double frequencyHz) {
    this.view = view;
    this.pattern = pattern;
    this.frequencyHz = frequencyHz;
  }

  Problem view() {
    return view;
  }

  Pattern pattern() {
    return pattern;
  }

  double frequencyHz() {
    return frequencyHz;
  }

  double[] rawDb(List<Vector3> directions) {
    return Arrays.stream(pattern.powers(directions)).map(Decibels::ofPower).toArray();
  }

  /** The raw level of its beam. */
  double beamDb() {
    return Decibels.ofPower(pattern.field(main()).power());
  }

  /** The raw level of an isotropic radiator of the same power; NaN where only a cut is known. */
  double isotropicDb() {
    OptionalDouble known = directivityDbi;
    if (known == null) {
      known = pattern.directivityDbi(main());
      directivityDbi = known;
    }
    return beamDb() - known.orElse(Double.NaN);
  }

  /** The raw level that is 0 dB on a scale. */
  double zeroDb(Scale scale, HealthyArray healthy) {
    return switch (scale) {
      case OWN_BEAM -> beamDb();
      case DIRECTIVITY -> isotropicDb();
      case FULL_DRIVE ->
          Decibels.ofPower(
              healthy.pattern().field(healthy.mainDirection(healthy.pattern())).power());
    };
  }

  private Vector3 main() {
    Vector3 known = main;
    if (known == null) {
      known = view.healthy().mainDirection(pattern);
      main = known;
    }
    return known;
  }
}
