package org.arraymend.engine.search;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Objective;
import org.arraymend.core.spi.Objective.Cost;
import org.arraymend.core.spi.Objective.Trial;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.engine.catalog.PluginException;
import org.arraymend.numerics.BatchProduct;
import org.arraymend.numerics.Parallel;

/**
 * Costs of a population: one matrix product, with the steering vectors computed once. Over a band,
 * a cost is the worst of those at each frequency.
 */
final class Evaluator {
  /** Points that share one pass over the steering vectors. */
  private static final int BATCH = 16;

  /** Multiplications that repay waking another thread. */
  private static final long WORK_PER_TASK = 4_000_000;

  private final Entry<Objective> objective;
  private final Encoding encoding;
  private final List<Cost> costs;
  private final List<BatchProduct> steering;
  private final int pointsPerTask;
  private final Queue<Batch> idle = new ConcurrentLinkedQueue<>();

  /** The problem at one frequency, and its cost there. */
  record Frequency(Problem view, Cost cost) {
    List<Vector3> directions() {
      return cost.groups().stream().flatMap(List::stream).toList();
    }
  }

  Evaluator(Encoding encoding, Entry<Objective> objective, List<Frequency> frequencies) {
    this.objective = objective;
    this.encoding = encoding;
    costs = frequencies.stream().map(Frequency::cost).toList();
    long directions = frequencies.stream().mapToLong(f -> f.directions().size()).sum();
    int live = encoding.liveCount();
    Memory.require(
        16.0 * directions * (live + 2 * BATCH * Parallel.threads()),
        "The objective '%s' on %,d elements and %,d directions",
        objective.id(),
        live,
        directions);
    steering = frequencies.stream().map(this::steeringVectors).toList();
    long work = steering.stream().mapToLong(BatchProduct::work).sum();
    pointsPerTask = BATCH * (int) Math.ceilDiv(WORK_PER_TASK, BATCH * (work + 1));
  }

  /** Writes the costs of the first {@code count} points. None depends on the others. */
  void evaluate(double[][] points, int count, double[] values) {
    Parallel.range(
        count,
        pointsPerTask,
        (from, to) -> {
          Batch spare = idle.poll();
          Batch batch = spare == null ? new Batch() : spare;
          for (int first = from; first < to; first += BATCH) {
            batch.evaluate(points, first, Math.min(BATCH, to - first), values);
          }
          idle.add(batch);
        });
  }

  private BatchProduct steeringVectors(Frequency frequency) {
    List<Vector3> directions = frequency.directions();
    return new BatchProduct(
        frequency.cost.groups().stream().mapToInt(List::size).toArray(),
        encoding.liveCount(),
        (row, re, im) -> encoding.responses(frequency.view, directions.get(row), re, im));
  }

  /** One thread's working space. */
  private final class Batch {
    private final double[][] along = new double[BATCH][encoding.liveCount()];
    private final double[][] across = new double[BATCH][encoding.liveCount()];
    private final double[] powers = new double[BATCH];
    private final List<Fields> frequencies =
        IntStream.range(0, costs.size())
            .mapToObj(f -> new Fields(this, costs.get(f), steering.get(f)))
            .toList();

    void evaluate(double[][] points, int first, int count, double[] values) {
      for (int p = 0; p < count; p++) {
        powers[p] = encoding.decode(points[first + p], along[p], across[p]);
        values[first + p] = powers[p] > 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      }
      for (Fields frequency : frequencies) {
        frequency.raise(first, count, values);
      }
    }
  }

  /** A batch's fields at one frequency. As a trial it stands for each of its points in turn. */
  private final class Fields implements Trial {
    private final Batch batch;
    private final Cost cost;
    private final BatchProduct.Batch fields;
    private final double[][] re;
    private final double[][] im;
    private int current;

    Fields(Batch batch, Cost cost, BatchProduct product) {
      this.batch = batch;
      this.cost = cost;
      fields = product.batch(BATCH);
      re = cost.groups().stream().map(group -> new double[group.size()]).toArray(double[][]::new);
      im = Arrays.stream(re).map(double[]::clone).toArray(double[][]::new);
    }

    /** Raises each point's value to its cost here. */
    void raise(int first, int count, double[] values) {
      fields.multiply(count, batch.along, batch.across);
      objective.call(
          unused -> {
            for (current = 0; current < count; current++) {
              if (weightPower() > 0) {
                values[first + current] = Math.max(values[first + current], cost());
              }
            }
            return values;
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
      return encoding.weight(element, batch.along[current], batch.across[current]);
    }

    @Override
    public double weightPower() {
      return batch.powers[current];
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
