package org.arraymend.numerics;

import java.util.Arrays;
import java.util.Optional;
import org.arraymend.numerics.PhasorKernel.Block;
import org.jspecify.annotations.Nullable;

/**
 * Sums Σ cₙ exp(j2π pₙ·d) over fixed points pₙ, for many vectors d. Safe to share among threads.
 *
 * <p>Points that follow each other at one step, as along a lattice's rows, form a run. A run is a
 * polynomial in the step's phasor, so it needs one sine and cosine and not one for each point. Many
 * points and many vectors go through a non-uniform FFT instead. The choice depends on the points
 * and on the vectors of one call, never on earlier calls.
 */
public final class PhasorSum {
  /** The most by which a sum through the FFT misses, as a share of Σ|cₙ|. */
  public static final double TRANSFORM_ERROR = 1e-7;

  /** Interpolating a table costs about as much as so many terms of a run, for each layer. */
  private static final int TERMS_PER_LOOKUP = 200;

  /** Making a table costs about as much as so many terms, for each place of its grid. */
  private static final int TERMS_PER_PLACE = 400;

  /** A scan or a climb asks for its directions in many calls, which share one table. */
  private static final int CALLS_PER_TABLE = 24;

  /** Fewer vectors are always summed exactly: a null's depth is read from a single one. */
  private static final int LEAST_FOR_TABLE = 8;

  private static final int BLOCK = 256;
  private static final int TERMS_PER_TASK = 200_000;

  /** Rounding errors grow along a run. */
  private static final int LONGEST_RUN = 64;

  /** A sine and cosine cost about as much as so many terms of a run. */
  private static final int TERMS_PER_TURN = 6;

  private static final PhasorKernel PLAIN = new PlainPhasors();
  private static final WarmSwitch<PhasorKernel> KERNELS =
      new WarmSwitch<>(PLAIN, () -> new VectorPhasors(), PhasorSum::exercise, 1_000_000_000);

  private final double[][] xyz;
  private final double[] step = new double[3];

  /** Where each run starts, and then the number of points. */
  private final int[] runs;

  private volatile @Nullable Plan plan;

  /** The grid for unit vectors, once it has been looked for. */
  private record Plan(Optional<Gridding> gridding) {}

  /** Takes the points' coordinates. */
  public PhasorSum(double[] x, double[] y, double[] z) {
    xyz = new double[][] {x.clone(), y.clone(), z.clone()};
    double reach = 0;
    for (int axis = 0; axis < 3; axis++) {
      step[axis] = x.length < 2 ? 0 : xyz[axis][1] - xyz[axis][0];
      for (double coordinate : xyz[axis]) {
        reach = Math.max(reach, Math.abs(coordinate));
      }
    }
    // One difference carries the rounding of its ends; over the first run that is shared out.
    int steps = runLength(0, 1e-9) - 1;
    for (int axis = 0; axis < 3 && steps > 0; axis++) {
      step[axis] = (xyz[axis][steps] - xyz[axis][0]) / steps;
    }
    int[] starts = new int[x.length + 1];
    int count = 0;
    for (int n = 0; n < x.length; n += runLength(n, 4 * Math.ulp(reach))) {
      starts[count++] = n;
    }
    starts[count] = x.length;
    runs = Arrays.copyOf(starts, count + 1);
  }

  /** The sum with these coefficients, which must not change afterwards. */
  public Series series(double[] cRe, double[] cIm) {
    return new Series(new Complexes(cRe, cIm));
  }

  /** The sums at each d = (u[k], v[k], w[k]), and their adjoint, for many sets of coefficients. */
  public FixedSum at(double[] u, double[] v, double[] w) {
    double longest = 1;
    for (int k = 0; k < u.length; k++) {
      longest = Math.max(longest, Math.sqrt(u[k] * u[k] + v[k] * v[k] + w[k] * w[k]));
    }
    // The exact adjoint has no runs to gain from.
    double terms = (terms() + (1.0 + TERMS_PER_TURN) * xyz[0].length) / 2;
    Optional<Gridding> gridding =
        (terms > TERMS_PER_LOOKUP ? Gridding.of(xyz, longest) : Optional.<Gridding>empty())
            .filter(grid -> pays(grid, terms, u.length));
    if (gridding.isEmpty()) {
      return new Exact(this, new PhasorSum(u, v, w));
    }
    var transform = new NonuniformFft(gridding.get());
    transform.moveTo(u, v, w);
    return transform;
  }

  /** Writes the exact sum for each d = (u[k], v[k], w[k]) to re[k] and im[k]. */
  public void evaluate(
      double[] cRe, double[] cIm, double[] u, double[] v, double[] w, double[] re, double[] im) {
    int terms = terms();
    // On sines alone, the compiler's vectors from the plain loops are the faster.
    boolean hasRuns = xyz[0].length >= 2 * runs.length;
    Parallel.range(
        u.length,
        BLOCK * Math.max(1, TERMS_PER_TASK / BLOCK / terms),
        (from, to) -> {
          for (int at = from; at < to; at += BLOCK) {
            var block = new Block(Math.min(BLOCK, to - at));
            System.arraycopy(u, at, block.uvw[0], 0, block.count);
            System.arraycopy(v, at, block.uvw[1], 0, block.count);
            System.arraycopy(w, at, block.uvw[2], 0, block.count);
            boolean vector = hasRuns && block.count >= Block.PADDING;
            sum(vector ? KERNELS.kernelFor((long) terms * block.count) : PLAIN, cRe, cIm, block);
            System.arraycopy(block.sumRe, 0, re, at, block.count);
            System.arraycopy(block.sumIm, 0, im, at, block.count);
          }
        });
  }

  /** Writes each point's exp(j2π pₙ·d) for d = (u, v, w) to re[n] and im[n]. */
  public void phasors(double u, double v, double w, double[] re, double[] im) {
    PLAIN.turn(u, v, w, xyz, xyz[0].length, re, im);
  }

  /** exp(j2π f x) for each x. */
  static Complexes turns(double frequency, double[] x) {
    var phasors = new Complexes(x.length);
    PLAIN.turn(frequency, 0, 0, new double[][] {x, x, x}, x.length, phasors.re(), phasors.im());
    return phasors;
  }

  void sum(PhasorKernel kernel, double[] cRe, double[] cIm, Block block) {
    kernel.turn(step[0], step[1], step[2], block.uvw, block.count, block.stepRe, block.stepIm);
    for (int run = 0; run + 1 < runs.length; run++) {
      int n = runs[run];
      kernel.turn(
          xyz[0][n], xyz[1][n], xyz[2][n], block.uvw, block.count, block.startRe, block.startIm);
      kernel.addRun(cRe, cIm, n, runs[run + 1] - n, block);
    }
  }

  /** The cost of one exact sum. */
  private int terms() {
    return xyz[0].length + TERMS_PER_TURN * runs.length;
  }

  private Optional<Gridding> gridding() {
    Plan known = plan;
    if (known == null) {
      known = new Plan(Gridding.of(xyz, 1));
      plan = known;
    }
    return known.gridding();
  }

  private static boolean pays(Gridding grid, double terms, double vectors) {
    double perLayer = vectors * TERMS_PER_LOOKUP + (double) TERMS_PER_PLACE * grid.shape().places();
    return vectors * terms > grid.layers() * perLayer;
  }

  private int runLength(int first, double tolerance) {
    int length = 1;
    while (length < LONGEST_RUN && first + length < xyz[0].length) {
      for (int axis = 0; axis < 3; axis++) {
        double miss = xyz[axis][first + length] - xyz[axis][first] - length * step[axis];
        if (Math.abs(miss) > tolerance) {
          return length;
        }
      }
      length++;
    }
    return length;
  }

  private static void exercise(PhasorKernel kernel) {
    var block = new Block(BLOCK);
    double[] c = new double[16];
    for (int length = 1; length <= c.length; length *= 2) {
      kernel.turn(1, 2, 3, block.uvw, block.count, block.startRe, block.startIm);
      kernel.addRun(c, c, 0, length, block);
    }
  }

  /** A sum of fixed coefficients, which keeps its table. Safe to share among threads. */
  public final class Series {
    private final Complexes coefficients;
    private volatile @Nullable TabulatedSum table;

    private Series(Complexes coefficients) {
      this.coefficients = coefficients;
    }

    /** Writes the sum for each d = (u[k], v[k], w[k]) to re[k] and im[k], by the faster way. */
    public void evaluate(double[] u, double[] v, double[] w, double[] re, double[] im) {
      double[][] uvw = {u, v, w};
      Optional<Gridding> grid =
          u.length >= LEAST_FOR_TABLE && terms() > 2 * TERMS_PER_LOOKUP
              ? gridding()
              : Optional.empty();
      if (grid.isPresent()
          && pays(grid.get(), terms(), (double) CALLS_PER_TABLE * u.length)
          && grid.get().reaches(uvw)) {
        table(grid.get()).evaluate(uvw, new Complexes(re, im));
      } else {
        PhasorSum.this.evaluate(coefficients.re(), coefficients.im(), u, v, w, re, im);
      }
    }

    /** Two threads may both make it. A lock could hang a thread that helps with others' loops. */
    private TabulatedSum table(Gridding grid) {
      TabulatedSum known = table;
      if (known == null) {
        known = new TabulatedSum(grid, coefficients);
        table = known;
      }
      return known;
    }
  }

  /** The adjoint is the same sum with points and vectors exchanged, and the parts swapped. */
  private record Exact(PhasorSum points, PhasorSum vectors) implements FixedSum {
    @Override
    public void evaluate(double[] cRe, double[] cIm, double[] re, double[] im) {
      points.evaluate(cRe, cIm, vectors.xyz[0], vectors.xyz[1], vectors.xyz[2], re, im);
    }

    @Override
    public void adjoint(double[] yRe, double[] yIm, double[] re, double[] im) {
      vectors.evaluate(yIm, yRe, points.xyz[0], points.xyz[1], points.xyz[2], im, re);
    }
  }
}
