package org.arraymend.plots.pattern;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Frame;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.mask.MaskTable;
import org.arraymend.core.mask.MaskTable.Angle;
import org.arraymend.core.mask.MaskTable.Row;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Sky;

/**
 * A mask's rows as corners on a cut, and what dragging does to them. Levels are the mask's own.
 * Edits that would leave no valid mask throw {@code InvalidInputException}.
 */
public record MaskSketch(MaskTable table, Sky sky, Cut cut) {
  /** With more rows, the corners would merge into a line. */
  private static final int MOST_ROWS = 64;

  private static final int STEPS = 1800;
  private static final double NEW_LOWER_HALF_WIDTH_DEG = 2;

  /**
   * One place at which a row's limit is drawn. A row of angles off axis has one on each side.
   *
   * @param angleDeg on the cut
   * @param isBeyond whether the row lies past the cut's end, where it is shown
   */
  public record Corner(
      int row, boolean isLower, double angleDeg, double levelDb, boolean isBeyond) {}

  /** The problem's mask, unless it has none, or one that is not a few rows against one angle. */
  public static Optional<MaskSketch> of(Problem problem, Cut cut) {
    Optional<Mask> mask = problem.specifiedMask();
    return mask.isPresent()
            && mask.get() instanceof MaskTable rows
            && rows.angle() != Angle.THETA_PHI
            && rows.rows().size() <= MOST_ROWS
        ? Optional.of(new MaskSketch(rows, problem.healthy().sky(), cut))
        : Optional.empty();
  }

  /** A mask to start from: one level outside the main-lobe region. */
  public static MaskTable flat(Problem problem, double levelDb) {
    Frame frame = problem.array().layout().frame();
    double half = problem.region().widthDeg() / 2;
    OptionalDouble level = OptionalDouble.of(tenths(levelDb));
    OptionalDouble none = OptionalDouble.empty();
    if (frame.form() != Frame.Form.LINE) {
      return tableOf(
          Angle.OFF_AXIS,
          false,
          List.of(new Row(tenths(half), 0, level, none), new Row(180, 0, level, none)));
    }
    double beam = frame.first().angleDegTo(problem.steering());
    List<Row> rows = new ArrayList<>();
    if (beam - half > 0) {
      rows.addAll(
          List.of(new Row(0, 0, level, none), new Row(tenths(beam - half), 0, level, none)));
    }
    rows.add(new Row(tenths(beam), 0, none, none));
    if (beam + half < 180) {
      rows.addAll(
          List.of(new Row(tenths(beam + half), 0, level, none), new Row(180, 0, level, none)));
    }
    return tableOf(Angle.THETA, false, rows);
  }

  /** From left to right. */
  public List<Corner> corners() {
    double span = cut.toDeg() - cut.fromDeg();
    double[] along =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(k -> cut.fromDeg() + span * k / STEPS)
            .toArray();
    double[] own = Arrays.stream(along).map(this::rowAngleAt).toArray();
    List<Corner> corners = new ArrayList<>();
    for (int row = 0; row < table.rows().size(); row++) {
      double angle = table.rows().get(row).angleDeg();
      for (int k = 0; k <= STEPS; k++) {
        double miss = Math.abs(own[k] - angle);
        boolean nearest =
            (k == 0 || miss < Math.abs(own[k - 1] - angle))
                && (k == STEPS || miss <= Math.abs(own[k + 1] - angle));
        boolean beyond =
            (k == 0 || k == STEPS)
                && own[k] < angle
                && row > 0
                && table.rows().get(row - 1).angleDeg() < own[k];
        if (nearest && (miss <= span / STEPS || beyond)) {
          addCorners(corners, row, along[k], miss > span / STEPS);
        }
      }
    }
    corners.sort(Comparator.comparingDouble(Corner::angleDeg));
    return corners;
  }

  /** A limit at an angle of the cut; empty where there is none. */
  public OptionalDouble limitAt(double angleDeg, boolean lower) {
    return limitAtRowAngle(rowAngleAt(angleDeg), lower);
  }

  /** With a corner at another angle of the cut and level. It stops at its neighbours. */
  public MaskSketch moved(Corner corner, double angleDeg, double levelDb) {
    List<Row> rows = new ArrayList<>(table.rows());
    Row row = withLevel(rows.get(corner.row), corner.isLower, levelDb);
    double least = corner.row == 0 ? 0 : rows.get(corner.row - 1).angleDeg();
    double most = corner.row == rows.size() - 1 ? 180 : rows.get(corner.row + 1).angleDeg();
    double onCut = Math.clamp(angleDeg, cut.fromDeg(), cut.toDeg());
    double angle =
        corner.isBeyond || angleDeg == corner.angleDeg
            ? row.angleDeg()
            : Math.clamp(tenths(rowAngleAt(onCut)), least, most);
    rows.set(corner.row, new Row(angle, 0, row.upperDb(), row.lowerDb()));
    return with(rows);
  }

  /** With both ends of the line that passes an angle of the cut raised by so many dB. */
  public MaskSketch raised(double angleDeg, boolean lower, double byDb) {
    List<Row> rows = new ArrayList<>(table.rows());
    int next = rowAfter(rowAngleAt(angleDeg));
    for (int k = Math.max(0, next - 1); k <= Math.min(next, rows.size() - 1); k++) {
      OptionalDouble level = cell(rows.get(k), lower);
      if (level.isPresent()) {
        rows.set(k, withLevel(rows.get(k), lower, level.getAsDouble() + byDb));
      }
    }
    return with(rows);
  }

  /** With a new corner of the upper limit at an angle of the cut. */
  public MaskSketch withCorner(double angleDeg, double levelDb) {
    return with(inserted(table.rows(), tenths(rowAngleAt(angleDeg)), false, levelDb));
  }

  /** With a lower limit across a few degrees about an angle of the cut: a shaped beam. */
  public MaskSketch withLowerLimit(double angleDeg, double levelDb) {
    double middle = tenths(rowAngleAt(angleDeg));
    double from = Math.max(0, middle - NEW_LOWER_HALF_WIDTH_DEG);
    double to = Math.min(180, middle + NEW_LOWER_HALF_WIDTH_DEG);
    List<Row> rows =
        table.rows().stream()
            .map(r -> r.angleDeg() >= from && r.angleDeg() <= to ? withLevel(r, true, levelDb) : r)
            .toList();
    return with(inserted(inserted(rows, from, true, levelDb), to, true, levelDb));
  }

  /** Without a corner's row. */
  public MaskSketch without(Corner corner) {
    List<Row> rows = new ArrayList<>(table.rows());
    rows.remove(corner.row);
    require(
        rows.stream().filter(row -> row.upperDb().isPresent()).count() >= 2,
        "A mask needs two corners on its upper limit.");
    return with(rows);
  }

  private void addCorners(List<Corner> corners, int row, double angleDeg, boolean beyond) {
    for (boolean lower : new boolean[] {false, true}) {
      cell(table.rows().get(row), lower)
          .ifPresent(db -> corners.add(new Corner(row, lower, angleDeg, db, beyond)));
    }
  }

  /** The new row leaves the other limit as it runs there. */
  private List<Row> inserted(List<Row> given, double rowAngle, boolean lower, double levelDb) {
    List<Row> rows = new ArrayList<>(given);
    var row =
        new Row(rowAngle, 0, limitAtRowAngle(rowAngle, false), limitAtRowAngle(rowAngle, true));
    int place = (int) given.stream().filter(other -> other.angleDeg() <= rowAngle).count();
    rows.add(place, withLevel(row, lower, levelDb));
    return rows;
  }

  private OptionalDouble limitAtRowAngle(double angle, boolean lower) {
    int next = rowAfter(angle);
    if (next == 0 || next == table.rows().size()) {
      return OptionalDouble.empty();
    }
    Row from = table.rows().get(next - 1);
    Row to = table.rows().get(next);
    double first = cell(from, lower).orElse(Double.NaN);
    double share = (angle - from.angleDeg()) / (to.angleDeg() - from.angleDeg());
    double level = first + share * (cell(to, lower).orElse(Double.NaN) - first);
    return Double.isNaN(level) ? OptionalDouble.empty() : OptionalDouble.of(level);
  }

  private int rowAfter(double angle) {
    return (int) table.rows().stream().filter(row -> row.angleDeg() <= angle).count();
  }

  /** The angle that the rows are written against, at an angle of the cut. */
  private double rowAngleAt(double angleDeg) {
    Vector3 direction = cut.at(angleDeg);
    Frame frame = sky.layout().frame();
    if (frame.form() != Frame.Form.LINE) {
      return sky.steering().angleDegTo(direction);
    }
    double origin = table.angle() == Angle.THETA ? 0 : frame.first().angleDegTo(sky.steering());
    return Math.abs(frame.first().angleDegTo(direction) - origin);
  }

  private MaskSketch with(List<Row> rows) {
    return new MaskSketch(tableOf(table.angle(), table.inDbi(), rows), sky, cut);
  }

  private static MaskTable tableOf(Angle angle, boolean inDbi, List<Row> rows) {
    return new MaskTable("that is drawn", angle, inDbi, rows, k -> "Corner " + (k + 1));
  }

  /** One limit stops at the other. */
  private static Row withLevel(Row row, boolean lower, double levelDb) {
    double db = tenths(levelDb);
    return lower
        ? new Row(
            row.angleDeg(),
            0,
            row.upperDb(),
            OptionalDouble.of(Math.min(db, row.upperDb().orElse(db))))
        : new Row(
            row.angleDeg(),
            0,
            OptionalDouble.of(Math.max(db, row.lowerDb().orElse(db))),
            row.lowerDb());
  }

  private static OptionalDouble cell(Row row, boolean lower) {
    return lower ? row.lowerDb() : row.upperDb();
  }

  private static double tenths(double value) {
    return Math.round(10 * value) / 10.0;
  }
}
