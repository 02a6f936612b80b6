package org.arraymend.core.sky;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.array.Layout;
import org.arraymend.core.array.Pattern;

/** The directions on which a steered array is evaluated. Immutable. */
public final class Sky {
  private static final double ON_EDGE = 1e-9;

  /** Small arrays still get a scan that resolves their elements' patterns: radians a lobe. */
  private static final double WIDEST_LOBE = 0.25;

  private final Layout layout;
  private final Vector3 steering;
  private final Coverage coverage;
  private final List<Cut> cuts;
  private final CosineSpace space;
  private final List<Vector3> gratingLobes;
  private final double lobe;
  private final boolean knownEverywhere;
  private final List<Patch> patches;
  private final List<Arc> arcs;
  private final Arc principal;

  /** Which directions are evaluated. */
  public enum Coverage {
    /**
     * One cut: a line that radiates alike all around its axis, a flat array steered to its horizon,
     * or patterns that are known on one cut only.
     */
    CUT,
    /** The front hemisphere of a flat array. */
    HEMISPHERE,
    /** Every direction: a volume, or a line whose elements differ around its axis. */
    SPHERE
  }

  private Sky(AntennaArray array, Vector3 steering) {
    layout = array.layout();
    this.steering = steering;
    lobe = Math.min(WIDEST_LOBE, 1 / layout.width());
    knownEverywhere = array.onlyCut().isEmpty();
    coverage = PrincipalCuts.coverage(array, steering);
    space = CosineSpace.of(layout, coverage == Coverage.CUT && knownEverywhere);
    cuts = PrincipalCuts.of(array, steering, coverage);
    gratingLobes =
        GratingLobes.of(layout, steering).stream()
            .filter(g -> coverage != Coverage.CUT || isLine() || isNearCut(g.unit(), lobe))
            .toList();
    principal = Arc.of(cuts.getFirst(), lobe);
    patches = patches();
    arcs = arcs();
  }

  /** Refuses a steering direction that lies behind a flat array, or off the only cut there is. */
  public static Sky of(AntennaArray array, Direction steering) {
    var sky = new Sky(array, steering.vector());
    require(
        sky.covers(steering.vector()),
        "The beam cannot be steered to %s: that lies %s.",
        steering,
        sky.coverage == Coverage.CUT
            ? "off the cut on which the element patterns are known"
            : "behind the array");
    return sky;
  }

  /**
   * @since 1.1
   */
  public Layout layout() {
    return layout;
  }

  public Coverage coverage() {
    return coverage;
  }

  /** The unit vector of the steering direction. */
  public Vector3 steering() {
    return steering;
  }

  /**
   * The principal cuts through the steering direction. A line or a evaluated cut has one. Otherwise
   * the first runs through broadside, and the second crosses it at a right angle.
   */
  public List<Cut> cuts() {
    return cuts;
  }

  /** The visible direction nearest to each grating lobe that the spacing forces. */
  public List<Direction> gratingLobes() {
    return gratingLobes.stream().map(Direction::of).toList();
  }

  /** Whether a unit vector is among the evaluated directions. */
  public boolean covers(Vector3 direction) {
    return switch (coverage) {
      case CUT -> isAboutAxis() || isNearCut(direction, 1e-6);
      case HEMISPHERE -> direction.dot(layout.frame().broadside()) >= -1e-12;
      case SPHERE -> true;
    };
  }

  /** All outside the region and outside its copies about the grating lobes, edges included. */
  public Zone mask(Region region) {
    return where(direction -> true, List.of(), region, true);
  }

  /**
   * The region itself, in which the field must stay under its value in the steering direction. For
   * a line this is on its principal cut, since weights cannot shape the beam around the axis.
   */
  public Zone mainLobe(Region region) {
    double uRadius = region.uRadius();
    double vRadius = region.vRadius();
    Predicate<Vector3> inside = d -> space.distance(d, steering, uRadius, vRadius) <= 1 + ON_EDGE;
    if (coverage == Coverage.CUT || isLine()) {
      return new Zone(principal.where(inside), inside);
    }
    Predicate<Vector3> visible = inside.and(d -> CosineSpace.isVisible(d) && covers(d));
    List<Piece> pieces = new ArrayList<>();
    pieces.add(
        new Patch(
            (du, dv) -> space.offset(steering, du, dv),
            new Span(-uRadius, uRadius, lobe),
            new Span(-vRadius, vRadius, lobe),
            visible));
    arcs.forEach(horizon -> pieces.addAll(horizon.where(inside)));
    edges(steering, region).forEach(edge -> pieces.addAll(edge.where(visible)));
    return new Zone(pieces, inside);
  }

  /** The directions with θ and φ between those of two corners: a point, an arc or an area. */
  public Zone sector(Direction from, Direction to) {
    return Sectors.between(from, to, lobe);
  }

  /**
   * The directions that meet a condition.
   *
   * @param edges the circles on which the condition changes, which are searched exactly
   * @since 1.1
   */
  public Zone where(Predicate<Vector3> condition, List<Cut> edges) {
    return new Zone(piecesWhere(condition, edges), condition);
  }

  /**
   * The same, less the region's copies about the grating lobes and perhaps the region itself.
   *
   * @since 1.1
   */
  public Zone where(
      Predicate<Vector3> condition, List<Cut> edges, Region region, boolean withoutMainLobe) {
    List<Vector3> beams = new ArrayList<>(gratingLobes);
    if (withoutMainLobe) {
      beams.add(steering);
    }
    Predicate<Vector3> inside = condition.and(outside(beams, region));
    List<Piece> pieces = piecesWhere(inside, edges);
    Predicate<Vector3> visible = inside.and(d -> CosineSpace.isVisible(d) && covers(d));
    for (Vector3 beam : beams) {
      edges(beam, region).forEach(edge -> pieces.addAll(edge.where(visible)));
    }
    return new Zone(pieces, inside);
  }

  /**
   * The visible parts of the region's copies about the grating lobes, which the mask leaves out.
   *
   * @since 1.1
   */
  public Zone gratingZone(Region region) {
    Predicate<Vector3> inside =
        outside(gratingLobes, region).negate().and(outside(List.of(steering), region));
    return new Zone(gratingLobes.isEmpty() ? List.of() : piecesWhere(inside, List.of()), inside);
  }

  /**
   * The direction at an offset from the steering direction, along u or else v, in direction
   * cosines. On a line or a single cut the offset is along the cut, in radians.
   *
   * @since 1.1
   */
  public Vector3 beside(double offset, boolean alongV) {
    if (coverage == Coverage.CUT || isLine()) {
      Cut cut = cuts.getFirst();
      return cut.at(cut.angleOf(steering) + Math.toDegrees(offset));
    }
    return space.offset(steering, alongV ? 0 : offset, alongV ? offset : 0).unit();
  }

  /**
   * How far a unit vector lies from the steering direction, as the radius of a region through it.
   *
   * @since 1.1
   */
  public double radiusTo(Vector3 direction) {
    return space.distance(direction, steering, 1, 1);
  }

  /**
   * The two lobes of a difference pattern, whose null divides the u axis or else the v axis.
   *
   * @since 1.1
   */
  public DifferenceBeam differenceBeamOf(Pattern pattern, boolean alongV) {
    return new DifferenceSurvey(this, pattern, alongV).beam();
  }

  /** The widths of a pattern's main lobe, and its highest sidelobe. */
  public Beam beamOf(Pattern pattern) {
    return new BeamSurvey(this, pattern).beam();
  }

  /**
   * The region that ends at a pattern's first minima beside the steering direction. It is a circle
   * through the farther of them, unless they differ by over 15% along u and v.
   */
  public Region regionOf(Pattern pattern) {
    return new BeamSurvey(this, pattern).region();
  }

  Zone whole() {
    List<Piece> pieces = new ArrayList<>(patches);
    pieces.addAll(arcs);
    return new Zone(pieces, direction -> true);
  }

  CosineSpace space() {
    return space;
  }

  List<Vector3> gratingCentres() {
    return gratingLobes;
  }

  /** The least width of an ordinary sidelobe, in radians. */
  double lobe() {
    return lobe;
  }

  boolean isLine() {
    return layout.frame().form() == Form.LINE;
  }

  /** Whether this is a line whose cut stands for every half-plane about its axis. */
  boolean isAboutAxis() {
    return isLine() && knownEverywhere;
  }

  private Predicate<Vector3> outside(List<Vector3> beams, Region region) {
    double uRadius = region.uRadius();
    double vRadius = region.vRadius();
    var index = new BeamIndex(space, beams, isLine() ? uRadius : Math.max(uRadius, vRadius));
    return direction -> {
      for (Vector3 beam : index.near(direction)) {
        if (space.distance(direction, beam, uRadius, vRadius) < 1 - ON_EDGE) {
          return false;
        }
      }
      return true;
    };
  }

  private List<Piece> piecesWhere(Predicate<Vector3> condition, List<Cut> edges) {
    List<Piece> pieces = new ArrayList<>();
    patches.forEach(patch -> pieces.add(patch.where(condition)));
    arcs.forEach(arc -> pieces.addAll(arc.where(condition)));
    for (Cut edge : edges) {
      List<Arc> along =
          coverage == Coverage.CUT
              ? Arc.crossings(cuts.getFirst(), edge)
              : List.of(Arc.of(edge, Math.min(1, lobe / edge.cosAxis().length())));
      along.forEach(arc -> pieces.addAll(arc.where(condition.and(this::covers))));
    }
    return pieces;
  }

  private boolean isNearCut(Vector3 direction, double tolerance) {
    Cut cut = cuts.getFirst();
    double angle = Math.clamp(cut.angleOf(direction), cut.fromDeg(), cut.toDeg());
    return cut.at(angle).minus(direction).length() <= tolerance;
  }

  /** The evaluated cut, or the horizon. */
  private List<Arc> arcs() {
    return switch (coverage) {
      case CUT -> List.of(principal);
      case HEMISPHERE -> List.of(Arc.of(PrincipalCuts.horizon(layout.frame()), lobe));
      case SPHERE -> List.of();
    };
  }

  private List<Patch> patches() {
    Frame frame = layout.frame();
    if (coverage == Coverage.CUT) {
      return List.of();
    }
    if (isLine()) {
      var around = new Span(-Math.PI, Math.PI, WIDEST_LOBE);
      return List.of(new Patch(aroundAxis(), new Span(0, Math.PI, lobe), around, d -> true));
    }
    // The halves of a sphere overlap, so that a peak on their seam lies inside one of them.
    double overlap = coverage == Coverage.SPHERE ? Math.min(0.1, lobe) : 1e-12;
    var span = new Span(-Math.PI / 2 - overlap, Math.PI / 2 + overlap, lobe);
    List<Patch> halves = new ArrayList<>();
    for (int side = coverage == Coverage.SPHERE ? -1 : 1; side <= 1; side += 2) {
      Vector3 pole = frame.broadside().times(side);
      halves.add(new Patch(Chart.azimuthal(frame, side), span, span, d -> d.dot(pole) >= -overlap));
    }
    return halves;
  }

  private List<Arc> edges(Vector3 beam, Region region) {
    double uRadius = region.uRadius();
    double vRadius = region.vRadius();
    List<Arc> edges = new ArrayList<>();
    if (coverage != Coverage.CUT && isLine()) {
      Chart chart = aroundAxis();
      double centre = beam.dot(layout.frame().first());
      for (double u : new double[] {centre - uRadius, centre + uRadius}) {
        if (Math.abs(u) <= 1) {
          edges.add(new Arc(roll -> chart.at(Math.acos(u), roll), -Math.PI, Math.PI, WIDEST_LOBE));
        }
      }
    } else if (coverage != Coverage.CUT) {
      edges.add(
          new Arc(
              turn -> space.offset(beam, uRadius * Math.cos(turn), vRadius * Math.sin(turn)),
              0,
              2 * Math.PI,
              Math.min(1, lobe / Math.max(uRadius, vRadius))));
    }
    return edges;
  }

  private Chart aroundAxis() {
    return Chart.polar(layout.frame().first(), cuts.getFirst().sinAxis());
  }
}
