package org.arraymend.core.problem;

import java.util.List;
import java.util.Optional;
import org.arraymend.core.Weights;
import org.arraymend.core.sky.Region;

/** Everything that defines a problem. It is changed only on its way into a new one. */
final class Draft {
  HealthyArray healthy;
  Region region;
  List<Fault> faults = List.of();
  List<NullConstraint> nulls = List.of();
  Limits limits = Limits.DEFAULT;
  Optional<MaskRequirement> mask = Optional.empty();
  Optional<Band> band = Optional.empty();
  Feed feed = Feed.ELEMENT;
  Optional<Weights> calibration = Optional.empty();
  int amplitudeBits;
  List<Requirement> further = List.of();

  Draft(HealthyArray healthy, Region region) {
    this.healthy = healthy;
    this.region = region;
  }

  Draft(
      HealthyArray healthy,
      List<Fault> faults,
      List<NullConstraint> nulls,
      Limits limits,
      Region region) {
    this(healthy, region);
    this.faults = faults;
    this.nulls = nulls;
    this.limits = limits;
  }

  Draft copy() {
    var copy = new Draft(healthy, faults, nulls, limits, region);
    copy.mask = mask;
    copy.band = band;
    copy.feed = feed;
    copy.calibration = calibration;
    copy.amplitudeBits = amplitudeBits;
    copy.further = further;
    return copy;
  }
}
