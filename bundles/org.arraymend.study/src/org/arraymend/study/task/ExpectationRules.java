package org.arraymend.study.task;

import static org.arraymend.model.ModelPackage.Literals.EXPECTATION__AT_LEAST;
import static org.arraymend.model.ModelPackage.Literals.EXPECTATION__AT_MOST;
import static org.arraymend.model.ModelPackage.Literals.EXPECTATION__FIGURE;
import static org.arraymend.model.ModelPackage.Literals.EXPECTATION__NULL_NUMBER;
import static org.arraymend.model.ModelPackage.Literals.EXPECTATION__OF;
import static org.arraymend.model.ModelPackage.Literals.EXPECTATION__OPTIMIZER;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;
import org.arraymend.model.Analysis;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Expectation;
import org.arraymend.model.FigureKind;
import org.arraymend.model.GoalSpec;
import org.arraymend.model.Minimize;
import org.arraymend.model.StateKind;
import org.arraymend.model.Study;
import org.arraymend.model.SweepTask;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.model.support.Tags;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.Values;
import org.arraymend.study.goal.Constraints;

/** Refuses an expectation that could never fail, or that its task could never answer. */
final class ExpectationRules {
  /** The figures that any set of weights has. */
  private static final Set<FigureKind> OF_A_STATE =
      EnumSet.complementOf(
          EnumSet.of(
              FigureKind.BEAMWIDTH_DEG,
              FigureKind.BOUND_DB,
              FigureKind.GAP_DB,
              FigureKind.YIELD,
              FigureKind.MARGIN_BOUND_DB,
              FigureKind.GAIN_BOUND_DB));

  private ExpectationRules() {}

  /** The task's problem is empty where it has an error, and what depends on it is then let pass. */
  static void check(
      Expectation expected,
      Study study,
      Task task,
      Optional<Problem> problem,
      Diagnostics diagnostics) {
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
    boolean keepsNulls =
        Studies.goalOf(study, task).filter(goal -> Values.given(goal.getKeepNulls())).isPresent();
    checkNull(
        expected,
        problem
            .map(known -> known.nulls().size())
            .orElse(keepsNulls ? Problem.MAX_NULLS : Studies.nullsOf(study, task).size()),
        diagnostics);
    Minimize minimized =
        Studies.goalOf(study, task).map(GoalSpec::getMinimize).orElse(Minimize.AUTO);
    problem
        .flatMap(known -> lackFor(figure, known, minimized))
        .ifPresent(
            lack ->
                diagnostics.error(
                    expected,
                    EXPECTATION__FIGURE,
                    "There is no " + figure.getLiteral() + " without " + lack + "."));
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

  /** What a figure needs, if the task lacks it. */
  private static Optional<String> lackFor(FigureKind figure, Problem problem, Minimize minimized) {
    return switch (figure) {
      case MARGIN_DB, MARGIN_BOUND_DB ->
          problem.specifiedMask().isPresent() ? Optional.empty() : Optional.of("a mask");
      case RIPPLE_DB -> lackOf(Feature.SHAPED_BEAM, problem);
      case NULL_SHIFT_DEG, SLOPE_DB -> lackOf(Feature.DIFFERENCE_BEAM, problem);
      case GAIN_BOUND_DB ->
          minimized == Minimize.EFFICIENCY_LOSS || minimized == Minimize.EIRP_LOSS
              ? Optional.empty()
              : Optional.of("a goal that minimizes a loss");
      default -> Optional.empty();
    };
  }

  private static Optional<String> lackOf(Feature feature, Problem problem) {
    return problem.features().contains(feature) ? Optional.empty() : Optional.of(feature.words());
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
      case Analysis analysis ->
          Stream.concat(OF_A_STATE.stream(), Stream.of(FigureKind.BEAMWIDTH_DEG))
              .collect(Collectors.toCollection(TreeSet::new));
      case ComparisonTask comparison ->
          EnumSet.of(
              FigureKind.MASK_DB,
              FigureKind.BEAMWIDTH_DEG,
              FigureKind.BOUND_DB,
              FigureKind.GAP_DB,
              FigureKind.MARGIN_DB,
              FigureKind.MARGIN_BOUND_DB);
      case SweepTask sweep ->
          EnumSet.of(
              FigureKind.MASK_DB,
              FigureKind.SLL_DB,
              FigureKind.EIRP_DB,
              FigureKind.BEAMWIDTH_DEG,
              FigureKind.YIELD,
              FigureKind.MARGIN_DB);
      default -> EnumSet.complementOf(EnumSet.of(FigureKind.YIELD));
    };
  }

  private static boolean hasState(Task task, FigureKind figure, StateKind state) {
    if (task instanceof SweepTask || task instanceof ComparisonTask) {
      return state == StateKind.CORRECTED
          || (state == StateKind.DAMAGED
              && EnumSet.of(
                      FigureKind.MASK_DB, FigureKind.SLL_DB, FigureKind.MARGIN_DB, FigureKind.YIELD)
                  .contains(figure));
    }
    return state == StateKind.CORRECTED || OF_A_STATE.contains(figure);
  }
}
