package org.arraymend.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.plots.pattern.Patterns;
import org.arraymend.report.Angles;
import org.arraymend.report.VerdictText;

/**
 * What is known so far about the study as it is now. Immutable.
 *
 * @param problem with the result's region, once there is a result
 * @param result an analysis or a correction; empty until something has been measured
 * @param angles how the study writes directions
 * @param part which of a task's many results this is, such as "beam 3"; else empty
 */
public record Scene(Problem problem, Optional<Result> result, Angles angles, String part) {
  /** The three sets of weights. */
  public enum Stage {
    HEALTHY("Healthy"),
    DAMAGED("Damaged"),
    CORRECTED("Corrected");

    private final String label;

    Stage(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** The array under one set of weights. */
  public record Drive(Stage stage, Layout layout, Weights weights, Pattern pattern) {}

  Scene with(Result measured) {
    return withPart("", measured);
  }

  Scene withPart(String name, Result measured) {
    return new Scene(measured.job().problem(), Optional.of(measured), angles, name);
  }

  public Optional<Correction> correction() {
    return result.flatMap(Result::correction);
  }

  /** What the pattern views draw. */
  public Patterns patterns() {
    return result.map(Patterns::of).orElseGet(() -> Patterns.of(problem));
  }

  /**
   * Those that exist, in the order of their stages. Without faults there is no damaged one, and
   * damaged weights that were handed back are no corrected ones.
   */
  public List<Drive> drives() {
    Layout layout = problem.array().layout();
    List<Drive> drives = new ArrayList<>();
    drives.add(
        new Drive(Stage.HEALTHY, layout, problem.healthy().weights(), problem.healthy().pattern()));
    if (VerdictText.isDamaged(problem)) {
      Weights damaged = problem.damagedWeights();
      drives.add(new Drive(Stage.DAMAGED, layout, damaged, problem.pattern(damaged)));
    }
    result
        .flatMap(Patterns::correctedOf)
        .ifPresent(
            s -> drives.add(new Drive(Stage.CORRECTED, s.layout(), s.weights(), s.pattern())));
    return drives;
  }

  /** The drive of this stage, or else of the latest one before it. */
  public Drive upTo(Stage stage) {
    return drives().stream()
        .filter(drive -> drive.stage().compareTo(stage) <= 0)
        .toList()
        .getLast();
  }
}
