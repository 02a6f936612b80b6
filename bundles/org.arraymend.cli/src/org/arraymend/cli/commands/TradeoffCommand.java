package org.arraymend.cli.commands;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.cli.flags.EngineFlags;
import org.arraymend.cli.flags.MethodFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.flags.ProblemFlags;
import org.arraymend.cli.flags.StudyDraft;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Runner;
import org.arraymend.model.GoalSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.TradeoffTask;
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
    return TaskOutput.run(
        session, output, engine, runner, engine.preparing(session, () -> draft.plan(task)));
  }
}
