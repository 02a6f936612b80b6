package org.arraymend.plots.pattern;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Layout;
import org.arraymend.core.sky.Sky.Coverage;
import org.arraymend.plots.ColourScale;

/**
 * A pattern as a surface, whose distance from the origin and colour both give the level.
 *
 * @param meridians how many directions make a ring; the last repeats the first
 * @param directions unit vectors, ring by ring from a line's axis or else from broadside
 * @param levelsDb in each direction
 * @param middle a point to look at: the origin, or above it where only one hemisphere radiates
 */
public record Solid(
    int meridians,
    List<Vector3> directions,
    double[] levelsDb,
    ColourScale colours,
    Vector3 middle) {
  private static final int SAMPLES_PER_LOBE = 6;

  /** One of the traces, at its highest over any band. Its field must be known off one cut. */
  public static Solid of(Patterns patterns, Trace trace, Scale scale) {
    Layout layout = patterns.problem().array().layout();
    Frame frame = layout.frame();
    boolean line = frame.form() == Frame.Form.LINE;
    boolean half = !line && patterns.problem().healthy().sky().coverage() == Coverage.HEMISPHERE;
    double span = half ? Math.PI / 2 : Math.PI;
    double perRadian = SAMPLES_PER_LOBE * layout.width();
    int rings = 2 * Math.clamp((long) (perRadian * span / 2), 60, line ? 500 : 120);
    int around = line ? 72 : 4 * Math.clamp((long) (perRadian * Math.PI / 2), 45, 120);
    List<Vector3> directions = new ArrayList<>();
    for (int ring = 0; ring <= rings; ring++) {
      double along = Math.cos(span * ring / rings);
      double out = Math.sin(span * ring / rings);
      for (int k = 0; k <= around; k++) {
        double one = out * Math.cos(2 * Math.PI * k / around);
        double other = out * Math.sin(2 * Math.PI * k / around);
        directions.add(
            line ? frame.toGlobal(along, one, other) : frame.toGlobal(one, other, along));
      }
    }
    var samples = new Samples(patterns, directions);
    return new Solid(
        around + 1,
        directions,
        samples.envelopeDb(trace, scale),
        UvPlot.coloursOf(patterns, samples, trace, scale),
        half ? frame.broadside().times(0.4) : Vector3.ZERO);
  }

  /** The point of the surface with this index, within the unit sphere. */
  public Vector3 point(int index) {
    return directions.get(index).times(colours.axis().share(levelsDb[index]));
  }

  /** A header, then a row for each direction. */
  public List<List<Object>> table() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("theta_deg", "phi_deg", colours.axis().label()));
    for (int k = 0; k < levelsDb.length; k++) {
      Direction direction = Direction.of(directions.get(k));
      rows.add(List.of(direction.thetaDeg(), direction.phiDeg(), levelsDb[k]));
    }
    return rows;
  }
}
