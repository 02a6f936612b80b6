package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arraymend.compare.Comparison;
import org.arraymend.compare.Comparison.Standing;
import org.arraymend.compare.ComparisonText;
import org.arraymend.compare.Contest;
import org.arraymend.engine.Result;
import org.arraymend.engine.Tradeoff;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.model.Run;
import org.arraymend.model.SweepTask;
import org.arraymend.model.TradeoffTask;
import org.arraymend.plots.results.BeamPlots;
import org.arraymend.plots.results.ComparisonPlots;
import org.arraymend.plots.results.SweepPlots;
import org.arraymend.plots.results.TradeoffPlots;
import org.arraymend.plots.results.Verdict.Tone;
import org.arraymend.report.Angles;
import org.arraymend.report.BeamTable;
import org.arraymend.report.BeamTableText;
import org.arraymend.report.Numbers;
import org.arraymend.report.ResultText;
import org.arraymend.report.TextTable;
import org.arraymend.report.TradeoffText;
import org.arraymend.study.run.BeamsAnswer;
import org.arraymend.study.run.ComparisonAnswer;
import org.arraymend.study.run.SweepAnswer;
import org.arraymend.study.run.TradeoffAnswer;
import org.arraymend.sweep.SweepPlan;
import org.arraymend.sweep.SweepSummary;
import org.arraymend.sweep.SweepText;
import org.arraymend.ui.results.Summary;

/** How each kind of task with many results is presented, and how one of those is opened. */
final class TaskKinds {
  private static final String CLICK =
      "Click a row to see its patterns and figures, and to export its weights.";
  private static final int MOST_CRITICAL = 10;

  /** Of each optimizer, the best ones. */
  private static final int MOST_RUNS_LISTED = 30;

  static final TaskPanel.Kind<Tradeoff> TRADEOFF =
      new TaskPanel.Kind<>(
          (task, plan) -> task instanceof TradeoffTask,
          Optional.of(Map.entry("Add a Trade-off", Literals.TRADEOFF_TASK)),
          "A trade-off shows the best level, and the gain that is left, against the beamwidth.",
          answer -> ((TradeoffAnswer) answer).tradeoff(),
          (tradeoff, angles) -> TradeoffPlots.of(tradeoff),
          TaskKinds::summary);

  static final TaskPanel.Kind<Comparison> COMPARISON =
      new TaskPanel.Kind<>(
          (task, plan) -> task instanceof ComparisonTask,
          Optional.of(Map.entry("Add a Comparison", Literals.COMPARISON_TASK)),
          "A comparison gives several optimizers the same problem and the same budget.",
          answer -> ((ComparisonAnswer) answer).comparison(),
          (comparison, angles) -> ComparisonPlots.of(comparison),
          TaskKinds::summary);

  static final TaskPanel.Kind<SweepSummary> SWEEP =
      new TaskPanel.Kind<>(
          (task, plan) -> task instanceof SweepTask,
          Optional.of(Map.entry("Add a Sweep", Literals.SWEEP_TASK)),
          "A sweep corrects many failure cases ahead of time, and ranks the elements that matter most.",
          answer -> ((SweepAnswer) answer).summary(),
          (sweep, angles) -> new SweepPlots(sweep).all(),
          TaskKinds::summary);

  static final TaskPanel.Kind<BeamsAnswer> BEAMS =
      new TaskPanel.Kind<>(
          (task, plan) ->
              task instanceof Run && plan.filter(known -> !known.beams().isEmpty()).isPresent(),
          Optional.empty(),
          "A beam table has a correction for each steering direction. Fill in a run's Beams to make one.",
          answer -> (BeamsAnswer) answer,
          (beams, angles) -> BeamPlots.of(beams.table(), angles),
          TaskKinds::summary);

  private TaskKinds() {}

  private static Summary summary(Tradeoff tradeoff, Opener opener) {
    return new Summary()
        .note(CLICK)
        .table(
            TradeoffText.table(tradeoff),
            row -> {
              Result result = tradeoff.results().get(row);
              opener.show(
                  "a region of " + ResultText.region(result.job().problem().region()), result);
            });
  }

  private static Summary summary(BeamsAnswer beams, Opener opener) {
    BeamTable table = beams.table();
    Angles angles = beams.angles();
    return new Summary()
        .headline(
            BeamTableText.headline(table), beams.shortfalls().isEmpty() ? Tone.GOOD : Tone.BAD)
        .text(BeamTableText.worst(table, angles).orElse(""))
        .note(CLICK)
        .table(
            BeamTableText.rows(table, angles),
            row -> opener.show(BeamTableText.name(table, row, angles), table.results().get(row)))
        .warnings(beams.warnings());
  }

  private static Summary summary(Comparison comparison, Opener opener) {
    boolean masked = comparison.terms().margins().isPresent();
    Comparator<Comparison.Run> bestFirst =
        Comparator.comparingDouble(run -> (masked ? -1 : 1) * ComparisonPlots.figureOf(run));
    var table =
        new TextTable("Optimizer", "Seed", masked ? "Margin dB" : "Mask level dB", "Constraints");
    List<Runnable> openers = new ArrayList<>();
    for (Standing standing : comparison.ranked()) {
      for (Comparison.Run run :
          standing.runs().stream().sorted(bestFirst).limit(MOST_RUNS_LISTED).toList()) {
        table.row(
            standing.label(),
            Long.toString(run.seed()),
            Numbers.figure(ComparisonPlots.figureOf(run)),
            run.shortfalls().isEmpty() ? "met" : "missed");
        openers.add(
            () ->
                opener.repeat(
                    "the run of " + standing.label() + " with seed " + run.seed(),
                    (runner, monitor) ->
                        runner.correct(
                            Contest.runJob(
                                runner, opener.job(), comparison, standing, run, monitor),
                            monitor)));
      }
    }
    return new Summary()
        .text(ComparisonText.heading(comparison))
        .table(ComparisonText.standings(comparison))
        .table(ComparisonText.tests(comparison))
        .note(String.join("\n", ComparisonText.notes(comparison)))
        .warnings(comparison.terms().warnings())
        .text("The runs, from each optimizer's best on")
        .note(CLICK)
        .table(table, row -> openers.get(row).run());
  }

  private static Summary summary(SweepSummary sweep, Opener opener) {
    SweepPlan plan = sweep.plan();
    var summary =
        new Summary()
            .text(
                String.join(
                    "\n",
                    SweepText.headline(sweep).strip(),
                    SweepText.goal(plan).strip(),
                    SweepText.specification(plan)));
    summary.table(SweepText.shares(sweep));
    sweep.groups().forEach(group -> summary.table(SweepText.percentiles(plan, group)));
    return summary
        .text("The most critical elements")
        .table(SweepText.critical(sweep, MOST_CRITICAL))
        .text("The worst cases")
        .note(CLICK)
        .table(SweepText.worst(sweep), row -> opener.repeatCase(sweep.worst().get(row).failed()))
        .warnings(plan.warnings());
  }
}
