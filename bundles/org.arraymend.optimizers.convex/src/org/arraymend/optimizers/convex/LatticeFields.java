package org.arraymend.optimizers.convex;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.numerics.Parallel;
import org.arraymend.numerics.PhasorSum;
import org.arraymend.numerics.Products;
import org.arraymend.numerics.Vectors;

/**
 * Fields of like elements on a lattice, without a stored matrix. The product of two responses
 * depends only on the difference or the sum of their places, so the Gram matrix is Toeplitz plus
 * Hankel, and its entries are moments of the directions. The cost of those grows with the number of
 * elements and not with its square, and unlike an FFT they take directions anywhere.
 */
final class LatticeFields implements Fields.Explicit {
  private static final int DIRECTIONS_PER_PRODUCT = 128;
  private static final int DIRECTIONS_PER_TASK = 1024;
  private static final int ROWS_PER_TASK = 64;

  private final Unknowns unknowns;
  private final Lattice lattice;
  private final int firstReach;
  private final int secondReach;
  private final Phasors gains;
  private final PhasorSum sum;
  private double[][] uvw = new double[3][0];

  /** The magnitude of the element pattern in each direction. */
  private double[] magnitudes = new double[0];

  /** For each direction cos 0, sin 0, cos α, sin α, cos 2α, …, where α is one step's phase. */
  private double[][] firstTable = new double[0][];

  private double[][] secondTable = new double[0][];

  LatticeFields(Unknowns unknowns, Lattice lattice) {
    this.unknowns = unknowns;
    this.lattice = lattice;
    firstReach = lattice.first().reach();
    secondReach = lattice.second().reach();
    int size = unknowns.problem().size();
    gains = new Phasors(size);
    IntStream.range(0, size).forEach(n -> gains.set(n, unknowns.problem().gain(n)));
    List<Vector3> places = IntStream.range(0, size).mapToObj(lattice::position).toList();
    sum =
        new PhasorSum(
            places.stream().mapToDouble(Vector3::x).toArray(),
            places.stream().mapToDouble(Vector3::y).toArray(),
            places.stream().mapToDouble(Vector3::z).toArray());
  }

  @Override
  public void add(List<Probe> probes) {
    int known = magnitudes.length;
    int count = known + probes.size();
    uvw = Arrays.stream(uvw).map(axis -> Arrays.copyOf(axis, count)).toArray(double[][]::new);
    magnitudes = Arrays.copyOf(magnitudes, count);
    firstTable = Arrays.copyOf(firstTable, count);
    secondTable = Arrays.copyOf(secondTable, count);
    var firstMultiples = new Multiples(2 * firstReach);
    var secondMultiples = new Multiples(2 * secondReach);
    for (int k = known; k < count; k++) {
      Probe probe = probes.get(k - known);
      Vector3 wave = probe.wave();
      uvw[0][k] = wave.x();
      uvw[1][k] = wave.y();
      uvw[2][k] = wave.z();
      magnitudes[k] =
          probe.view().array().element().map(e -> e.field(probe.direction()).abs()).orElse(1.0);
      firstTable[k] = firstMultiples.of(lattice.first().step().dot(wave));
      secondTable[k] = secondMultiples.of(lattice.second().step().dot(wave));
    }
  }

  @Override
  public Phasors of(Phasors weights) {
    var fields = new Phasors(magnitudes.length);
    var currents = new Phasors(gains.size());
    for (int n = 0; n < gains.size(); n++) {
      currents.set(n, weights.get(n).times(gains.get(n)));
    }
    sum.evaluate(currents.re(), currents.im(), uvw[0], uvw[1], uvw[2], fields.re(), fields.im());
    return new Phasors(
        Vectors.product(fields.re(), magnitudes), Vectors.product(fields.im(), magnitudes));
  }

  @Override
  public Phasors adjoint(Phasors y) {
    var moments =
        new Moments(1, Vectors.product(y.re(), magnitudes), Vectors.product(y.im(), magnitudes));
    var result = new Phasors(gains.size());
    for (int n = 0; n < gains.size(); n++) {
      int i = -lattice.first().multiples()[n];
      int j = -lattice.second().multiples()[n];
      var moment =
          new Complex(
              moments.re(0, i, j) - moments.im(1, i, j), moments.im(0, i, j) + moments.re(1, i, j));
      result.set(n, moment.times(gains.get(n).conjugate()));
    }
    return result;
  }

  /** Each form is α|F|² + Re(γF²): α gives the Toeplitz part, and γ the Hankel part. */
  @Override
  public void writeGram(Forms forms, double[][] h) {
    double[] alpha = new double[magnitudes.length];
    var gamma = new Phasors(magnitudes.length);
    for (int k = 0; k < alpha.length; k++) {
      double half = magnitudes[k] * magnitudes[k] / 2;
      double spread = half * (forms.along()[k] - forms.across()[k]);
      double cos = forms.axes().re()[k];
      double sin = forms.axes().im()[k];
      alpha[k] = half * (forms.along()[k] + forms.across()[k]);
      gamma.re()[k] = spread * (cos * cos - sin * sin);
      gamma.im()[k] = -2 * spread * cos * sin;
    }
    var gram = new Gram(new Moments(2, alpha, gamma.re(), gamma.im()));
    Parallel.range(
        unknowns.parts(),
        ROWS_PER_TASK,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            gram.writeRow(i, h[i]);
          }
        });
  }

  @Override
  public long bytesPerDirection() {
    return Double.BYTES * (4L * (firstReach + secondReach) + 100);
  }

  /** One row of a table, from a step's phase in turns. */
  private static final class Multiples {
    private final PhasorSum wholeNumbers;
    private final Phasors phasors;

    Multiples(int greatest) {
      double[] none = new double[greatest + 1];
      wholeNumbers =
          new PhasorSum(IntStream.rangeClosed(0, greatest).asDoubleStream().toArray(), none, none);
      phasors = new Phasors(greatest + 1);
    }

    double[] of(double turns) {
      wholeNumbers.phasors(turns, 0, 0, phasors.re(), phasors.im());
      double[] row = new double[2 * phasors.size()];
      for (int m = 0; m < phasors.size(); m++) {
        row[2 * m] = phasors.re()[m];
        row[2 * m + 1] = phasors.im()[m];
      }
      return row;
    }
  }

  /** Σₖ ρₖ exp(j(iαₖ + jβₖ)) for several real ρ, out to so many times the lattice's reach. */
  private final class Moments {
    private final double[][] weights;
    private final int rows;
    private final int columns;

    /** For each ρ in turn, the sums of its products with both tables' entries. */
    private final double[][] sums;

    Moments(int reaches, double[]... weights) {
      this.weights = weights;
      rows = 2 * (reaches * firstReach + 1);
      columns = 2 * (reaches * secondReach + 1);
      int count = magnitudes.length;
      double[][][] parts =
          new double[Math.max(1, Math.ceilDiv(count, DIRECTIONS_PER_TASK))][rows]
              [weights.length * columns];
      Parallel.range(
          count,
          DIRECTIONS_PER_TASK,
          (from, to) -> add(from, to, parts[from / DIRECTIONS_PER_TASK]));
      sums = parts[0];
      for (int part = 1; part < parts.length; part++) {
        for (int row = 0; row < rows; row++) {
          Vectors.addScaled(sums[row], 1, parts[part][row]);
        }
      }
    }

    double re(int weight, int i, int j) {
      int row = 2 * Math.abs(i);
      int column = weight * columns + 2 * Math.abs(j);
      return sums[row][column] - Integer.signum(i * j) * sums[row + 1][column + 1];
    }

    double im(int weight, int i, int j) {
      int row = 2 * Math.abs(i);
      int column = weight * columns + 2 * Math.abs(j);
      return Integer.signum(i) * sums[row + 1][column] + Integer.signum(j) * sums[row][column + 1];
    }

    private void add(int from, int to, double[][] part) {
      double[][] weighted = new double[DIRECTIONS_PER_PRODUCT][weights.length * columns];
      double[] scaled = new double[columns];
      for (int first = from; first < to; first += DIRECTIONS_PER_PRODUCT) {
        int count = Math.min(DIRECTIONS_PER_PRODUCT, to - first);
        for (int k = 0; k < count; k++) {
          weigh(first + k, scaled, weighted[k]);
        }
        Products.add(Arrays.copyOfRange(firstTable, first, first + count), weighted, count, part);
      }
    }

    private void weigh(int k, double[] scaled, double[] weighted) {
      double[] row = secondTable[k];
      for (int w = 0; w < weights.length; w++) {
        double weight = weights[w][k];
        for (int c = 0; c < scaled.length; c++) {
          scaled[c] = weight * row[c];
        }
        System.arraycopy(scaled, 0, weighted, w * columns, columns);
      }
    }
  }

  /** The moments laid out so that places can be added and subtracted as single indices. */
  private final class Gram {
    private final Phasors toeplitz;
    private final Phasors hankel;
    private final Phasors factors = new Phasors(unknowns.parts());
    private final int[] places = new int[unknowns.parts()];
    private final int middle;

    Gram(Moments moments) {
      int stride = 4 * firstReach + 1;
      middle = 2 * firstReach + stride * 2 * secondReach;
      toeplitz = new Phasors(2 * middle + 1);
      hankel = new Phasors(2 * middle + 1);
      for (int at = 0; at <= 2 * middle; at++) {
        int i = at % stride - 2 * firstReach;
        int j = at / stride - 2 * secondReach;
        toeplitz.re()[at] = moments.re(0, i, j);
        toeplitz.im()[at] = moments.im(0, i, j);
        hankel.re()[at] = moments.re(1, i, j) - moments.im(2, i, j);
        hankel.im()[at] = moments.im(1, i, j) + moments.re(2, i, j);
      }
      for (int part = 0; part < places.length; part++) {
        int n = unknowns.elements()[part];
        places[part] = lattice.first().multiples()[n] + stride * lattice.second().multiples()[n];
        factors.set(part, unknowns.axes().get(part).times(gains.get(n)));
      }
    }

    void writeRow(int i, double[] row) {
      double re = factors.re()[i];
      double im = factors.im()[i];
      for (int j = i; j < places.length; j++) {
        int difference = middle + places[j] - places[i];
        int total = middle + places[j] + places[i];
        double tRe = toeplitz.re()[difference];
        double tIm = toeplitz.im()[difference];
        double hRe = hankel.re()[total];
        double hIm = hankel.im()[total];
        row[j] =
            factors.re()[j] * (re * (tRe + hRe) + im * (tIm - hIm))
                - factors.im()[j] * (re * (tIm + hIm) + im * (hRe - tRe));
      }
    }
  }
}
