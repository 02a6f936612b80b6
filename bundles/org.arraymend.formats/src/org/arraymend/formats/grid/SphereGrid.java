package org.arraymend.formats.grid;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.formats.grid.Axis.SAME_DEG;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.formats.grid.Axis.Stencil;

/**
 * Rows of equal θ, each all the way round. Two more rows lie past each pole that the samples reach,
 * taken from the opposite side, so that a curve runs through the pole without a kink.
 */
final class SphereGrid implements AngleGrid {
  private static final int PAST_POLE = 2;
  private static final double WIDEST_STEP_DEG = 90;

  private final Axis sampled;
  private final Axis thetas;
  private final Axis phis;
  private final double lastTheta;

  SphereGrid(List<Angles> samples) {
    sampled = Axis.open(samples.stream().mapToDouble(s -> s.usual().theta()));
    phis =
        Axis.around(
            samples.stream()
                .map(Angles::usual)
                .filter(s -> !isPole(s.theta()))
                .mapToDouble(Angles::phi));
    double step = sampled.widestStep();
    require(
        sampled.size() >= 3
            && phis.isClosed()
            && phis.widestStep() <= WIDEST_STEP_DEG + SAME_DEG
            && sampled.node(0) <= step + SAME_DEG
            && sampled.last() + step >= 90 - SAME_DEG,
        "A pattern must be one cut, or cover all φ with θ from 0° to at least 90°, but this one has"
            + " θ from %.4g° to %.4g° and φ from %.4g° to %.4g°.",
        sampled.node(0),
        sampled.last(),
        phis.node(0),
        phis.last());
    require(
        (long) sampled.size() * phis.size() <= 2L * samples.size() + 2L * phis.size(),
        "The directions are scattered: a pattern needs the same values of φ at every θ.");
    boolean whole = sampled.last() > 90 + SAME_DEG && sampled.last() + step >= 180 - SAME_DEG;
    lastTheta = whole ? 180 : Math.max(90, sampled.last());
    double[] rows = IntStream.range(0, sampled.size()).mapToDouble(sampled::node).toArray();
    double[] inner = DoubleStream.of(rows).filter(theta -> !isPole(theta)).toArray();
    DoubleStream north = DoubleStream.of(inner).limit(PAST_POLE).map(theta -> -theta);
    DoubleStream south =
        DoubleStream.of(inner).map(theta -> 360 - theta).sorted().limit(whole ? PAST_POLE : 0);
    thetas =
        Axis.open(DoubleStream.concat(DoubleStream.of(rows), DoubleStream.concat(north, south)));
  }

  static void add(double[] values, int cell, double weight, double[] sum) {
    int start = cell * sum.length;
    for (int k = 0; k < sum.length; k++) {
      sum[k] += weight * values[start + k];
    }
  }

  @Override
  public int cells() {
    return thetas.size() * phis.size();
  }

  @Override
  public Place place(Angles sample) {
    Angles usual = sample.usual();
    int row = sampled.indexOf(usual.theta());
    int column = phis.indexOf(usual.phi());
    return new Place(
        row < 0 || column < 0 ? -1 : (rowOf(0) + row) * phis.size() + column, sample.isPastPole());
  }

  @Override
  public Angles angles(int cell) {
    return new Angles(thetas.node(cell / phis.size()), phis.node(cell % phis.size()));
  }

  @Override
  public boolean isSampled(int cell) {
    int row = cell / phis.size() - rowOf(0);
    return row >= 0 && row < sampled.size();
  }

  @Override
  public int twin(int cell) {
    int column = phis.indexOf(angles(cell).phi() + 180);
    return isPole(angles(cell).theta()) && column >= 0 ? cell - cell % phis.size() + column : -1;
  }

  @Override
  public void complete(double[] values, int width) {
    int last = sampled.size() - 1;
    extend(values, width, IntStream.range(0, rowOf(0)).toArray(), rowOf(0), rowOf(1));
    int[] south = IntStream.range(rowOf(last) + 1, thetas.size()).toArray();
    extend(values, width, south, rowOf(last), rowOf(last - 1));
  }

  @Override
  public Optional<Cut> cut() {
    return Optional.empty();
  }

  @Override
  public double lastThetaDeg() {
    return lastTheta;
  }

  @Override
  public double widestStepDeg() {
    return Math.max(sampled.widestStep(), phis.widestStep());
  }

  @Override
  public int[] strides() {
    return new int[] {1, phis.size()};
  }

  @Override
  public void interpolate(double[] values, Vector3 direction, double[] sum) {
    double radius = Math.sqrt(direction.x() * direction.x() + direction.y() * direction.y());
    double theta = Math.toDegrees(Math.atan2(radius, direction.z()));
    if (theta > lastTheta + 1e-6) {
      return;
    }
    Stencil rows = thetas.stencil(theta);
    Stencil columns =
        phis.stencil(radius < 1e-12 ? 0 : Math.toDegrees(Math.atan2(direction.y(), direction.x())));
    for (int i = 0; i < 4; i++) {
      for (int k = 0; k < 4; k++) {
        int cell = rows.indices()[i] * phis.size() + columns.indices()[k];
        add(values, cell, rows.weights()[i] * columns.weights()[k], sum);
      }
    }
  }

  private int rowOf(int sampledRow) {
    return thetas.indexOf(sampled.node(0)) + sampledRow;
  }

  /**
   * Eθ and Eφ change their sign through a pole, and Ludwig's components do not. A table does not
   * say which it holds, so each channel takes the sign that carries on the trend of its last two
   * rows.
   */
  private void extend(double[] values, int width, int[] rows, int edge, int inside) {
    double[] agreement = new double[width / 2];
    for (int row : rows) {
      int opposite = thetas.indexOf(new Angles(thetas.node(row), 0).usual().theta());
      double reach =
          (thetas.node(row) - thetas.node(edge)) / (thetas.node(edge) - thetas.node(inside));
      for (int column = 0; column < phis.size(); column++) {
        Stencil across = phis.stencil(phis.node(column) + 180);
        double[] sum = new double[width];
        for (int k = 0; k < 4; k++) {
          add(values, opposite * phis.size() + across.indices()[k], across.weights()[k], sum);
        }
        System.arraycopy(sum, 0, values, (row * phis.size() + column) * width, width);
        for (int k = 0; k < width; k++) {
          double atEdge = values[(edge * phis.size() + column) * width + k];
          double before = values[(inside * phis.size() + column) * width + k];
          agreement[k / 2] += sum[k] * (atEdge + reach * (atEdge - before));
        }
      }
    }
    for (int row : rows) {
      for (int k = 0; k < phis.size() * width; k++) {
        values[row * phis.size() * width + k] *= agreement[k % width / 2] < 0 ? -1 : 1;
      }
    }
  }

  private static boolean isPole(double theta) {
    return Math.abs(Math.IEEEremainder(theta, 180)) <= SAME_DEG;
  }
}
