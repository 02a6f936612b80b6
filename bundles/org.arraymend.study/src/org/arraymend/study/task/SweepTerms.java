package org.arraymend.study.task;

import static org.arraymend.model.ModelPackage.Literals.SWEEP_TASK__FAILURES;
import static org.arraymend.model.ModelPackage.Literals.SWEEP_TASK__RANDOM;
import static org.arraymend.model.ModelPackage.Literals.SWEEP_TASK__RATES;
import static org.arraymend.model.ModelPackage.Literals.SWEEP_TASK__SPEC_BEAMWIDTH;
import static org.arraymend.model.ModelPackage.Literals.SWEEP_TASK__SPEC_EIRP_LOSS;
import static org.arraymend.model.ModelPackage.Literals.SWEEP_TASK__SPEC_SLL;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.model.SweepTask;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.Values;
import org.arraymend.study.goal.Constraints;
import org.arraymend.sweep.Cases;
import org.arraymend.sweep.Specification;
import org.arraymend.sweep.SweepSpec;

/** Reads a sweep's cases and specification. */
final class SweepTerms {
  private SweepTerms() {}

  static Optional<SweepSpec> of(SweepTask task, Diagnostics diagnostics) {
    int before = diagnostics.errors();
    OptionalDouble none = OptionalDouble.empty();
    OptionalDouble level = Constraints.optional(task.getSpecSll());
    OptionalDouble width = Constraints.optional(task.getSpecBeamwidth());
    OptionalDouble loss = Constraints.optional(task.getSpecEirpLoss());
    diagnostics.check(task, SWEEP_TASK__SPEC_SLL, () -> new Specification(level, none, none));
    diagnostics.check(task, SWEEP_TASK__SPEC_BEAMWIDTH, () -> new Specification(none, width, none));
    diagnostics.check(task, SWEEP_TASK__SPEC_EIRP_LOSS, () -> new Specification(none, none, loss));
    return cases(task, diagnostics)
        .filter(cases -> diagnostics.errors() == before)
        .map(
            cases ->
                new SweepSpec(cases, new Specification(level, width, loss), task.isLookupTable()));
  }

  private static Optional<Cases> cases(SweepTask task, Diagnostics diagnostics) {
    boolean random = task.getRandom() != null;
    if (!diagnostics.require(
            random == (task.getFailures() == null),
            task,
            SWEEP_TASK__FAILURES,
            "A sweep takes either every set of some number of failures, or random cases.")
        || !diagnostics.require(
            random == Values.given(task.getRates()),
            task,
            SWEEP_TASK__RATES,
            random
                ? "Random cases need a failure rate, such as 0.05."
                : "A failure rate goes with random cases only.")) {
      return Optional.empty();
    }
    if (!random) {
      return diagnostics.attempt(
          task, SWEEP_TASK__FAILURES, () -> Cases.everySetOf(task.getFailures()));
    }
    return diagnostics
        .attempt(task, SWEEP_TASK__RATES, () -> rates(task.getRates()))
        .flatMap(
            rates ->
                diagnostics.attempt(
                    task, SWEEP_TASK__RANDOM, () -> Cases.random(task.getRandom(), rates)));
  }

  private static List<Double> rates(String text) {
    List<Double> rates =
        Values.items(text.replaceAll("\\s+%", "%")).stream().map(SweepTerms::rate).toList();
    return new Cases.Random(1, rates).rates();
  }

  /** A share such as 0.05, or a percentage such as 5%. */
  private static double rate(String text) {
    return Values.decimal(text.replaceFirst("%$", ""), "A failure rate")
        .movePointLeft(text.endsWith("%") ? 2 : 0)
        .doubleValue();
  }
}
