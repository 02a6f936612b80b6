package org.arraymend.core.sky;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.sky.Beam.Widths;
import org.arraymend.core.sky.Sky.Coverage;

/** Tells one pattern's main lobe from its sidelobes. */
final class BeamSurvey {
  private static final double ELLIPSE_RATIO = 1.15;

  /** Minima closer together than 1/64 of a sidelobe count as one. */
  static final double STEPS_PER_LOBE = 64;

  private final Sky sky;
  private final Pattern pattern;
  private final double step;
  private final BeamIndex gratingCentres;

  BeamSurvey(Sky sky, Pattern pattern) {
    this.sky = sky;
    this.pattern = pattern;
    step = sky.lobe() / STEPS_PER_LOBE;
    gratingCentres = new BeamIndex(sky.space(), sky.gratingCentres(), 4 * sky.lobe());
  }

  Beam beam() {
    Zone.Search search = sky.whole().search(pattern);
    var steered = new Peak(sky.steering(), pattern.field(sky.steering()).power());
    Peak highest = search.highest(p -> !isGratingLobe(p)).orElse(steered);
    // Among equal lobes, such as a mirror image, the one that was asked for is the beam.
    Peak nearest = search.highest(p -> isJoined(steered, p)).orElse(steered);
    Peak peak = nearest.power() >= highest.power() * (1 - 1e-4) ? nearest : highest;
    List<Widths> widths = new ArrayList<>();
    List<Lobe> lobes = new ArrayList<>();
    for (Cut cut : sky.cuts()) {
      Lobe lobe = lobeOn(through(cut, peak.direction()), peak.direction());
      lobes.add(lobe);
      widths.add(lobe.widths());
    }
    Predicate<Peak> inMainLobe =
        sky.isLine() || sky.coverage() == Coverage.CUT
            ? p -> lobes.getFirst().holds(p.direction())
            : p -> isJoined(peak, p) || risesInward(p);
    Optional<Peak> sidelobe =
        search
            .highest(p -> !inMainLobe.test(p) && !isGratingLobe(p))
            .filter(p -> p.power() > 10 * Descent.NOISE * peak.power());
    return new Beam(peak, sidelobe, List.copyOf(widths));
  }

  Region region() {
    CosineSpace space = sky.space();
    Vector3 beam = sky.steering();
    if (sky.isLine() || sky.coverage() == Coverage.CUT) {
      Lobe lobe = lobeOn(sky.cuts().getFirst(), beam);
      double radius =
          Math.max(
              space.distance(lobe.cut.at(lobe.fromDeg()), beam, 1, 1),
              space.distance(lobe.cut.at(lobe.toDeg()), beam, 1, 1));
      return lobe.falls() ? Region.ofRadii(radius, radius) : Region.ofRadii(1, 1);
    }
    double u = Math.max(reach(1, 0), reach(-1, 0));
    double v = Math.max(reach(0, 1), reach(0, -1));
    double wider = Math.max(u, v);
    return wider > ELLIPSE_RATIO * Math.min(u, v)
        ? Region.ofRadii(u, v)
        : Region.ofRadii(wider, wider);
  }

  /** How far the main lobe reaches from the steering direction along an axis of cosine space. */
  private double reach(double du, double dv) {
    CosineSpace space = sky.space();
    Vector3 beam = sky.steering();
    Frame axes = space.axesAt(beam);
    double u = beam.dot(axes.first());
    double v = beam.dot(axes.second());
    double along = u * du + v * dv;
    double length = Math.sqrt(Math.max(0, along * along + 1 - u * u - v * v)) - along;
    double power = pattern.field(beam).power();
    Descent descent =
        Descent.along(pattern, t -> space.offset(beam, t * du, t * dv), length, step, power);
    return Math.max(step, descent.firstMinimum());
  }

  /** A principal cut, moved so that it passes through the peak. */
  private Cut through(Cut cut, Vector3 peak) {
    if (sky.coverage() == Coverage.CUT || sky.isLine()) {
      return cut;
    }
    Vector3 tangent = cut.at(cut.angleOf(sky.steering()) + 90).across(peak);
    Vector3 forward = (tangent.length() > 1e-6 ? tangent : sky.steering().across(peak)).unit();
    if (sky.coverage() == Coverage.SPHERE) {
      return new Cut(cut.angleName(), Vector3.ZERO, peak, forward, -180, 180);
    }
    Vector3 up = sky.space().frame().broadside();
    double top = Math.toDegrees(Math.atan2(forward.dot(up), Math.max(1e-9, peak.dot(up))));
    return new Cut(cut.angleName(), Vector3.ZERO, peak, forward, top - 90, top + 90);
  }

  private Lobe lobeOn(Cut cut, Vector3 peak) {
    // A beam near a line's axis is a cone that closes over it, so the walk goes on across the axis.
    boolean aboutAxis = sky.isAboutAxis();
    double centre = aboutAxis ? angleFromAxis(cut, peak) : cut.angleOf(peak);
    boolean endless = aboutAxis || cut.isClosed();
    double power = pattern.field(cut.at(centre)).power();
    double stepDeg = Math.toDegrees(step);
    double before = endless ? 180 : Math.max(0, centre - cut.fromDeg());
    double after = endless ? 180 : Math.max(0, cut.toDeg() - centre);
    return new Lobe(
        cut,
        centre,
        aboutAxis,
        Descent.along(pattern, t -> cut.at(centre - t), before, stepDeg, power),
        Descent.along(pattern, t -> cut.at(centre + t), after, stepDeg, power));
  }

  private static double angleFromAxis(Cut cut, Vector3 direction) {
    return Math.toDegrees(
        Math.atan2(direction.across(cut.cosAxis()).length(), direction.dot(cut.cosAxis())));
  }

  /** Whether the field stays above half of the start's power on the way from one to the other. */
  boolean isJoined(Peak start, Peak end) {
    if (end.power() < start.power() / 2) {
      return false;
    }
    Vector3 from = start.direction();
    Vector3 to = end.direction();
    if (sky.isAboutAxis()) {
      Cut cut = sky.cuts().getFirst();
      from = cut.at(angleFromAxis(cut, from));
      to = cut.at(angleFromAxis(cut, to));
    }
    Vector3 sideways = to.across(from);
    if (sideways.length() < 1e-9) {
      return to.dot(from) > 0;
    }
    var way = new Cut("", Vector3.ZERO, from, sideways.unit(), 0, 180);
    double power = sky.isLine() ? pattern.field(from).power() : start.power();
    return !Descent.along(pattern, way::at, way.angleOf(to), Math.toDegrees(4 * step), power)
        .falls();
  }

  boolean isGratingLobe(Peak peak) {
    return gratingCentres.near(peak.direction()).stream()
        .filter(centre -> sky.space().distance(peak.direction(), centre, 1, 1) < 4 * sky.lobe())
        .map(Vector3::unit)
        .anyMatch(centre -> isCopyOfBeam(centre, peak));
  }

  /**
   * Strong elements can push a lobe off its centre, so nearness counts as well as the way there.
   */
  private boolean isCopyOfBeam(Vector3 centre, Peak peak) {
    double offset = sky.space().distance(peak.direction(), centre, 1, 1);
    double power = pattern.field(centre).power();
    return offset < sky.space().distance(peak.direction(), sky.steering(), 1, 1)
        && (offset < 0.75 * sky.lobe()
            || (power >= peak.power() / 2 && isJoined(new Peak(centre, power), peak)));
  }

  /** A maximum along the horizon that is only the skirt of a lobe above it. */
  boolean risesInward(Peak peak) {
    Vector3 up = sky.space().frame().broadside();
    if (sky.coverage() != Coverage.HEMISPHERE || peak.direction().dot(up) > 1e-9) {
      return false;
    }
    // Near the horizon u falls with the square of the elevation.
    Vector3 inward = peak.direction().plus(up.times(Math.sqrt(2 * step))).unit();
    return pattern.field(inward).power() > peak.power();
  }

  /** The main lobe on one cut. */
  private record Lobe(Cut cut, double centreDeg, boolean aboutAxis, Descent before, Descent after) {
    double fromDeg() {
      return centreDeg - before.firstMinimum();
    }

    double toDeg() {
      return centreDeg + after.firstMinimum();
    }

    boolean falls() {
      return before.falls() || after.falls();
    }

    boolean holds(Vector3 direction) {
      double angle = aboutAxis ? angleFromAxis(cut, direction) : cut.angleOf(direction);
      double past = (angle - fromDeg() + 1e-6) % 360;
      return (past < 0 ? past + 360 : past) <= toDeg() - fromDeg() + 2e-6;
    }

    Widths widths() {
      return falls()
          ? new Widths(
              OptionalDouble.of(toDeg() - fromDeg()),
              OptionalDouble.of(before.halfPower() + after.halfPower()))
          : new Widths(OptionalDouble.empty(), OptionalDouble.empty());
    }
  }
}
