package org.arraymend.core.sky;

import java.util.List;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.array.Layout;
import org.arraymend.core.sky.Sky.Coverage;

/** Chooses how much of the sphere is evaluated, and the cuts on which beamwidths are read. */
final class PrincipalCuts {
  private static final double EXACT = 1e-6;

  private PrincipalCuts() {}

  static Coverage coverage(AntennaArray array, Vector3 steering) {
    Layout layout = array.layout();
    Frame frame = layout.frame();
    if (array.onlyCut().isPresent()) {
      return Coverage.CUT;
    }
    return switch (frame.form()) {
      case LINE -> isAlikeAroundAxis(array) ? Coverage.CUT : Coverage.SPHERE;
      case FLAT ->
          Math.abs(steering.dot(frame.broadside())) < EXACT ? Coverage.CUT : Coverage.HEMISPHERE;
      case VOLUME -> Coverage.SPHERE;
    };
  }

  static List<Cut> of(AntennaArray array, Vector3 steering, Coverage coverage) {
    Frame frame = array.layout().frame();
    if (array.onlyCut().isPresent()) {
      return List.of(frontOf(array.onlyCut().get(), frame, steering));
    }
    if (frame.form() == Form.LINE) {
      Vector3 outward = unitOr(steering.across(frame.first()), frame.broadside());
      String name = frame.first().equals(Vector3.Z) ? "θ" : "angle from the axis";
      return List.of(new Cut(name, Vector3.ZERO, frame.first(), outward, 0, 180));
    }
    if (coverage == Coverage.CUT) {
      return List.of(horizon(frame));
    }
    double half = coverage == Coverage.SPHERE ? 180 : 90;
    Vector3 outward = unitOr(steering.across(frame.broadside()), frame.first());
    Vector3 sideways = frame.broadside().cross(outward);
    String name = frame.broadside().equals(Vector3.Z) ? "θ" : "angle from broadside";
    return List.of(
        new Cut(name, Vector3.ZERO, frame.broadside(), outward, -half, half),
        new Cut("angle across the beam", Vector3.ZERO, steering, sideways, -half, half));
  }

  static Cut horizon(Frame frame) {
    return new Cut("φ", Vector3.ZERO, frame.first(), frame.second(), 0, 360);
  }

  /** A flat array is evaluated in front: a cut through its broadside ends on the horizon. */
  private static Cut frontOf(Cut cut, Frame frame, Vector3 steering) {
    double zenith = cut.angleOf(frame.broadside());
    if (frame.form() != Form.FLAT
        || cut.at(zenith).minus(frame.broadside()).length() > EXACT
        || steering.dot(frame.broadside()) < 0) {
      return cut;
    }
    double middle = cut.isClosed() ? Math.IEEEremainder(zenith, 360) : zenith;
    double from = cut.isClosed() ? middle - 90 : Math.max(cut.fromDeg(), middle - 90);
    double to = cut.isClosed() ? middle + 90 : Math.min(cut.toDeg(), middle + 90);
    return new Cut(cut.angleName(), cut.centre(), cut.cosAxis(), cut.sinAxis(), from, to);
  }

  private static boolean isAlikeAroundAxis(AntennaArray array) {
    Layout layout = array.layout();
    Frame frame = layout.frame();
    return array.embeddedPatterns().isEmpty()
        && array.element().stream().allMatch(element -> element.isSymmetricAbout(frame.first()))
        && layout.extent(frame.second()) + layout.extent(frame.broadside()) < EXACT;
  }

  private static Vector3 unitOr(Vector3 vector, Vector3 fallback) {
    return vector.length() > 1e-9 ? vector.unit() : fallback;
  }
}
