package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Frame;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.report.Numbers;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.plot.Plot;
import org.arraymend.ui.plot.Plot.Axis;
import org.arraymend.ui.plot.Plot.Band;
import org.arraymend.ui.plot.Plot.Series;
import org.arraymend.ui.plot.Plot.Style;
import org.arraymend.ui.session.CutChoice;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.Scene.Stage;
import org.eclipse.swt.graphics.Color;

/** A scene's patterns on one cut, with the mask, the bound and the nulls. */
final class CutPlots {
  private static final int SAMPLES_PER_LOBE = 12;
  private static final int MOST_STEPS = 120_000;
  private static final double NEAR_THE_CUT = Math.toRadians(0.3);

  private final Scene scene;
  private final Problem problem;
  private final Cut cut;
  private final double[] angles;
  private final List<Vector3> directions;

  private CutPlots(Scene scene, Cut cut) {
    this.scene = scene;
    this.cut = cut;
    problem = scene.problem();
    double span = cut.toDeg() - cut.fromDeg();
    double perDegree =
        Math.max(10, Math.toRadians(SAMPLES_PER_LOBE * problem.array().layout().width()));
    int steps = (int) Math.clamp(Math.round(span * perDegree), 2, MOST_STEPS);
    angles =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(k -> cut.fromDeg() + span * k / steps)
            .toArray();
    directions = Arrays.stream(angles).mapToObj(cut::at).toList();
  }

  static Plot of(Scene scene, Cut cut) {
    return new CutPlots(scene, cut).plot();
  }

  static Color colorOf(Stage stage) {
    return switch (stage) {
      case HEALTHY -> Palette.HEALTHY;
      case DAMAGED -> Palette.DAMAGED;
      case CORRECTED -> Palette.CORRECTED;
    };
  }

  /** The lowest level worth drawing, in dB: well under the sidelobes, at a round number. */
  static double floorDb(Scene scene) {
    double sidelobes =
        scene.result().stream()
            .flatMap(
                r ->
                    Stream.concat(
                        Stream.of(r.healthy().figures().sllDb()),
                        r.correction().map(c -> c.state().figures().maskDb()).stream()))
            .flatMapToDouble(OptionalDouble::stream)
            .min()
            .orElse(0);
    return Math.clamp(10 * Math.floor((sidelobes - 18) / 10), -160, -60);
  }

  private Plot plot() {
    List<Series> series = new ArrayList<>();
    double top = 0;
    for (Scene.Drive drive : scene.drives()) {
      double[] levels = drive.pattern().levelsDb(directions, problem.steering());
      Stage stage = drive.stage();
      Style style = stage == Stage.CORRECTED ? Style.BOLD : Style.THIN;
      series.add(new Series(stage.label(), colorOf(stage), style, angles, levels));
      top = Math.max(top, Arrays.stream(levels).filter(Double::isFinite).max().orElse(0));
    }
    scene.result().ifPresent(result -> addLevels(series, result));
    List<Band> bands = new ArrayList<>();
    for (double[] free : stretches(d -> !problem.mask().contains(d))) {
      bands.add(new Band("", Palette.HEALTHY, free[0], free[1]));
    }
    for (NullConstraint constraint : problem.nulls()) {
      for (double[] place : placesOf(constraint)) {
        bands.add(new Band("null", Palette.NULL, place[0], place[1]));
        if (!constraint.isPoint()) {
          series.add(
              Series.level(
                  "Null", Palette.NULL, Style.DASHED, place[0], place[1], constraint.depthDb()));
        }
      }
    }
    double deepest =
        problem.nulls().stream()
            .filter(c -> !c.isPoint())
            .mapToDouble(c -> c.depthDb() - 10)
            .min()
            .orElse(0);
    String name = cut.angleName().replaceFirst("^angle", "Angle");
    return new Plot(
        new Axis(name + " (°)" + plane(), cut.fromDeg(), cut.toDeg()),
        new Axis("Level (dB)", Math.min(floorDb(scene), Math.max(-160, deepest)), top + 4),
        series,
        bands);
  }

  /** Names the half-plane of a cut along θ, where the array has more than one. */
  private String plane() {
    return cut.angleName().equals("θ") && CutChoice.matters(scene)
        ? " at φ = " + Numbers.plain(Direction.of(cut.at(45)).phiDeg()) + "°"
        : "";
  }

  private void addLevels(List<Series> series, Result result) {
    Optional<Correction> correction = result.correction();
    OptionalDouble reached =
        correction.map(c -> c.state().figures().maskDb()).orElse(OptionalDouble.empty());
    OptionalDouble mask = result.targetDb().isPresent() ? result.targetDb() : reached;
    Optional<Bound> bound = correction.flatMap(Correction::bound);
    for (double[] masked : stretches(problem.mask()::contains)) {
      mask.ifPresent(
          db ->
              series.add(Series.level("Mask", Palette.INK, Style.THIN, masked[0], masked[1], db)));
      bound.ifPresent(
          b ->
              series.add(
                  Series.level(
                      "Bound", Palette.BOUND, Style.DASHED, masked[0], masked[1], b.levelDb())));
    }
  }

  /** A line that is alike around its axis has its nulls on every cut. */
  private List<double[]> placesOf(NullConstraint constraint) {
    Frame frame = problem.array().layout().frame();
    if (frame.form() == Frame.Form.LINE
        && !CutChoice.matters(scene)
        && problem.array().onlyCut().isEmpty()) {
      double from = cut.angleOf(turnedOntoCut(constraint.from().vector(), frame.first()));
      double to = cut.angleOf(turnedOntoCut(constraint.to().vector(), frame.first()));
      return List.of(new double[] {Math.min(from, to), Math.max(from, to)});
    } else if (!constraint.isPoint()) {
      return stretches(problem.zoneOf(constraint)::contains);
    }
    Vector3 direction = constraint.from().vector();
    double angle = cut.angleOf(direction);
    return cut.at(angle).minus(direction).length() < NEAR_THE_CUT
        ? List.of(new double[] {angle, angle})
        : List.of();
  }

  private Vector3 turnedOntoCut(Vector3 direction, Vector3 axis) {
    Vector3 outward = directions.get(directions.size() / 2).across(axis).unit();
    return axis.times(direction.dot(axis)).plus(outward.times(direction.across(axis).length()));
  }

  /** The first and last angle of each run of samples that pass a test. */
  private List<double[]> stretches(Predicate<Vector3> test) {
    List<double[]> found = new ArrayList<>();
    boolean inside = false;
    for (int k = 0; k < angles.length; k++) {
      boolean passes = test.test(directions.get(k));
      if (passes && inside) {
        found.getLast()[1] = angles[k];
      } else if (passes) {
        found.add(new double[] {angles[k], angles[k]});
      }
      inside = passes;
    }
    return found;
  }
}
