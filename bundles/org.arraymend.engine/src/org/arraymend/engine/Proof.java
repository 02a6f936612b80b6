package org.arraymend.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Bound;

/**
 * What dual solutions prove about a problem. Each part is empty where nothing is proven.
 *
 * @param level the bound on {@code Problem.levelDb}, from which the next two follow
 * @param mask a level that no weights get {@code maskDb} under
 * @param marginDb a margin that no weights pass
 * @param gainDb an efficiency or EIRP, whichever the goal maximises, that none pass at the target
 */
public record Proof(
    Optional<Bound> level, Optional<Bound> mask, OptionalDouble marginDb, OptionalDouble gainDb) {
  /** The least directivity takes time with the square of the elements, up to so many. */
  private static final int MOST_ELEMENTS = 4096;

  /** A difference beam's level is relative to its slope, so it bounds neither figure. */
  static Proof of(Problem problem, Optional<Bound> level, OptionalDouble gainDb) {
    Optional<Bound> relative = level.filter(bound -> problem.healthy().kind() == BeamKind.SUM);
    Optional<Mask> mask = problem.specifiedMask();
    if (mask.isEmpty() || relative.isEmpty()) {
      return new Proof(level, relative, OptionalDouble.empty(), gainDb);
    }
    OptionalDouble slack =
        mask.get().inDbi() ? mostDirectivityLossDb(problem) : OptionalDouble.of(0);
    OptionalDouble margin = slack.stream().map(db -> db - relative.get().levelDb()).findAny();
    return new Proof(level, Optional.empty(), margin, gainDb);
  }

  /**
   * Levels in dBi also fall with the directivity. The mean power of isotropic elements is wᴴGw,
   * with G the matrix of sinc(2π × distance), so Gershgorin's bound on G and the efficiency limit
   * say how far under the healthy directivity any weights can go.
   */
  private static OptionalDouble mostDirectivityLossDb(Problem problem) {
    AntennaArray array = problem.array();
    if (array.element().isPresent()
        || array.embeddedPatterns().isPresent()
        || array.coupling().isPresent()
        || problem.size() > MOST_ELEMENTS
        || problem.leastEfficiency() == 0) {
      return OptionalDouble.empty();
    }
    List<Vector3> positions = array.layout().positions();
    double largest =
        IntStream.range(0, problem.size())
            .mapToDouble(m -> rowSum(problem, positions, m))
            .max()
            .orElseThrow();
    double healthy = problem.healthy().pattern().directivityDbi(problem.steering()).orElseThrow();
    return OptionalDouble.of(healthy - Decibels.ofPower(problem.leastEfficiency() / largest));
  }

  private static double rowSum(Problem problem, List<Vector3> positions, int m) {
    double sum = 0;
    for (int n = 0; n < positions.size(); n++) {
      double phase = 2 * Math.PI * positions.get(n).minus(positions.get(m)).length();
      sum += problem.gain(n).abs() * (n == m ? 1 : Math.abs(Math.sin(phase)) / phase);
    }
    return sum * problem.gain(m).abs();
  }
}
