package org.arraymend.core.sky;

import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.array.Layout;

/**
 * The direction cosines in which main-lobe regions are drawn: u along a line, or (u, v) in a flat
 * array's plane. A volume has no such plane, so there they lie across each beam's own direction.
 *
 * @param frame the array's axes
 */
record CosineSpace(Frame frame) {
  /**
   * Along the horizon a circle in (u, v) ends 60° from its centre, so there a region is a cone, as
   * for a volume. A ring keeps the circle, by which release 1.0 states its beamwidths.
   */
  static CosineSpace of(Layout layout, boolean onOneCut) {
    Frame frame = layout.frame();
    return new CosineSpace(
        onOneCut && frame.form() == Form.FLAT && !layout.isRing()
            ? new Frame(Form.VOLUME, frame.first(), frame.second(), frame.broadside())
            : frame);
  }

  /** Under 1 inside the region about a beam, 1 on its edge, and more outside. */
  double distance(Vector3 direction, Vector3 beam, double uRadius, double vRadius) {
    if (frame.form() == Form.VOLUME && direction.dot(beam) <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    Frame axes = axesAt(beam);
    Vector3 offset = direction.minus(beam);
    double u = offset.dot(axes.first()) / uRadius;
    double v = frame.form() == Form.LINE ? 0 : offset.dot(axes.second()) / vRadius;
    return Math.sqrt(u * u + v * v);
  }

  /** The direction at an offset from a beam. Where that is invisible, a vector longer than 1. */
  Vector3 offset(Vector3 beam, double du, double dv) {
    Frame axes = axesAt(beam);
    double u = beam.dot(axes.first()) + du;
    double v = beam.dot(axes.second()) + dv;
    return axes.toGlobal(u, v, Math.sqrt(Math.max(0, 1 - u * u - v * v)));
  }

  static boolean isVisible(Vector3 vector) {
    return vector.dot(vector) <= 1 + 1e-12;
  }

  Frame axesAt(Vector3 beam) {
    if (frame.form() != Form.VOLUME) {
      return frame;
    }
    Vector3 first = (Math.abs(beam.x()) < 0.9 ? Vector3.X : Vector3.Y).across(beam).unit();
    return new Frame(Form.VOLUME, first, beam.cross(first), beam);
  }
}
