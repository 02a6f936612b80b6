package org.arraymend.core.array;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.numerics.Parallel;
import org.arraymend.numerics.PhasorSum;
import org.jspecify.annotations.Nullable;

/** The far field of an array under given weights. Directions are unit vectors. Immutable. */
public final class Pattern {
  private static final int DIRECTIONS_PER_TASK = 256;

  private final AntennaArray array;
  private final double[] currentRe;
  private final double[] currentIm;
  private final PhasorSum.Series arrayFactor;
  private final @Nullable BiConsumer<List<Vector3>, double[]> rating;

  Pattern(AntennaArray array, Weights currents) {
    this.array = array;
    currentRe = currents.re();
    currentIm = currents.im();
    arrayFactor = array.phasors().series(currentRe, currentIm);
    rating = null;
  }

  private Pattern(Pattern same, BiConsumer<List<Vector3>, double[]> rating) {
    array = same.array;
    currentRe = same.currentRe;
    currentIm = same.currentIm;
    arrayFactor = same.arrayFactor;
    this.rating = rating;
  }

  /**
   * This pattern with its {@link #powers} rewritten in place by a smooth function of direction and
   * power, so that a zone's search for peaks finds where it is worst against a limit.
   *
   * @since 1.1
   */
  public Pattern rated(BiConsumer<List<Vector3>, double[]> rating) {
    return new Pattern(this, rating);
  }

  /** F in one direction. */
  public Complex field(Vector3 direction) {
    double[] re = new double[1];
    double[] im = new double[1];
    fields(List.of(direction), re, im);
    return new Complex(re[0], im[0]);
  }

  /** Writes F for direction k to re[k] and im[k]: much faster than one call for each. */
  public void fields(List<Vector3> directions, double[] re, double[] im) {
    if (array.embeddedPatterns().isPresent()) {
      embeddedFields(directions, re, im);
      return;
    }
    arrayFactor(directions, re, im);
    if (array.element().isPresent()) {
      ElementPattern element = array.element().get();
      for (int k = 0; k < directions.size(); k++) {
        Complex field = element.field(directions.get(k)).times(new Complex(re[k], im[k]));
        re[k] = field.re();
        im[k] = field.im();
      }
    }
  }

  /** |F|² in each direction. */
  public double[] powers(List<Vector3> directions) {
    double[] re = new double[directions.size()];
    double[] im = new double[directions.size()];
    fields(directions, re, im);
    for (int k = 0; k < re.length; k++) {
      re[k] = re[k] * re[k] + im[k] * im[k];
    }
    if (rating != null) {
      rating.accept(directions, re);
    }
    return re;
  }

  /** The level in each direction, in dB relative to the field toward {@code reference}. */
  public double[] levelsDb(List<Vector3> directions, Vector3 reference) {
    double referencePower = field(reference).power();
    double[] levels = powers(directions);
    for (int k = 0; k < levels.length; k++) {
      levels[k] = Decibels.ofPower(levels[k] / referencePower);
    }
    return levels;
  }

  /** Directivity over the whole sphere, in dBi; empty where the field is known on one cut only. */
  public OptionalDouble directivityDbi(Vector3 direction) {
    if (array.onlyCut().isPresent()) {
      return OptionalDouble.empty();
    }
    double mean =
        array.element().isEmpty() && array.embeddedPatterns().isEmpty()
            ? MeanPower.ofIsotropic(array.layout(), currentRe, currentIm)
            : MeanPower.byQuadrature(array.layout(), this::totalPowers);
    return OptionalDouble.of(Decibels.ofPower(field(direction).power() / mean));
  }

  /** Patterns are equal where the same array carries the same currents. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pattern that
        && array == that.array
        && rating == that.rating
        && Arrays.equals(currentRe, that.currentRe)
        && Arrays.equals(currentIm, that.currentIm);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(currentRe) + Arrays.hashCode(currentIm);
  }

  private double[] totalPowers(List<Vector3> directions) {
    if (array.element().isEmpty()) {
      double[] total = powers(directions);
      Optional<EmbeddedPatterns> cross = array.embeddedPatterns().flatMap(e -> e.crossPolar());
      if (cross.isPresent()) {
        Weights currents = Weights.of(currentRe, currentIm);
        double[] other =
            array.withEmbeddedPatterns(cross.get()).pattern(currents).powers(directions);
        Arrays.setAll(total, k -> total[k] + other[k]);
      }
      return total;
    }
    double[] re = new double[directions.size()];
    double[] im = new double[directions.size()];
    arrayFactor(directions, re, im);
    for (int k = 0; k < re.length; k++) {
      re[k] = (re[k] * re[k] + im[k] * im[k]) * array.element().get().totalPower(directions.get(k));
    }
    return re;
  }

  private void arrayFactor(List<Vector3> directions, double[] re, double[] im) {
    double[][] uvw = AntennaArray.coordinates(directions);
    arrayFactor.evaluate(uvw[0], uvw[1], uvw[2], re, im);
  }

  private void embeddedFields(List<Vector3> directions, double[] re, double[] im) {
    Parallel.range(
        directions.size(),
        DIRECTIONS_PER_TASK,
        (from, to) -> {
          double[] rowRe = new double[currentRe.length];
          double[] rowIm = new double[currentRe.length];
          for (int k = from; k < to; k++) {
            array.response(directions.get(k), rowRe, rowIm);
            re[k] = 0;
            im[k] = 0;
            for (int n = 0; n < rowRe.length; n++) {
              re[k] += currentRe[n] * rowRe[n] - currentIm[n] * rowIm[n];
              im[k] += currentRe[n] * rowIm[n] + currentIm[n] * rowRe[n];
            }
          }
        });
  }
}
