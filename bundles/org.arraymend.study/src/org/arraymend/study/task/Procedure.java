package org.arraymend.study.task;

import static org.arraymend.model.ModelPackage.Literals.COMPARISON_TASK__RUNS;
import static org.arraymend.model.ModelPackage.Literals.OPTIMIZER_TASK__EVALUATIONS;
import static org.arraymend.model.ModelPackage.Literals.OPTIMIZER_TASK__OBJECTIVE;
import static org.arraymend.model.ModelPackage.Literals.OPTIMIZER_TASK__OPTIMIZER;
import static org.arraymend.model.ModelPackage.Literals.OPTIMIZER_TASK__TIME_LIMIT;
import static org.arraymend.model.ModelPackage.Literals.TRADEOFF_TASK__BEAMWIDTHS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.arraymend.compare.ComparisonSpec;
import org.arraymend.compare.Contender;
import org.arraymend.engine.Method;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.OptimizerTask;
import org.arraymend.model.SweepTask;
import org.arraymend.model.Task;
import org.arraymend.model.TradeoffTask;
import org.arraymend.study.Work;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.check.SettingValues;
import org.arraymend.study.file.Values;
import org.arraymend.study.goal.Constraints;

/**
 * The part of a task that does not depend on the array: its method, and what kind of work it is.
 */
public record Procedure(Method method, Work work, OptionalDouble timeLimitSeconds) {
  public static Optional<Procedure> of(Task any, Catalog catalog, Diagnostics diagnostics) {
    if (!(any instanceof OptimizerTask task)) {
      Method unused = Method.of(Method.CONVEX).withSeed(any.getSeed());
      return Optional.of(new Procedure(unused, new Work.Analyse(), OptionalDouble.empty()));
    }
    int before = diagnostics.errors();
    List<Contender> contenders = contenders(task, catalog, diagnostics);
    String objective =
        Values.given(task.getObjective()) ? task.getObjective().strip() : Method.MASK;
    Map<String, String> objectiveSettings =
        diagnostics
            .attempt(task, OPTIMIZER_TASK__OBJECTIVE, () -> catalog.objectives().get(objective))
            .map(entry -> SettingValues.of(task.getObjectiveSettings(), entry, diagnostics))
            .orElse(Map.of());
    OptionalLong budget =
        task.getEvaluations() == null
            ? OptionalLong.empty()
            : OptionalLong.of(task.getEvaluations());
    Contender first = contenders.getFirst();
    Optional<Method> method =
        diagnostics.attempt(
            task,
            OPTIMIZER_TASK__EVALUATIONS,
            () ->
                new Method(
                    first.optimizer(),
                    first.settings(),
                    objective,
                    objectiveSettings,
                    task.getSeed(),
                    budget));
    OptionalDouble limit = Constraints.optional(task.getTimeLimit());
    diagnostics.require(
        limit.orElse(1) > 0,
        task,
        OPTIMIZER_TASK__TIME_LIMIT,
        "The time limit must be a positive number of seconds, not %s.",
        Values.format(task.getTimeLimit()));
    Optional<Work> work = work(task, contenders, diagnostics);
    return diagnostics.errors() > before
        ? Optional.empty()
        : Optional.of(new Procedure(method.orElseThrow(), work.orElseThrow(), limit));
  }

  /** The optimizers and the objective that the task names, and the optimizer of the bound. */
  public List<Entry<?>> contributions(Catalog catalog) {
    List<Entry<?>> used = new ArrayList<>();
    if (!(work instanceof Work.Analyse)) {
      used.add(catalog.optimizers().get(Method.CONVEX));
      used.add(catalog.optimizers().get(method.optimizer()));
      used.add(catalog.objectives().get(method.objective()));
    }
    if (work instanceof Work.Compare(ComparisonSpec spec)) {
      spec.contenders().forEach(rival -> used.add(catalog.optimizers().get(rival.optimizer())));
    }
    return used;
  }

  /** The ids that a task names: at least one, and several only in a comparison. */
  public static List<String> optimizersOf(OptimizerTask task) {
    String text = Values.format(task.getOptimizer()).strip();
    List<String> ids = task instanceof ComparisonTask ? Values.items(text) : List.of(text);
    return text.isEmpty() || ids.isEmpty() ? List.of(Method.CONVEX) : ids;
  }

  private static List<Contender> contenders(
      OptimizerTask task, Catalog catalog, Diagnostics diagnostics) {
    List<String> ids = optimizersOf(task);
    diagnostics.require(
        ids.stream().distinct().count() == ids.size(),
        task,
        OPTIMIZER_TASK__OPTIMIZER,
        "An optimizer is named twice.");
    List<Contender> named = new ArrayList<>();
    List<Entry<?>> entries = new ArrayList<>();
    for (String id : ids) {
      diagnostics.check(
          task,
          OPTIMIZER_TASK__OPTIMIZER,
          () -> {
            Contender contender =
                task instanceof ComparisonTask ? Contender.parse(id) : new Contender(id, Map.of());
            Entry<?> entry = catalog.optimizers().get(contender.optimizer());
            if (!contender.settings().isEmpty()) {
              entry.settings(contender.settings());
            }
            named.add(contender);
            entries.add(entry);
          });
    }
    if (entries.size() < ids.size()) {
      return List.of(new Contender(ids.getFirst(), Map.of()));
    }
    List<Map<String, String>> settings =
        task instanceof ComparisonTask
            ? SettingValues.shared(task.getSettings(), entries, diagnostics)
            : List.of(SettingValues.of(task.getSettings(), entries.getFirst(), diagnostics));
    List<Contender> contenders = new ArrayList<>();
    for (int k = 0; k < ids.size(); k++) {
      contenders.add(named.get(k).over(settings.get(k)));
    }
    return contenders;
  }

  private static Optional<Work> work(
      OptimizerTask task, List<Contender> contenders, Diagnostics diagnostics) {
    return switch (task) {
      case ComparisonTask comparison ->
          diagnostics.attempt(
              task,
              contenders.size() > ComparisonSpec.MAX_CONTENDERS
                  ? OPTIMIZER_TASK__OPTIMIZER
                  : COMPARISON_TASK__RUNS,
              () -> new Work.Compare(new ComparisonSpec(contenders, comparison.getRuns())));
      case TradeoffTask tradeoff ->
          diagnostics.attempt(
              task,
              TRADEOFF_TASK__BEAMWIDTHS,
              () -> new Work.TradeOff(Beamwidths.parse(Values.format(tradeoff.getBeamwidths()))));
      case SweepTask sweep -> SweepTerms.of(sweep, diagnostics).map(Work.Sweep::new);
      default -> Optional.of(new Work.Correct());
    };
  }
}
