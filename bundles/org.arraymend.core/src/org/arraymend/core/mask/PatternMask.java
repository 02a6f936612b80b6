package org.arraymend.core.mask;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.sky.Beam;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.sky.Sky;

/** A corridor about a pattern. Levels are relative to that pattern's peak. */
final class PatternMask implements Mask {
  /** The lower limit follows the pattern down to here. */
  private static final double COVERAGE_DB = -6;

  /**
   * Under that it falls away over so many dB. The coverage has no edge that could be sampled, so
   * its worst direction must not lie on one.
   */
  private static final double FADE_DB = 1;

  /** The skirt joins the sidelobe level in a bend of about so many dB, for the same reason. */
  private static final double BEND_DB = 0.1;

  /** The upper limit's floor where the pattern has no sidelobe. */
  private static final double DEEPEST_DB = -60;

  private final Pattern pattern;
  private final double toleranceDb;
  private final double peakPower;
  private final double sidelobeDb;

  PatternMask(Sky sky, Pattern pattern, double toleranceDb) {
    require(
        toleranceDb > 0 && toleranceDb <= 20,
        "The tolerance about the healthy pattern must be above 0 and at most 20 dB, not %s dB.",
        toleranceDb);
    this.pattern = pattern;
    this.toleranceDb = toleranceDb;
    Beam beam = sky.beamOf(pattern);
    peakPower = beam.peak().power();
    double sidelobe = Decibels.ofPower(beam.sidelobe().map(Peak::power).orElse(0.0) / peakPower);
    // The ripples of a shaped beam may count as sidelobes, and are no floor for the rest.
    sidelobeDb = Math.clamp(sidelobe, DEEPEST_DB, COVERAGE_DB);
  }

  @Override
  public String name() {
    return "healthy";
  }

  @Override
  public String key() {
    return "healthy " + toleranceDb;
  }

  @Override
  public boolean inDbi() {
    return false;
  }

  @Override
  public boolean hasLowerLimit() {
    return true;
  }

  @Override
  public List<Part> parts(Sky sky) {
    return List.of(
        new Part(false, direction -> true, List.of(), d -> levelsDb(d, false)),
        new Part(true, this::isCovered, List.of(), d -> levelsDb(d, true)));
  }

  @Override
  public boolean isKeptBy(Sky sky, UnaryOperator<Vector3> reflection) {
    return false;
  }

  private boolean isCovered(Vector3 direction) {
    return Decibels.ofPower(pattern.field(direction).power() / peakPower) >= COVERAGE_DB - FADE_DB;
  }

  private double[] levelsDb(List<Vector3> directions, boolean lower) {
    return Arrays.stream(pattern.powers(directions))
        .map(power -> Decibels.ofPower(power / peakPower))
        .map(level -> lower ? lowerDb(level) : upperDb(level))
        .toArray();
  }

  private double upperDb(double levelDb) {
    double apart = Math.abs(levelDb - sidelobeDb);
    return Math.max(levelDb, sidelobeDb)
        + BEND_DB * Math.log1p(Math.exp(-apart / BEND_DB))
        + toleranceDb;
  }

  private double lowerDb(double levelDb) {
    double faded = Math.max(0, COVERAGE_DB - levelDb) / FADE_DB;
    return levelDb - toleranceDb - 3 * faded * faded;
  }
}
