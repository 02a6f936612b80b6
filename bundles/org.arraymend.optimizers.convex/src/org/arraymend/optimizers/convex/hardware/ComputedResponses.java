package org.arraymend.optimizers.convex.hardware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ToDoubleFunction;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.ElementPattern;
import org.arraymend.core.problem.Channels;
import org.arraymend.core.problem.Problem;
import org.arraymend.numerics.FixedSum;
import org.arraymend.numerics.PhasorSum;

/**
 * The responses from their formula, for large arrays whose elements share one pattern. Products go
 * through a non-uniform FFT.
 */
final class ComputedResponses implements Responses {
  /** A transform's time for each direction and for each element, in stored entries. */
  private static final double COST_PER_DIRECTION = 100;

  private static final double COST_PER_ELEMENT = 200;

  /** The most phasors that are kept for columns: 128 MB. */
  private static final double MOST_KEPT = 8e6;

  private final Problem problem;
  private final Channels channels;
  private final List<Part> parts = new ArrayList<>();
  private final int count;

  /**
   * A column's phasors are those of the element's x times those of the rest of its position. On a
   * lattice few of either differ, so they stay in the cache. Elsewhere the first factor is all.
   */
  private final List<Vector3> firstFactors;

  private final List<Vector3> secondFactors;
  private final boolean keepsPhasors;
  private final Map<Factor, Phasors> kept = new ConcurrentHashMap<>();

  /** The phasors of a place at the design frequency. The second factor holds the pattern too. */
  private record Factor(Vector3 place, boolean withPattern) {}

  private record Phasors(double[] re, double[] im) {}

  ComputedResponses(List<Rows> rows) {
    problem = rows.getFirst().view();
    channels = problem.channels();
    int first = 0;
    for (Rows some : rows) {
      parts.add(new Part(some, first));
      first += some.directions().size();
    }
    count = first;
    List<Vector3> positions = problem.array().layout().positions();
    List<Vector3> along = positions.stream().map(p -> new Vector3(p.x(), 0, 0)).toList();
    List<Vector3> rest = positions.stream().map(p -> new Vector3(0, p.y(), p.z())).toList();
    long factors = along.stream().distinct().count() + rest.stream().distinct().count();
    boolean isLattice = factors < positions.size() / 2;
    firstFactors = isLattice ? along : positions;
    secondFactors = isLattice ? rest : positions.stream().map(p -> Vector3.ZERO).toList();
    keepsPhasors = (double) count * (isLattice ? factors : positions.size()) <= MOST_KEPT;
  }

  /** The {@link #cost()} at so many frequencies and directions in all. */
  static double cost(int views, double directions, Problem problem) {
    return COST_PER_DIRECTION * directions + COST_PER_ELEMENT * views * problem.size();
  }

  @Override
  public double cost() {
    return cost(parts.size(), count, problem);
  }

  @Override
  public void times(double[] sRe, double[] sIm, double[] re, double[] im) {
    parts.forEach(part -> part.times(sRe, sIm, re, im));
  }

  @Override
  public void transposeTimes(double[] yRe, double[] yIm, double[] re, double[] im) {
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
    parts.forEach(part -> part.addTransposeTimes(yRe, yIm, re, im));
  }

  @Override
  public void addColumn(
      int channel, Complex by, double[] re, double[] im, double[] sumRe, double[] sumIm) {
    System.arraycopy(re, 0, sumRe, 0, count);
    System.arraycopy(im, 0, sumIm, 0, count);
    for (int n : channels.elementsOf(channel)) {
      Phasors first = phasors(new Factor(firstFactors.get(n), false));
      Phasors second = phasors(new Factor(secondFactors.get(n), true));
      for (Part part : parts) {
        Complex factor = by.times(part.gains.get(n));
        addProduct(sumRe, factor.re(), -factor.im(), first, second, part);
        addProduct(sumIm, factor.im(), factor.re(), first, second, part);
      }
    }
  }

  /** sum += a Re(fs) + b Im(fs), over one frequency's samples. */
  private static void addProduct(
      double[] sum, double a, double b, Phasors first, Phasors second, Part part) {
    double[] fRe = first.re;
    double[] fIm = first.im;
    double[] sRe = second.re;
    double[] sIm = second.im;
    int to = part.first + part.size;
    for (int k = part.first; k < to; k++) {
      sum[k] += fRe[k] * (a * sRe[k] + b * sIm[k]) + fIm[k] * (b * sRe[k] - a * sIm[k]);
    }
  }

  private Phasors phasors(Factor factor) {
    return keepsPhasors || factor.place.equals(Vector3.ZERO)
        ? kept.computeIfAbsent(factor, this::computed)
        : computed(factor);
  }

  private Phasors computed(Factor factor) {
    var all = new Phasors(new double[count], new double[count]);
    for (Part part : parts) {
      double[] re = new double[part.size];
      double[] im = new double[part.size];
      Vector3 place = factor.place.times(part.stretch);
      part.overDirections.phasors(place.x(), place.y(), place.z(), re, im);
      if (factor.withPattern) {
        part.applyPattern(re, im);
      }
      System.arraycopy(re, 0, all.re, part.first, part.size);
      System.arraycopy(im, 0, all.im, part.first, part.size);
    }
    return all;
  }

  /** The x, the y and the z of all vectors. */
  static double[][] coordinates(List<Vector3> vectors) {
    return List.<ToDoubleFunction<Vector3>>of(Vector3::x, Vector3::y, Vector3::z).stream()
        .map(part -> vectors.stream().mapToDouble(part).toArray())
        .toArray(double[][]::new);
  }

  /** The rows of one frequency. */
  private final class Part {
    final int first;
    final int size;

    /** Each element's current when its channel is set to 1. */
    final Weights gains;

    /** The positions here over those at the design frequency. */
    final double stretch;

    final PhasorSum overDirections;
    private final double[][] directions;
    private final PhasorSum overElements;
    private final Weights pattern;
    private final Queue<FixedSum> idle = new ConcurrentLinkedQueue<>();

    Part(Rows rows, int first) {
      Problem view = rows.view();
      this.first = first;
      size = rows.directions().size();
      gains = Weights.of(view.size(), n -> view.gain(n).times(channels.factor(n)));
      stretch = view.array().layout().width() / problem.array().layout().width();
      directions = coordinates(rows.directions());
      overDirections = new PhasorSum(directions[0], directions[1], directions[2]);
      double[][] positions = coordinates(view.array().layout().positions());
      overElements = new PhasorSum(positions[0], positions[1], positions[2]);
      ElementPattern element = view.array().element().orElse(direction -> Complex.ONE);
      pattern =
          Weights.of(
              view.array().element().isPresent() ? size : 0,
              k -> element.field(rows.directions().get(k)));
    }

    void times(double[] sRe, double[] sIm, double[] allRe, double[] allIm) {
      double[] cRe = new double[gains.size()];
      double[] cIm = new double[gains.size()];
      for (int n = 0; n < cRe.length; n++) {
        int c = channels.channelOf(n);
        Complex current = gains.get(n).times(new Complex(sRe[c], sIm[c]));
        cRe[n] = current.re();
        cIm[n] = current.im();
      }
      double[] re = size == count ? allRe : new double[size];
      double[] im = size == count ? allIm : new double[size];
      FixedSum sum = borrow();
      sum.evaluate(cRe, cIm, re, im);
      idle.add(sum);
      applyPattern(re, im);
      if (size < count) {
        System.arraycopy(re, 0, allRe, first, size);
        System.arraycopy(im, 0, allIm, first, size);
      }
    }

    /** The transpose times y is the conjugate of the adjoint times y's conjugate. */
    void addTransposeTimes(double[] allRe, double[] allIm, double[] sumRe, double[] sumIm) {
      double[] yRe = Arrays.copyOfRange(allRe, first, first + size);
      double[] yIm = Arrays.copyOfRange(allIm, first, first + size);
      applyPattern(yRe, yIm);
      for (int k = 0; k < size; k++) {
        yIm[k] = -yIm[k];
      }
      double[] re = new double[gains.size()];
      double[] im = new double[gains.size()];
      FixedSum sum = borrow();
      sum.adjoint(yRe, yIm, re, im);
      idle.add(sum);
      for (int n = 0; n < re.length; n++) {
        Complex term = gains.get(n).times(new Complex(re[n], -im[n]));
        sumRe[channels.channelOf(n)] += term.re();
        sumIm[channels.channelOf(n)] += term.im();
      }
    }

    void applyPattern(double[] re, double[] im) {
      for (int k = 0; k < pattern.size(); k++) {
        Complex product = pattern.get(k).times(new Complex(re[k], im[k]));
        re[k] = product.re();
        im[k] = product.im();
      }
    }

    /** A transform owns its working arrays, so each thread takes one of its own. */
    private FixedSum borrow() {
      FixedSum spare = idle.poll();
      return spare == null ? overElements.at(directions[0], directions[1], directions[2]) : spare;
    }
  }
}
