package org.arraymend.study.task;

import static org.arraymend.model.ModelPackage.Literals.EXPECTATION__AT_LEAST;
import static org.arraymend.model.ModelPackage.Literals.EXPECTATION__AT_MOST;
import static org.arraymend.model.ModelPackage.Literals.EXPECTATION__FIGURE;
import static org.arraymend.model.ModelPackage.Literals.EXPECTATION__NULL_NUMBER;
import static org.arraymend.model.ModelPackage.Literals.EXPECTATION__OF;
import static org.arraymend.model.ModelPackage.Literals.EXPECTATION__OPTIMIZER;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.arraymend.model.Analysis;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Expectation;
import org.arraymend.model.FigureKind;
import org.arraymend.model.StateKind;
import org.arraymend.model.SweepTask;
import org.arraymend.model.Task;
import org.arraymend.model.support.Tags;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.Values;
import org.arraymend.study.goal.Constraints;

/** Refuses an expectation that could never fail, or that its task could never answer. */
final class ExpectationRules {
  private ExpectationRules() {}

  static void check(Expectation expected, Task task, int nulls, Diagnostics diagnostics) {
    FigureKind figure = expected.getFigure();
    double least = Constraints.optional(expected.getAtLeast()).orElse(Double.NEGATIVE_INFINITY);
    double most = Constraints.optional(expected.getAtMost()).orElse(Double.POSITIVE_INFINITY);
    diagnostics.require(
        Double.isFinite(least) || Double.isFinite(most),
        expected,
        EXPECTATION__AT_MOST,
        "An expectation needs 'atMost', 'atLeast' or both.");
    diagnostics.require(
        least <= most, expected, EXPECTATION__AT_LEAST, "'atLeast' lies above 'atMost'.");
    diagnostics.require(
        figuresOf(task).contains(figure),
        expected,
        EXPECTATION__FIGURE,
        "<%s> has no figure %s: choose from %s.",
        Tags.tagOf(task),
        figure.getLiteral(),
        figuresOf(task).stream().map(kind -> kind.getLiteral()).collect(Collectors.joining(", ")));
    diagnostics.require(
        hasState(task, figure, expected.getOf()),
        expected,
        EXPECTATION__OF,
        "<%s> has no %s of the %s array.",
        Tags.tagOf(task),
        figure.getLiteral(),
        expected.getOf().getLiteral());
    checkNull(expected, nulls, diagnostics);
    String optimizer = Values.format(expected.getOptimizer()).strip();
    diagnostics.require(
        optimizer.isEmpty()
            || (task instanceof ComparisonTask comparison
                && Procedure.optimizersOf(comparison).contains(optimizer)),
        expected,
        EXPECTATION__OPTIMIZER,
        "'%s' is not among the optimizers of a comparison here.",
        optimizer);
  }

  private static void checkNull(Expectation expected, int nulls, Diagnostics diagnostics) {
    Integer number = expected.getNullNumber();
    if (expected.getFigure() != FigureKind.NULL_DEPTH_DB) {
      diagnostics.require(
          number == null,
          expected,
          EXPECTATION__NULL_NUMBER,
          "'nullNumber' goes with nullDepthDb only.");
    } else if (number == null || nulls == 0) {
      diagnostics.require(nulls > 0, expected, EXPECTATION__FIGURE, "There is no null to measure.");
    } else {
      diagnostics.require(
          number >= 1 && number <= nulls,
          expected,
          EXPECTATION__NULL_NUMBER,
          "There is no null %d: the task's are numbered 1 to %d.",
          number,
          nulls);
    }
  }

  private static Set<FigureKind> figuresOf(Task task) {
    return switch (task) {
      case Analysis analysis -> EnumSet.range(FigureKind.MASK_DB, FigureKind.BEAMWIDTH_DEG);
      case ComparisonTask comparison ->
          EnumSet.of(
              FigureKind.MASK_DB, FigureKind.BEAMWIDTH_DEG, FigureKind.BOUND_DB, FigureKind.GAP_DB);
      case SweepTask sweep ->
          EnumSet.of(
              FigureKind.MASK_DB, FigureKind.EIRP_DB, FigureKind.BEAMWIDTH_DEG, FigureKind.YIELD);
      default -> EnumSet.range(FigureKind.MASK_DB, FigureKind.GAP_DB);
    };
  }

  private static boolean hasState(Task task, FigureKind figure, StateKind state) {
    if (task instanceof SweepTask || task instanceof ComparisonTask) {
      return state == StateKind.CORRECTED
          || (state == StateKind.DAMAGED
              && (figure == FigureKind.MASK_DB || figure == FigureKind.YIELD));
    }
    return state == StateKind.CORRECTED
        || EnumSet.range(FigureKind.MASK_DB, FigureKind.ACTIVE_ELEMENTS).contains(figure);
  }
}
