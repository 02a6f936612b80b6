package org.arraymend.engine.search;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.Problem;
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

  /** Complex products that repay waking another thread. */
  private static final long WORK_PER_TASK = 1_000_000;

  private static final int DIRECTIONS_PER_TASK = 256;

  private final Entry<Objective> objective;
  private final Cost cost;
  private final Encoding encoding;
  private final int elements;
  private final BatchProduct steering;
  private final int pointsPerTask;
  private final Queue<Batch> idle = new ConcurrentLinkedQueue<>();

  Evaluator(Problem problem, Encoding encoding, Entry<Objective> objective, Cost cost) {
    this.objective = objective;
    this.cost = cost;
    this.encoding = encoding;
    elements = problem.size();
    List<Vector3> directions = cost.directions();
    int live = encoding.liveCount();
    Memory.require(
        16.0 * directions.size() * (live + BATCH * Parallel.threads()),
        "The objective '%s' on %,d elements and %,d directions",
        objective.id(),
        live,
        directions.size());
    steering = new BatchProduct(directions.size(), live);
    Parallel.range(
        directions.size(),
        DIRECTIONS_PER_TASK,
        (from, to) -> {
          double[][] row = new double[2][live];
          for (int m = from; m < to; m++) {
            encoding.responses(directions.get(m), row[0], row[1]);
            steering.setRow(m, row[0], row[1]);
          }
        });
    long work = (long) BATCH * Math.max(1, live) * (directions.size() + 1);
    pointsPerTask = BATCH * (int) Math.ceilDiv(WORK_PER_TASK, work);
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

  /** One thread's working space. */
  private final class Batch {
    private final double[][] along = new double[BATCH][encoding.liveCount()];
    private final double[][] across = new double[BATCH][encoding.liveCount()];
    private final double[][] fieldRe = new double[BATCH][cost.directions().size()];
    private final double[][] fieldIm = new double[BATCH][cost.directions().size()];
    private final Trial[] trials = new Trial[BATCH];
    private final boolean[] radiates = new boolean[BATCH];

    Batch() {
      for (int p = 0; p < BATCH; p++) {
        trials[p] = new Trial(new double[elements], new double[elements], fieldRe[p], fieldIm[p]);
      }
    }

    void evaluate(double[][] points, int first, int count, double[] costs) {
      for (int p = 0; p < count; p++) {
        radiates[p] =
            encoding.decode(
                points[first + p], along[p], across[p], trials[p].weightRe(), trials[p].weightIm());
      }
      steering.multiply(count, along, across, fieldRe, fieldIm);
      objective.call(
          unused -> {
            for (int p = 0; p < count; p++) {
              costs[first + p] = radiates[p] ? costOf(trials[p]) : Double.POSITIVE_INFINITY;
            }
            return costs;
          });
    }

    private double costOf(Trial trial) {
      double value = cost.function().applyAsDouble(trial);
      if (!(value > Double.NEGATIVE_INFINITY)) {
        throw new PluginException(objective, "returned a cost of " + value);
      }
      return value;
    }
  }
}
