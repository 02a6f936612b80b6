package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.Decibels;
import org.arraymend.core.problem.Problem;
import org.arraymend.numerics.Vectors;
import org.arraymend.numerics.cone.Cones;
import org.arraymend.numerics.cone.Scaling;
import org.arraymend.optimizers.convex.Unknowns.Channel;

/**
 * The constraints on the weights themselves, which are the program's first cones: the efficiency
 * limit as a ball, the objective over the {@link Loss}, the EIRP limit as a cap on full drive, each
 * amplitude under its cap, and each fixed phase as a sign.
 */
final class DriveCones {
  /** Weights that lose more than this against the most efficient ones are not searched. */
  static final double MOST_LOSS_DB = 80;

  /** A limit of 0 dB may leave one point, and the method needs an inside. */
  private static final double LEAST_LIMIT_DB = 1e-4;

  /** The program stays this far within a limit, so that rounding does not break it. */
  private static final double WITHIN = 1 - 1e-7;

  private final Unknowns unknowns;
  private final double radius;
  private final boolean radiusIsLimit;
  private final double mostDrive;
  private final Loss loss;
  private final List<Row> rows = new ArrayList<>();
  private final List<Integer> sizes = new ArrayList<>();
  private final int[] capRows;
  private final int mostDriveRow;
  private final Cones cones;

  /** The cone in which the objective lies over the loss. */
  static final int OBJECTIVE = 1;

  /** offset + factor · x[column]. The objective's head has full drive as a second term. */
  private record Row(double offset, double factor, int column) {}

  DriveCones(Unknowns unknowns, Loss loss) {
    this.unknowns = unknowns;
    this.loss = loss;
    Problem problem = unknowns.problem();
    radius = radiusOf(unknowns);
    radiusIsLimit = radius == limitOnNorm(problem);
    mostDrive = eased(problem.limits().maxEirpLossDb()) / problem.leastField();
    addBall(new Row(radius * WITHIN, 0, 0), 1);
    addBall(new Row(0, 1, unknowns.count() - 1), loss.perNorm());
    mostDriveRow = rows.size();
    if (Double.isFinite(mostDrive)) {
      add(List.of(new Row(mostDrive * WITHIN, -1, unknowns.parts())));
    }
    capRows = unknowns.channels().stream().mapToInt(this::addChannel).toArray();
    cones = Cones.NONE.followedBy(sizes.stream().mapToInt(size -> size).toArray());
  }

  /** The greatest √Σ|w|² for a reference of 1. */
  static double radiusOf(Unknowns unknowns) {
    return Math.min(
        limitOnNorm(unknowns.problem()), Decibels.toField(MOST_LOSS_DB) / unknowns.referenceNorm());
  }

  Loss loss() {
    return loss;
  }

  Cones cones() {
    return cones;
  }

  double radius() {
    return radius;
  }

  /** Whether the search's own cap on the loss, and no limit of the user's, holds the level up. */
  boolean capBinds(double[] z, double level) {
    return !radiusIsLimit && z[0] * radius > 0.01 * level;
  }

  /** Whether these unknowns keep within the limits and the caps, to a relative tolerance. */
  boolean holds(double[] x, double tolerance) {
    double[] values = new double[cones.rows()];
    times(x, values);
    addOffsets(values);
    for (int cone = 0; cone < cones.count(); cone++) {
      double scale = cone == 0 ? radius : unknowns.hasFullDrive() ? x[unknowns.parts()] : radius;
      if (cone != OBJECTIVE
          && !(values[cones.start(cone)] + tolerance * scale >= cones.tail(values, cone))) {
        return false;
      }
    }
    return true;
  }

  void addOffsets(double[] h) {
    for (int i = 0; i < rows.size(); i++) {
      h[i] += rows.get(i).offset();
    }
  }

  /** Writes how far inside each cone to start from x. */
  void margins(double[] x, double[] margins) {
    double largest = 0;
    for (int j = 0; j < x.length - 1; j++) {
      largest = Math.max(largest, Math.abs(x[j]));
    }
    for (int cone = 2; cone < cones.count(); cone++) {
      margins[cone] = 0.01 * largest;
    }
    margins[0] = 0.05 * radius;
  }

  void times(double[] x, double[] result) {
    for (int i = 0; i < rows.size(); i++) {
      result[i] = rows.get(i).factor() * x[rows.get(i).column()];
    }
    result[cones.start(OBJECTIVE)] -= loss.perDrive() * x[unknowns.parts()];
  }

  void addTransposed(double[] z, double[] result) {
    for (int i = 0; i < rows.size(); i++) {
      result[rows.get(i).column()] += rows.get(i).factor() * z[i];
    }
    result[unknowns.parts()] -= loss.perDrive() * z[cones.start(OBJECTIVE)];
  }

  /** These cones' share of the normal matrix, without its entries. */
  Curvature curvature(Scaling scaling) {
    int parts = unknowns.parts();
    var curvature = new Curvature(new double[parts], new double[parts], new ArrayList<>());
    for (int cone = 0; cone < cones.count(); cone++) {
      double weight = scaling.weight(cone);
      double[] ball = new double[cone <= OBJECTIVE ? unknowns.count() : 0];
      double before = 0;
      for (int i = cones.start(cone); i < cones.start(cone + 1); i++) {
        Row row = rows.get(i);
        int j = row.column();
        if (row.factor() == 0 || j >= parts) {
          continue;
        }
        double axis = Math.sqrt(2 * weight) * row.factor() * scaling.axis(i);
        double sign = i == cones.start(cone) ? -1 : 1;
        curvature.diagonal()[j] += sign * weight * row.factor() * row.factor();
        if (ball.length > 0) {
          ball[j] = axis;
        } else {
          curvature.diagonal()[j] += axis * axis;
          curvature.beside()[Math.max(0, j - 1)] += before * axis;
          before = axis;
        }
      }
      if (Vectors.dot(ball, ball) > 0) {
        curvature.rows().add(ball);
      }
    }
    return curvature;
  }

  /** Adds these cones' share of the normal matrix, among the parts of the weights. */
  void addNormal(Scaling scaling, double[][] h) {
    double[] axis = new double[h.length];
    for (int cone = 0; cone < cones.count(); cone++) {
      int head = cones.start(cone);
      int end = cones.start(cone + 1);
      for (int i = head; i < end; i++) {
        axis[rows.get(i).column()] += rows.get(i).factor() * scaling.axis(i);
      }
      int last = Math.min(unknowns.parts(), rows.get(end - 1).column() + 1);
      double weight = scaling.weight(cone);
      for (int i = head; i < end; i++) {
        Row row = rows.get(i);
        if (row.factor() != 0 && row.column() < last) {
          int j = row.column();
          h[j][j] += (i == head ? -weight : weight) * row.factor() * row.factor();
          Vectors.addScaled(h[j], 2 * weight * axis[j], axis, j, last);
        }
      }
      for (int i = head; i < end; i++) {
        axis[rows.get(i).column()] = 0;
      }
    }
  }

  /**
   * A number that g·x cannot exceed for any weights within the limits. It is right for any z, and
   * close for the multipliers of the optimum.
   */
  double support(double[] g, double[] z) {
    double least = Double.POSITIVE_INFINITY;
    for (Loss charge : charges(g, z)) {
      least = Math.min(least, greatest(charge.perNorm(), charge.perDrive()));
    }
    return least;
  }

  /**
   * A loss that no weights within the limits get under, if g·x is at least {@code pull}.
   *
   * <p>For any λ > 0, a charge is at most λ times the loss, plus what is left of its two terms at
   * the limits. The best λ is one at which a term vanishes.
   */
  double leastLoss(double[] g, double[] z, double pull) {
    double least = 0;
    for (Loss charge : charges(g, z)) {
      double byNorm = charge.perNorm() / loss.perNorm();
      double byDrive = charge.perDrive() / loss.perDrive();
      for (double factor : new double[] {byNorm, byDrive}) {
        if (factor > 0 && Double.isFinite(factor)) {
          double perNorm = factor >= byNorm ? 0 : charge.perNorm() - factor * loss.perNorm();
          double perDrive = factor >= byDrive ? 0 : charge.perDrive() - factor * loss.perDrive();
          least = Math.max(least, (pull - greatest(perNorm, perDrive)) / factor);
        }
      }
    }
    return least;
  }

  /**
   * Pairs (B, A) with g·x ≤ B ‖w‖ + A τ for all x that keep their caps and signs.
   *
   * <p>A channel adds at most pₙ|wₙ| to g·x, where its pull pₙ is the length of its part of g, or
   * for a fixed phase the positive part. Split each pull at will into sₙ + rₙ, both not negative.
   * The caps |wₙ| ≤ cₙτ give Σ sₙ|wₙ| ≤ τ Σ sₙcₙ, and Cauchy and Schwarz give Σ rₙ|wₙ| ≤ ‖r‖ ‖v‖,
   * where v are the weights of free amplitude. A fixed amplitude is not in v, so its whole pull
   * goes to its cap. With P = Σ sₙcₙ plus g's own entry for τ, g·x ≤ ‖r‖ ‖v‖ + Pτ: the first pair.
   *
   * <p>Fixed amplitudes of norm h make ‖w‖² = ‖v‖² + h²τ². So any share Q of P may stay with τ, and
   * the rest joins the ball: g·x ≤ √(‖r‖² + (P − Q)²/h²) ‖w‖ + Qτ, the second pair. The splits are
   * read from the multipliers z of the caps, which make them exact at the optimum.
   */
  private List<Loss> charges(double[] g, double[] z) {
    double squares = 0;
    double perDrive = unknowns.hasFullDrive() ? g[unknowns.parts()] : 0;
    for (int c = 0; c < capRows.length; c++) {
      Channel channel = unknowns.channels().get(c);
      int j = channel.first();
      double pull =
          channel.drive().phaseIsFree()
              ? Math.sqrt(Vectors.dot(g, g, j, j + channel.parts()))
              : Math.max(0, g[j]);
      double capped = unknowns.hasFullDrive() ? Math.min(pull, Math.max(0, z[capRows[c]])) : 0;
      double share = channel.drive().amplitudeIsFree() ? capped : pull;
      perDrive += share * channel.cap();
      squares += (pull - share) * (pull - share);
    }
    var first = new Loss(Math.sqrt(squares), Math.max(0, perDrive));
    if (perDrive <= 0 || unknowns.fixedNorm() == 0) {
      return List.of(first);
    }
    double kept =
        loss.perDrive() * z[cones.start(OBJECTIVE)]
            + (Double.isFinite(mostDrive) ? z[mostDriveRow] : 0);
    double share = Math.min(perDrive, Math.max(0, kept));
    double rest = (perDrive - share) / unknowns.fixedNorm();
    return List.of(first, new Loss(Math.sqrt(squares + rest * rest), share));
  }

  /** The most that B ‖w‖ + A τ can be within the limits. */
  private double greatest(double perNorm, double perDrive) {
    return perNorm * radius + (perDrive == 0 ? 0 : perDrive * mostDrive);
  }

  /** A cone that holds {@code factor} ‖w‖ under a head. */
  private void addBall(Row head, double factor) {
    List<Row> ball = new ArrayList<>(List.of(head));
    for (Channel channel : unknowns.channels()) {
      if (factor > 0 && channel.drive().amplitudeIsFree()) {
        addParts(channel, factor, ball);
      }
    }
    if (factor * unknowns.fixedNorm() > 0) {
      ball.add(new Row(0, factor * unknowns.fixedNorm(), unknowns.parts()));
    }
    add(ball);
  }

  /** Returns the row of the channel's cap, if it has one. */
  private int addChannel(Channel channel) {
    int capRow = rows.size();
    if (unknowns.hasFullDrive()) {
      List<Row> cap = new ArrayList<>();
      cap.add(new Row(0, channel.cap() * WITHIN, unknowns.parts()));
      addParts(channel, 1, cap);
      add(cap);
    }
    if (!channel.drive().phaseIsFree()) {
      add(List.of(new Row(0, 1, channel.first())));
    }
    return capRow;
  }

  private void add(List<Row> cone) {
    rows.addAll(cone);
    sizes.add(cone.size());
  }

  private static void addParts(Channel channel, double factor, List<Row> cone) {
    for (int part = 0; part < channel.parts(); part++) {
      cone.add(new Row(0, factor, channel.first() + part));
    }
  }

  private static double limitOnNorm(Problem problem) {
    return eased(problem.limits().maxEfficiencyLossDb()) / Math.sqrt(problem.leastEfficiency());
  }

  private static double eased(double limitDb) {
    return Decibels.toField(Math.max(0, LEAST_LIMIT_DB - limitDb));
  }
}
