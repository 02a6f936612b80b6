package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import org.arraymend.core.Vector3;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.sky.Sky;

/** Derives a problem's requirements, reference, features and key from its parts. */
final class Specification {
  /** Samples for each sidelobe's width in the mean over a shaped beam's coverage. */
  private static final double COVERAGE_SAMPLES = 3;

  private Specification() {}

  static List<Requirement> requirements(Draft parts, Problem problem) {
    List<Requirement> all = new ArrayList<>();
    all.add(parts.mask.isPresent() ? parts.mask.get() : new FlatSidelobes());
    if (parts.healthy.kind() != BeamKind.SUM) {
      all.add(BoresightNull.of(problem));
    }
    parts.nulls.forEach(constraint -> all.add(new NullRequirement(constraint)));
    all.addAll(parts.further);
    if (Double.isFinite(parts.limits.maxEfficiencyLossDb())) {
      all.add(new LossLimit(false, parts.limits.maxEfficiencyLossDb()));
    }
    if (Double.isFinite(parts.limits.maxEirpLossDb())) {
      all.add(new LossLimit(true, parts.limits.maxEirpLossDb()));
    }
    return List.copyOf(all);
  }

  static Set<Feature> features(Draft parts) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    for (Feature feature : Feature.values()) {
      boolean present =
          switch (feature) {
            case MASK -> parts.mask.isPresent();
            case SHAPED_BEAM -> isShaped(parts);
            case DIFFERENCE_BEAM -> parts.healthy.kind() != BeamKind.SUM;
            case BAND -> parts.band.isPresent();
            case SUBARRAY_FEED -> parts.feed.kind() != Feed.Kind.ELEMENT;
            case CALIBRATION -> parts.calibration.isPresent();
            case AMPLITUDE_BITS -> parts.amplitudeBits > 0;
            case FURTHER_REQUIREMENT -> !parts.further.isEmpty();
          };
      if (present) {
        features.add(feature);
      }
    }
    return features;
  }

  static String key(Draft parts, List<Requirement> requirements) {
    var key = new StringJoiner("\n");
    requirements.forEach(requirement -> key.add(requirement.key()));
    key.add(parts.healthy.kind().name()).add("amplitude bits " + parts.amplitudeBits);
    key.add(parts.feed.kind().name() + parts.feed.subarrays());
    parts.band.ifPresent(
        b -> key.add(b.fromHz() + " " + b.toHz() + " " + b.designHz() + " " + b.steeredByDelay()));
    parts.calibration.ifPresent(
        gains -> {
          for (int n = 0; n < gains.size(); n++) {
            key.add(
                Math.round(1e6 * gains.get(n).re()) + " " + Math.round(1e6 * gains.get(n).im()));
          }
        });
    return key.toString();
  }

  static Reference reference(Draft parts) {
    if (!isShaped(parts)) {
      return parts.healthy.reference();
    }
    List<Vector3> coverage = samples(parts.mask.orElseThrow().mask(), parts.healthy.sky(), true);
    return new Reference(
        Reference.Kind.COVERAGE,
        coverage,
        Collections.nCopies(coverage.size(), 1.0 / coverage.size()));
  }

  /** Refuses a mask that does not suit the array. */
  static MaskRequirement under(Mask mask, boolean liftedInRegion, HealthyArray healthy) {
    Sky sky = healthy.sky();
    require(
        !samples(mask, sky, false).isEmpty()
            && (!mask.hasLowerLimit() || !samples(mask, sky, true).isEmpty()),
        "The mask %s covers no direction in which this array is evaluated.",
        mask.name());
    require(
        !mask.hasLowerLimit() || healthy.kind() == BeamKind.SUM,
        "A difference beam takes a mask of upper limits alone, and %s has lower ones.",
        mask.name());
    OptionalDouble offset =
        mask.inDbi()
            ? healthy.pattern().directivityDbi(healthy.mainDirection(healthy.beam()))
            : OptionalDouble.of(0);
    require(
        offset.isPresent(),
        "The mask %s is in dBi, and patterns that are known on one cut give no directivity.",
        mask.name());
    return new MaskRequirement(mask, liftedInRegion, offset.getAsDouble());
  }

  static void checkNulls(Draft parts) {
    require(
        parts.nulls.size() <= Problem.MAX_NULLS,
        "%d nulls are past the limit of %d.",
        parts.nulls.size(),
        Problem.MAX_NULLS);
    Sky sky = parts.healthy.sky();
    if (parts.healthy.array().onlyCut().isPresent()) {
      for (NullConstraint constraint : parts.nulls) {
        require(
            sky.sector(constraint.from(), constraint.to()).samples(1).stream()
                .allMatch(sky::covers),
            "The null %s lies off the cut on which the element patterns are known.",
            constraint.place());
      }
    }
  }

  private static boolean isShaped(Draft parts) {
    return parts.mask.isPresent() && parts.mask.get().mask().hasLowerLimit();
  }

  private static List<Vector3> samples(Mask mask, Sky sky, boolean lower) {
    return mask.parts(sky).stream()
        .filter(part -> part.isLower() == lower)
        .flatMap(
            part ->
                sky
                    .where(part.covers(), part.edges())
                    .samples(lower ? COVERAGE_SAMPLES : 0.5)
                    .stream())
        .toList();
  }
}
