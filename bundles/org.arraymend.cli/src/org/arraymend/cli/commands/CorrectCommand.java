package org.arraymend.cli.commands;

import org.arraymend.cli.flags.EngineFlags;
import org.arraymend.cli.flags.ExportFlags;
import org.arraymend.cli.flags.MethodFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.flags.ProblemFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Runner;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Run;
import org.arraymend.study.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The main job. */
@Command(
    name = "correct",
    description = {
      "Find new weights for a damaged array.",
      "By default: the healthy sidelobe level, at the least cost in beamwidth and gain."
    },
    footer = {
      "  arraymend correct --linear 32 --taper chebyshev:30 --failed 1-3,5,6,27,28,30-32",
      "  arraymend correct --linear 20 --failed 4 --beamwidth 16 --null 18,40..50@-50 --out fix",
      "  arraymend correct --planar 8x8 --taper taylor:25:3 --failed-rows 2 --beamwidth 40x50",
      "  arraymend correct --linear 24 --stuck 7=0.5@90 --beamwidth 14 --phase-bits 6 --json"
    })
public final class CorrectCommand implements Subcommand {
  @Mixin private final ProblemFlags problem = new ProblemFlags();
  @Mixin private final MethodFlags method = new MethodFlags();
  @Mixin private final EngineFlags engine = new EngineFlags();
  @Mixin private final OutputFlags output = new OutputFlags();
  @Mixin private final ExportFlags exports = new ExportFlags();

  @Override
  public ExitStatus run(Session session) {
    Runner runner = engine.runner(session);
    Run task = ModelFactory.eINSTANCE.createRun();
    method.applyTo(task, runner.catalog());
    engine.applyTo(task);
    exports.check(output);
    exports.applyTo(task);
    Plan plan =
        engine.preparing(session, () -> problem.draft(session, runner.catalog(), task).plan(task));
    return TaskOutput.run(session, output, engine, runner, plan);
  }
}
