package org.arraymend.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Points that are drawn alike. A NaN leaves a point out, and breaks a line there.
 *
 * @param name those of one name share an entry in the legend; an empty one has none
 * @param detail follows the name in the legend, such as a level's value; may be empty
 */
public record Series(String name, String detail, Pen pen, Mark mark, double[] x, double[] y) {
  /** What is drawn at the points or between them. */
  public enum Mark {
    LINE,
    /** Each value is held up to the next point. */
    STEPS,
    /** A line with a dot at each point. */
    JOINED,
    /** Discs as wide as the pen. */
    DOTS,
    CROSSES,
    /** Circles around the discs of a map. */
    RINGS,
    /** A line for reference, which is no data: a level or a limit. */
    GUIDE
  }

  /** Without a detail. */
  public Series(String name, Pen pen, Mark mark, double[] x, double[] y) {
    this(name, "", pen, mark, x, y);
  }

  /** Its entry in the legend. */
  public String label() {
    return detail.isEmpty() ? name : name + " " + detail;
  }

  /** Whether a line joins its points. */
  public boolean hasLine() {
    return mark != Mark.DOTS && mark != Mark.CROSSES && mark != Mark.RINGS;
  }

  /** The diameter of its dots, in pixels; 0 where it has none. */
  public double dotSize() {
    return switch (mark) {
      case DOTS -> pen.width();
      case JOINED -> x.length > 60 ? 2 : 6;
      default -> 0;
    };
  }

  /** Whether the point with this index is drawn. */
  public boolean has(int index) {
    return Double.isFinite(x[index]) && Double.isFinite(y[index]);
  }

  /** Its unbroken runs of points; none where nothing is drawn. */
  public List<Series> pieces() {
    List<Series> pieces = new ArrayList<>();
    int start = 0;
    for (int k = 0; k <= x.length; k++) {
      if (k == x.length || !has(k)) {
        if (k > start) {
          pieces.add(with(Arrays.copyOfRange(x, start, k), Arrays.copyOfRange(y, start, k)));
        }
        start = k + 1;
      }
    }
    return pieces;
  }

  /** The same kind of series through other points. */
  public Series with(double[] otherX, double[] otherY) {
    return new Series(name, detail, pen, mark, otherX, otherY);
  }
}
