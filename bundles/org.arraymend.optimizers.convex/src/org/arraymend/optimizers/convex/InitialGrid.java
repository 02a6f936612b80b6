package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.core.sky.Sky;
import org.arraymend.core.sky.Sky.Coverage;
import org.arraymend.core.sky.Zone;

/**
 * The directions of the mask with which a program starts. Lobes are evenly spaced in direction
 * cosines, so a grid that is too needs far fewer samples than one of even angles.
 */
final class InitialGrid {
  /** Samples across one lobe. */
  static final double ON_CUT = 5;

  static final double ON_AREA = 2;
  private static final double ON_RIM = 3;
  private static final double NEAR_BEAM = 5;

  /** In wavelengths. A smaller array still needs a grid that resolves its elements' pattern. */
  private static final double LEAST_EXTENT = 3;

  private final Problem problem;
  private final Layout layout;
  private final Sky sky;

  InitialGrid(Problem problem) {
    this.problem = problem;
    layout = problem.array().layout();
    sky = problem.healthy().sky();
  }

  /** All over one zone of the mask. */
  List<Vector3> wide(Zone zone) {
    boolean onCut = sky.coverage() == Coverage.CUT;
    List<Vector3> even = List.of();
    if (sky.coverage() == Coverage.HEMISPHERE) {
      even = within(zone, disc());
    } else if (onCut && layout.frame().form() == Form.LINE && problem.array().onlyCut().isEmpty()) {
      even = within(zone, line());
    }
    return even.isEmpty() ? zone.samples(onCut ? ON_CUT : ON_AREA) : even;
  }

  /** The region's edge and the first sidelobes, which are narrow and nearly always bind. */
  List<Vector3> nearBeam(Zone zone) {
    Region region = problem.region();
    double lobe = 1 / layout.width();
    Region wider = Region.ofRadii(region.uRadius() + lobe, region.vRadius() + lobe);
    List<Vector3> near = new ArrayList<>(problem.mainLobe().samples(NEAR_BEAM));
    near.addAll(sky.mainLobe(wider).samples(NEAR_BEAM));
    return within(zone, near);
  }

  private List<Vector3> line() {
    Cut cut = sky.cuts().getFirst();
    int steps = steps(layout.frame().first(), ON_CUT);
    List<Vector3> grid = new ArrayList<>();
    for (int k = -steps; k <= steps; k++) {
      grid.add(cut.at(Math.toDegrees(Math.acos((double) k / steps))));
    }
    return grid;
  }

  /** Triangles, which leave the smallest holes, and the horizon. */
  private List<Vector3> disc() {
    Frame frame = layout.frame();
    int columns = steps(frame.first(), ON_AREA);
    int rows = steps(frame.second(), ON_AREA * 2 / Math.sqrt(3));
    List<Vector3> grid = new ArrayList<>();
    for (int row = -rows; row <= rows; row++) {
      for (int column = -columns; column <= columns; column++) {
        double u = (column + (row & 1) / 2.0) / columns;
        double v = (double) row / rows;
        if (u * u + v * v < 1) {
          grid.add(frame.toGlobal(u, v, Math.sqrt(1 - u * u - v * v)));
        }
      }
    }
    int half = (int) Math.ceil(Math.PI * ON_RIM * Math.max(LEAST_EXTENT, layout.width()));
    for (int k = 0; k < 2 * half; k++) {
      grid.add(frame.toGlobal(Math.cos(Math.PI * k / half), Math.sin(Math.PI * k / half), 0));
    }
    return grid;
  }

  /** How many steps take a direction cosine from 0 to 1. */
  private int steps(Vector3 axis, double perLobe) {
    return (int) Math.ceil(perLobe * Math.max(LEAST_EXTENT, layout.extent(axis)));
  }

  private static List<Vector3> within(Zone zone, List<Vector3> directions) {
    return directions.stream().filter(zone::contains).toList();
  }
}
