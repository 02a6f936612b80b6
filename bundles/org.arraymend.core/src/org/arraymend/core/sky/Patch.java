package org.arraymend.core.sky;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Pattern;
import org.arraymend.numerics.Parallel;
import org.jspecify.annotations.Nullable;

/** An area of directions. Peaks on its boundary are left to arcs. */
final class Patch implements Piece {
  /** A mesh that is too large to keep is scanned in strips, which overlap by a row. */
  private static final int ROWS_PER_STRIP = 126;

  private static final int CLIMBS_PER_TASK = 512;

  private final Chart chart;
  private final Span a;
  private final Span b;
  private final Predicate<Vector3> inside;
  private final Mesh mesh;
  private volatile boolean @Nullable [][] selected;

  /** The directions within the ranges of a chart's two coordinates that meet a condition. */
  Patch(Chart chart, Span a, Span b, Predicate<Vector3> inside) {
    this(chart, a, b, inside, new Mesh(chart, a, b, inside));
  }

  private Patch(Chart chart, Span a, Span b, Predicate<Vector3> inside, Mesh mesh) {
    this.chart = chart;
    this.a = a;
    this.b = b;
    this.inside = inside;
    this.mesh = mesh;
  }

  Patch where(Predicate<Vector3> condition) {
    return new Patch(chart, a, b, inside.and(condition), mesh);
  }

  @Override
  public List<Vector3> samples(double perLobe) {
    int rows = a.steps(perLobe);
    int columns = b.steps(perLobe);
    List<Vector3> samples = new ArrayList<>();
    for (int i = 0; i <= rows; i++) {
      for (int j = 0; j <= columns; j++) {
        Vector3 direction = chart.at(a.at(i, rows), b.at(j, columns));
        if (inside.test(direction)) {
          samples.add(direction);
        }
      }
    }
    return samples;
  }

  @Override
  public List<Candidate> scan(Pattern pattern) {
    List<Candidate> found = new ArrayList<>();
    int height = mesh.keeps() ? mesh.rows() : ROWS_PER_STRIP;
    for (int from = 0; from < mesh.rows(); from += height) {
      int to = Math.min(mesh.rows(), from + height);
      Mesh.Strip strip =
          mesh.keeps()
              ? new Mesh.Strip(0, mesh.powers(pattern), selected())
              : mesh.strip(pattern, inside, Math.max(0, from - 1), Math.min(mesh.rows(), to + 1));
      for (int i = from; i < to; i++) {
        addSummits(strip, i - strip.first(), found);
      }
    }
    return found;
  }

  @Override
  public List<Peak> refine(Pattern pattern, List<Candidate> candidates) {
    Peak[] peaks = new Peak[candidates.size()];
    Parallel.range(
        peaks.length,
        CLIMBS_PER_TASK,
        (from, to) -> {
          List<Climb> climbs =
              candidates.subList(from, to).stream()
                  .map(start -> new Climb(chart, start, mesh.cellA(), mesh.cellB()))
                  .toList();
          Climb.all(pattern, climbs, inside);
          for (int c = from; c < to; c++) {
            peaks[c] = climbs.get(c - from).best();
          }
        });
    return Arrays.stream(peaks).filter(peak -> inside.test(peak.direction())).toList();
  }

  private boolean[][] selected() {
    boolean[][] known = selected;
    if (known == null) {
      known = mesh.select(inside);
      selected = known;
    }
    return known;
  }

  private void addSummits(Mesh.Strip strip, int i, List<Candidate> found) {
    double[][] power = strip.power();
    boolean[][] counts = strip.counts();
    double[] row = power[i];
    for (int j = 0; j < row.length; j++) {
      // Most points fail on their own row.
      boolean lower =
          (j > 0 && row[j - 1] > row[j] && counts[i][j - 1])
              || (j + 1 < row.length && row[j + 1] > row[j] && counts[i][j + 1]);
      if (!lower && counts[i][j] && row[j] > 0 && isSummit(power, counts, i, j)) {
        found.add(mesh.candidate(strip.first() + i, j, row[j]));
      }
    }
  }

  private static boolean isSummit(double[][] power, boolean[][] counts, int i, int j) {
    for (int m = Math.max(0, i - 1); m <= Math.min(power.length - 1, i + 1); m++) {
      for (int n = Math.max(0, j - 1); n <= Math.min(power[m].length - 1, j + 1); n++) {
        if (power[m][n] > power[i][j] && counts[m][n]) {
          return false;
        }
      }
    }
    return true;
  }
}
