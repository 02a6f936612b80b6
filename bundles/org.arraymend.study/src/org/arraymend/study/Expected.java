package org.arraymend.study;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Expectation;
import org.arraymend.model.FigureKind;
import org.arraymend.model.StateKind;
import org.arraymend.model.Task;
import org.arraymend.report.Numbers;
import org.arraymend.study.file.Values;
import org.arraymend.study.goal.Constraints;
import org.arraymend.study.task.Procedure;

/**
 * An expectation, apart from the model.
 *
 * @param figure what is measured
 * @param state on which weights
 * @param atLeast the least value allowed
 * @param atMost the greatest value allowed
 * @param nullNumber from 1; empty for every null
 * @param optimizer one of a comparison's; empty for all of them
 * @param contender that optimizer's place in the comparison, from 0
 */
public record Expected(
    FigureKind figure,
    StateKind state,
    OptionalDouble atLeast,
    OptionalDouble atMost,
    OptionalInt nullNumber,
    Optional<String> optimizer,
    OptionalInt contender) {

  /** Copies an expectation that has passed validation. */
  public static Expected of(Expectation spec, Task task) {
    Optional<String> optimizer =
        Optional.of(Values.format(spec.getOptimizer()).strip()).filter(Values::given);
    Integer number = spec.getNullNumber();
    return new Expected(
        spec.getFigure(),
        spec.getOf(),
        Constraints.optional(spec.getAtLeast()),
        Constraints.optional(spec.getAtMost()),
        number == null ? OptionalInt.empty() : OptionalInt.of(number),
        optimizer,
        optimizer.isPresent() && task instanceof ComparisonTask comparison
            ? OptionalInt.of(Procedure.optimizersOf(comparison).indexOf(optimizer.get()))
            : OptionalInt.empty());
  }

  /** How far a value lies outside the range: 0 or less inside it. */
  public double excess(double value) {
    return Math.max(
        atLeast.orElse(Double.NEGATIVE_INFINITY) - value,
        value - atMost.orElse(Double.POSITIVE_INFINITY));
  }

  /** Such as "damaged sllDb from -21 to -20". */
  @Override
  public String toString() {
    var text = new StringBuilder(state == StateKind.CORRECTED ? "" : state.getLiteral() + " ");
    text.append(figure.getLiteral());
    nullNumber.ifPresent(number -> text.append(" of null ").append(number));
    optimizer.ifPresent(id -> text.append(" of ").append(id));
    boolean both = atLeast.isPresent() && atMost.isPresent();
    atLeast.ifPresent(
        least -> text.append(both ? " from " : " at least ").append(Numbers.plain(least)));
    atMost.ifPresent(most -> text.append(both ? " to " : " at most ").append(Numbers.plain(most)));
    return text.toString();
  }
}
