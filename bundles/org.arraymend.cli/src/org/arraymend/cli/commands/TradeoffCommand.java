package org.arraymend.cli.commands;

import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.cli.flags.EngineFlags;
import org.arraymend.cli.flags.MethodFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.flags.ProblemFlags;
import org.arraymend.cli.flags.StudyDraft;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Result;
import org.arraymend.engine.Runner;
import org.arraymend.engine.Tradeoff;
import org.arraymend.model.GoalSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.TradeoffTask;
import org.arraymend.report.AtomicFiles;
import org.arraymend.report.ResultText;
import org.arraymend.report.TradeoffFiles;
import org.arraymend.report.TradeoffJson;
import org.arraymend.report.TradeoffText;
import org.arraymend.report.html.HtmlReport;
import org.arraymend.study.Plan;
import org.arraymend.study.Work;
import org.arraymend.sweep.Origin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows what a wider beam buys. */
@Command(
    name = "tradeoff",
    description = "Find the best level and gain at each of several beamwidths.",
    footer = {
      "  arraymend tradeoff --linear 32 --taper chebyshev:30 --failed 1-3,5",
      "  arraymend tradeoff --linear 32 --failed 4,9 --beamwidths 8..16:2 --out curve"
    })
public final class TradeoffCommand implements Subcommand {
  @Option(
      names = "--beamwidths",
      paramLabel = "LIST",
      description = "Such as 10,12,16, or 10..20:2. Default: 0.8 to 2 times the healthy width.")
  private List<String> beamwidths = new ArrayList<>();

  @Mixin private final ProblemFlags problem = new ProblemFlags();
  @Mixin private final MethodFlags method = new MethodFlags();
  @Mixin private final EngineFlags engine = new EngineFlags();
  @Mixin private final OutputFlags output = new OutputFlags();

  @Override
  public ExitStatus run(Session session) {
    Optional<Path> folder = output.folder();
    Runner runner = engine.runner(session);
    TradeoffTask task = ModelFactory.eINSTANCE.createTradeoffTask();
    task.setBeamwidths(beamwidths.isEmpty() ? null : String.join(",", beamwidths));
    method.applyTo(task, runner.catalog());
    engine.applyTo(task);
    StudyDraft draft = problem.draft(session, runner.catalog(), task);
    if (draft.study().getGoal() instanceof GoalSpec goal) {
      require(
          goal.getTargetSll() == null, "--target-sll is for 'correct': a trade-off has no target.");
      require(
          goal.getBeamwidth().matches("(?i)healthy|.+[x×].+"),
          "--beamwidth only shapes an ellipse here, as in 20x30: list the widths with --beamwidths.");
    }
    Plan plan = draft.plan(task);
    List<Double> widths = ((Work.TradeOff) plan.work()).widthsDeg();
    Tradeoff tradeoff =
        runner.tradeoff(
            plan.job(),
            widths.isEmpty() ? Tradeoff.defaultWidths(plan.job()) : widths,
            engine.monitor(session));
    output.print(
        session, () -> TradeoffText.of(tradeoff, draft.angles()), () -> TradeoffJson.of(tradeoff));
    for (Result result : tradeoff.results()) {
      result.warnings().forEach(session::warn);
      String width = ResultText.region(result.job().problem().region());
      result.shortfalls().forEach(sentence -> session.warn("At " + width + ": " + sentence));
    }
    if (folder.isPresent()) {
      AtomicFiles.writeAll(folder.get(), TradeoffFiles.of(tradeoff));
      var origin = new Origin("", session.commandLine(), plan.inputs());
      HtmlReport.write(tradeoff, draft.angles(), origin, folder.get());
    }
    // A width at which the constraints cannot hold is part of the answer.
    return tradeoff.results().stream().anyMatch(Result::goalMet)
        ? ExitStatus.DONE
        : ExitStatus.GOAL_MISSED;
  }
}
