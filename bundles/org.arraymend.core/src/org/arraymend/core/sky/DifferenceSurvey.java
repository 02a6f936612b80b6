package org.arraymend.core.sky;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.sky.Beam.Widths;

/** Tells the two lobes of a difference pattern from its sidelobes. */
final class DifferenceSurvey {
  /** The lobes are sought this far from the steering direction, in units of 1/aperture. */
  private static final double REACH = 2;

  private static final int SAMPLES = 64;
  private static final int ZOOMS = 6;

  private final Sky sky;
  private final Pattern pattern;
  private final boolean alongV;
  private final boolean onCut;
  private final double step;

  /** One lobe: its offset from the steering direction, its top there, and its outer side. */
  private record Lobe(double offset, Peak top, Descent outward) {
    double end() {
      return offset + Math.copySign(outward.firstMinimum(), offset);
    }

    double halfPower() {
      return offset + Math.copySign(outward.halfPower(), offset);
    }
  }

  DifferenceSurvey(Sky sky, Pattern pattern, boolean alongV) {
    this.sky = sky;
    this.pattern = pattern;
    this.alongV = alongV;
    onCut = sky.isLine() || sky.coverage() == Sky.Coverage.CUT;
    step = sky.lobe() / BeamSurvey.STEPS_PER_LOBE;
  }

  DifferenceBeam beam() {
    Lobe before = lobe(-1);
    Lobe after = lobe(1);
    var survey = new BeamSurvey(sky, pattern);
    Zone.Search search = sky.whole().search(pattern);
    Peak one = search.highest(p -> survey.isJoined(before.top(), p)).orElse(before.top());
    Peak other = search.highest(p -> survey.isJoined(after.top(), p)).orElse(after.top());
    Optional<Peak> sidelobe =
        search.highest(
            p ->
                !survey.isJoined(one, p)
                    && !survey.isJoined(other, p)
                    && !survey.risesInward(p)
                    && !isCopyOfLobe(p, Math.max(-before.end(), after.end())));
    Peak peak = one.power() >= other.power() ? one : other;
    List<Widths> widths = new ArrayList<>();
    widths.add(
        widths(at(before.end()), at(after.end()), at(before.halfPower()), at(after.halfPower())));
    double along = Math.max(sky.radiusTo(at(before.end())), sky.radiusTo(at(after.end())));
    double across = onCut ? along : across(peak, widths);
    return new DifferenceBeam(
        new Beam(peak, sidelobe, List.copyOf(widths)),
        alongV ? Region.ofRadii(across, along) : Region.ofRadii(along, across),
        at(extreme(before.offset(), after.offset(), -1)));
  }

  private Lobe lobe(int side) {
    Frame frame = sky.layout().frame();
    Vector3 tangent = at(1e-4).minus(at(-1e-4)).times(1 / 2e-4);
    double aperture =
        onCut
            ? sky.layout().extent(tangent)
            : sky.layout().extent(alongV ? frame.second() : frame.first());
    double offset = extreme(side * step, side * Math.min(1, REACH / aperture), 1);
    var top = new Peak(at(offset), pattern.field(at(offset)).power());
    double length = (onCut ? Math.PI / 2 : 1) - Math.abs(offset) + step;
    return new Lobe(
        offset, top, Descent.along(pattern, t -> at(offset + side * t), length, step, top.power()));
  }

  /** Adds the widths across a lobe, and returns how far it reaches that way. */
  private double across(Peak peak, List<Widths> widths) {
    DoubleFunction<Vector3> path =
        t -> sky.space().offset(peak.direction(), alongV ? t : 0, alongV ? 0 : t).unit();
    Descent up = Descent.along(pattern, path, 1, step, peak.power());
    Descent down = Descent.along(pattern, t -> path.apply(-t), 1, step, peak.power());
    widths.add(
        widths(
            path.apply(-down.firstMinimum()),
            path.apply(up.firstMinimum()),
            path.apply(-down.halfPower()),
            path.apply(up.halfPower())));
    return Math.max(up.firstMinimum(), down.firstMinimum());
  }

  /** The offset of the highest point between two, or with sign −1 of the lowest. */
  private double extreme(double from, double to, int sign) {
    double start = from;
    double end = to;
    for (int zoom = 0; zoom < ZOOMS; zoom++) {
      double first = start;
      double pitch = (end - start) / SAMPLES;
      double[] power =
          pattern.powers(
              IntStream.rangeClosed(0, SAMPLES).mapToObj(k -> at(first + k * pitch)).toList());
      int best = 0;
      for (int k = 1; k <= SAMPLES; k++) {
        best = sign * power[k] > sign * power[best] ? k : best;
      }
      start = first + Math.max(0, best - 1) * pitch;
      end = first + Math.min(SAMPLES, best + 1) * pitch;
    }
    return (start + end) / 2;
  }

  private boolean isCopyOfLobe(Peak peak, double reach) {
    return sky.gratingCentres().stream()
        .anyMatch(centre -> sky.space().distance(peak.direction(), centre, 1, 1) < reach);
  }

  private Vector3 at(double offset) {
    return sky.beside(offset, alongV);
  }

  private static Widths widths(Vector3 start, Vector3 end, Vector3 halfStart, Vector3 halfEnd) {
    return new Widths(
        OptionalDouble.of(start.angleDegTo(end)), OptionalDouble.of(halfStart.angleDegTo(halfEnd)));
  }
}
