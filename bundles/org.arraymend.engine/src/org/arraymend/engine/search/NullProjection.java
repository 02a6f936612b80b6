package org.arraymend.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arraymend.core.problem.Drive;
import org.arraymend.numerics.Vectors;

/**
 * Moves weights to the nearest that radiate nothing in some directions. A deep null is a thin ridge
 * that heuristics climb poorly; with this they search along it.
 */
final class NullProjection {
  /** An equation that keeps less than this share of its length repeats the others. */
  private static final double REPEATED = 1e-7;

  private final Drive[] drives;
  private final List<Normal> normals = new ArrayList<>();

  /** Each response is the real and the imaginary parts of the drives' fields in one direction. */
  NullProjection(Drive[] drives, List<double[][]> responses) {
    this.drives = drives;
    responses.forEach(this::add);
    long variables = drives.length + Arrays.stream(drives).filter(Drive::phaseIsFree).count();
    // With so many nulls, most projections would be far from the point, or no beam at all.
    if (2L * normals.size() > variables) {
      normals.clear();
    }
  }

  /** This projection with one more direction, however many it has. */
  NullProjection holding(double[][] response) {
    var more = new NullProjection(drives, List.of());
    more.normals.addAll(normals);
    more.add(response);
    return more;
  }

  /** An amplitude at a fixed phase that comes out negative becomes zero, and spoils the nulls. */
  void apply(double[] along, double[] across) {
    if (!normals.isEmpty()) {
      removeNormals(along, across);
      for (int k = 0; k < along.length; k++) {
        along[k] = drives[k].phaseIsFree() ? along[k] : Math.max(0, along[k]);
      }
    }
  }

  private double[] quadrature(double[] parts, int sign) {
    double[] coefficients = new double[parts.length];
    Arrays.setAll(coefficients, k -> drives[k].phaseIsFree() ? sign * parts[k] : 0);
    return coefficients;
  }

  private void add(double[][] response) {
    double[] re = response[0];
    double[] im = response[1];
    double scale = new Normal(re, im).length();
    add(new Normal(re.clone(), quadrature(im, -1)), scale);
    add(new Normal(im.clone(), quadrature(re, 1)), scale);
  }

  /** Gram and Schmidt's method, twice over so that rounding leaves the normals orthogonal. */
  private void add(Normal normal, double scale) {
    removeNormals(normal.along(), normal.across());
    removeNormals(normal.along(), normal.across());
    double length = normal.length();
    if (length > REPEATED * scale) {
      Vectors.scale(normal.along(), 1 / length);
      Vectors.scale(normal.across(), 1 / length);
      normals.add(normal);
    }
  }

  private void removeNormals(double[] along, double[] across) {
    for (Normal normal : normals) {
      normal.addTo(along, across, -normal.dot(along, across));
    }
  }
}
