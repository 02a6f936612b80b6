package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.Decibels;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.Problem;
import org.arraymend.numerics.Vectors;
import org.arraymend.numerics.cone.Cones;
import org.arraymend.numerics.cone.Scaling;
import org.arraymend.optimizers.convex.Unknowns.Channel;

/**
 * The constraints on the weights themselves, which are the program's first cones: the efficiency
 * limit as a ball, each amplitude under its cap, each held phase as a sign, and the EIRP limit as a
 * cap on full drive.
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

  /** √Σ a² over the held amplitudes a. They count in the ball by full drive, and not by weight. */
  private final double held;

  private final List<Row> rows = new ArrayList<>();
  private final List<Integer> sizes = new ArrayList<>();
  private final int[] capRows;
  private final int mostDriveRow;
  private final Cones cones;

  /** offset + factor · x[column]. */
  private record Row(double offset, double factor, int column) {}

  DriveCones(Unknowns unknowns) {
    this.unknowns = unknowns;
    Problem problem = unknowns.problem();
    Limits limits = problem.limits();
    double limit = eased(limits.maxEfficiencyLossDb()) / Math.sqrt(problem.leastEfficiency());
    radius = Math.min(limit, Decibels.toField(MOST_LOSS_DB) / unknowns.steeredNorm());
    radiusIsLimit = radius == limit;
    mostDrive = eased(limits.maxEirpLossDb()) / problem.leastField();
    double squares = 0;
    for (int n = 0; n < problem.size(); n++) {
      squares += problem.drive(n).amplitudeIsFree() ? 0 : problem.drive(n).weight().power();
    }
    held = Math.sqrt(squares);
    addBall();
    add(List.of(new Row(0, 1, unknowns.count() - 1)));
    mostDriveRow = rows.size();
    if (Double.isFinite(mostDrive)) {
      add(List.of(new Row(mostDrive * WITHIN, -1, unknowns.parts())));
    }
    capRows = unknowns.channels().stream().mapToInt(this::addChannel).toArray();
    cones = Cones.NONE.followedBy(sizes.stream().mapToInt(size -> size).toArray());
  }

  Cones cones() {
    return cones;
  }

  /** The greatest √Σ|w|² for a steered field of 1. */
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
      if (!(values[cones.start(cone)] + tolerance * scale >= cones.tail(values, cone))) {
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
  }

  void addTransposed(double[] z, double[] result) {
    for (int i = 0; i < rows.size(); i++) {
      result[rows.get(i).column()] += rows.get(i).factor() * z[i];
    }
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
    if (perDrive <= 0) {
      return radius * Math.sqrt(squares);
    }
    double byEirp = perDrive * mostDrive + radius * Math.sqrt(squares);
    if (held == 0) {
      return byEirp;
    }
    double share =
        Double.isFinite(mostDrive) ? Math.min(perDrive, Math.max(0, z[mostDriveRow])) : 0;
    double rest = (perDrive - share) / held;
    double byBall = radius * Math.sqrt(squares + rest * rest);
    return Math.min(byEirp, share > 0 ? byBall + share * mostDrive : byBall);
  }

  private void addBall() {
    List<Row> ball = new ArrayList<>(List.of(new Row(radius * WITHIN, 0, 0)));
    for (Channel channel : unknowns.channels()) {
      if (channel.drive().amplitudeIsFree()) {
        addParts(channel, ball);
      }
    }
    if (held > 0) {
      ball.add(new Row(0, held, unknowns.parts()));
    }
    add(ball);
  }

  /** Returns the row of the channel's cap, if it has one. */
  private int addChannel(Channel channel) {
    int capRow = rows.size();
    if (unknowns.hasFullDrive()) {
      List<Row> cap = new ArrayList<>();
      cap.add(new Row(0, channel.cap() * WITHIN, unknowns.parts()));
      addParts(channel, cap);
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

  private static void addParts(Channel channel, List<Row> cone) {
    for (int part = 0; part < channel.parts(); part++) {
      cone.add(new Row(0, 1, channel.first() + part));
    }
  }

  private static double eased(double limitDb) {
    return Decibels.toField(Math.max(0, LEAST_LIMIT_DB - limitDb));
  }
}
