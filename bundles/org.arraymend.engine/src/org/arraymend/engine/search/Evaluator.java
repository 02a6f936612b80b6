package org.arraymend.engine.search;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.spi.Objective;
import org.arraymend.core.spi.Objective.Cost;
import org.arraymend.core.spi.Objective.Trial;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.engine.catalog.PluginException;
import org.arraymend.numerics.BatchProduct;
import org.arraymend.numerics.Parallel;

/** Costs of a population: one matrix product, with the steering vectors computed once. */
final class Evaluator {
  /** Points that share one pass over the steering vectors. */
  private static final int BATCH = 16;

  /** Multiplications that repay waking another thread. */
  private static final long WORK_PER_TASK = 4_000_000;

  private final Entry<Objective> objective;
  private final Cost cost;
  private final Encoding encoding;
  private final BatchProduct steering;
  private final int pointsPerTask;
  private final Queue<Batch> idle = new ConcurrentLinkedQueue<>();

  Evaluator(Encoding encoding, Entry<Objective> objective, Cost cost) {
    this.objective = objective;
    this.cost = cost;
    this.encoding = encoding;
    List<Vector3> directions = cost.groups().stream().flatMap(List::stream).toList();
    int live = encoding.liveCount();
    Memory.require(
        16.0 * directions.size() * (live + 2 * BATCH * Parallel.threads()),
        "The objective '%s' on %,d elements and %,d directions",
        objective.id(),
        live,
        directions.size());
    steering =
        new BatchProduct(
            cost.groups().stream().mapToInt(List::size).toArray(),
            live,
            (row, re, im) -> encoding.responses(directions.get(row), re, im));
    pointsPerTask = BATCH * (int) Math.ceilDiv(WORK_PER_TASK, BATCH * (steering.work() + 1));
  }

  /** Writes the costs of the first {@code count} points. None depends on the others. */
  void evaluate(double[][] points, int count, double[] costs) {
    Parallel.range(
        count,
        pointsPerTask,
        (from, to) -> {
          Batch spare = idle.poll();
          Batch batch = spare == null ? new Batch() : spare;
          for (int first = from; first < to; first += BATCH) {
            batch.evaluate(points, first, Math.min(BATCH, to - first), costs);
          }
          idle.add(batch);
        });
  }

  private double[][] oneForEachDirection() {
    return cost.groups().stream().map(group -> new double[group.size()]).toArray(double[][]::new);
  }

  /** One thread's working space. As a trial it stands for each of its points in turn. */
  private final class Batch implements Trial {
    private final double[][] along = new double[BATCH][encoding.liveCount()];
    private final double[][] across = new double[BATCH][encoding.liveCount()];
    private final double[] powers = new double[BATCH];
    private final BatchProduct.Batch fields = steering.batch(BATCH);
    private final double[][] re = oneForEachDirection();
    private final double[][] im = oneForEachDirection();
    private int current;

    void evaluate(double[][] points, int first, int count, double[] costs) {
      for (int p = 0; p < count; p++) {
        powers[p] = encoding.decode(points[first + p], along[p], across[p]);
      }
      fields.multiply(count, along, across);
      objective.call(
          unused -> {
            for (current = 0; current < count; current++) {
              costs[first + current] = weightPower() > 0 ? cost() : Double.POSITIVE_INFINITY;
            }
            return costs;
          });
    }

    @Override
    public double[] fieldRe(int group) {
      fields.re(current, group, re[group]);
      return re[group];
    }

    @Override
    public double[] fieldIm(int group) {
      fields.im(current, group, im[group]);
      return im[group];
    }

    @Override
    public double highestPower(int group) {
      return fields.highestPower(current, group);
    }

    @Override
    public Complex weight(int element) {
      return encoding.weight(element, along[current], across[current]);
    }

    @Override
    public double weightPower() {
      return powers[current];
    }

    private double cost() {
      double value = cost.function().applyAsDouble(this);
      if (!(value > Double.NEGATIVE_INFINITY)) {
        throw new PluginException(objective, "returned a cost of " + value);
      }
      return value;
    }
  }
}
