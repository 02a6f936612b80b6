package org.arraymend.ui.session;

import java.util.List;
import java.util.Optional;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Frame;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Sky;
import org.arraymend.plots.pattern.CutPlot;

/**
 * The cut on which patterns are drawn, where an array has more than one.
 *
 * @param kind how it is found
 * @param phiDeg the half-plane of {@link Kind#AT_PHI}
 */
public record CutChoice(Kind kind, double phiDeg) {
  /** The ways to choose a cut. */
  public enum Kind {
    FIRST("First principal cut"),
    SECOND("Second principal cut"),
    WORST("Through the worst sidelobe"),
    AT_PHI("At a fixed φ");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** Whether the pattern differs from cut to cut. */
  public static boolean matters(Scene scene) {
    return scene.problem().healthy().sky().coverage() != Sky.Coverage.CUT;
  }

  /**
   * Its angle is the one that the study uses. May search the sky, so keep it off the display's
   * thread.
   */
  public Cut cutOf(Scene scene) {
    Sky sky = scene.problem().healthy().sky();
    Frame frame = scene.problem().array().layout().frame();
    List<Cut> cuts = sky.cuts();
    boolean front = sky.coverage() == Sky.Coverage.HEMISPHERE;
    double half = front ? 90 : 180;
    return switch (matters(scene) ? kind : Kind.FIRST) {
      case FIRST -> CutPlot.asWritten(cuts.getFirst(), scene.angles());
      case SECOND -> cuts.size() > 1 ? cuts.getLast() : across(sky.steering(), cuts.getFirst());
      case WORST -> throughWorst(scene, front, frame).orElse(cuts.getFirst());
      case AT_PHI ->
          frame.broadside().equals(Vector3.Z)
              ? Cut.alongTheta(phiDeg, -half, half)
              : Cut.alongTheta(phiDeg, 0, 180);
    };
  }

  private static Cut across(Vector3 steering, Cut first) {
    Vector3 sideways = first.cosAxis().cross(first.sinAxis()).unit();
    return new Cut("Angle across the beam", Vector3.ZERO, steering, sideways, -180, 180);
  }

  /** The great circle through the beam and the latest pattern's worst point against its limits. */
  private static Optional<Cut> throughWorst(Scene scene, boolean front, Frame frame) {
    Problem problem = scene.problem();
    Vector3 beam = problem.steering();
    return scene
        .patterns()
        .worstDirection()
        .map(worst -> worst.across(beam))
        .filter(toward -> toward.length() > 1e-6)
        .map(Vector3::unit)
        .map(
            toward -> {
              Vector3 up = frame.broadside();
              double top = front ? Math.toDegrees(Math.atan2(toward.dot(up), beam.dot(up))) : 0;
              double half = front ? 90 : 180;
              return new Cut(
                  "Angle from the beam", Vector3.ZERO, beam, toward, top - half, top + half);
            });
  }
}
