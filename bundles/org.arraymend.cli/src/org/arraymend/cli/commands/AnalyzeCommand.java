package org.arraymend.cli.commands;

import org.arraymend.cli.flags.EngineFlags;
import org.arraymend.cli.flags.ExportFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.flags.ProblemFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Runner;
import org.arraymend.model.Analysis;
import org.arraymend.model.ModelFactory;
import org.arraymend.study.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Measures an array without correcting it. */
@Command(
    name = "analyze",
    description = {
      "Measure an array as it is, or under --weights FILE.",
      "The mask lies outside --beamwidth, or else outside the healthy main lobe."
    },
    footer = {
      "  arraymend analyze --linear 32 --taper chebyshev:30 --failed 1-3,5",
      "  arraymend analyze --linear 20 --null 18 --amplitude-error 0.5 --phase-error 3"
    })
public final class AnalyzeCommand implements Subcommand {
  @Mixin private final ProblemFlags problem = new ProblemFlags();
  @Mixin private final EngineFlags engine = new EngineFlags();
  @Mixin private final OutputFlags output = new OutputFlags();
  @Mixin private final ExportFlags exports = new ExportFlags();

  @Override
  public ExitStatus run(Session session) {
    Runner runner = engine.runner(session);
    Analysis task = ModelFactory.eINSTANCE.createAnalysis();
    exports.check(output);
    exports.applyTo(task);
    Plan plan =
        engine.preparing(session, () -> problem.draft(session, runner.catalog(), task).plan(task));
    return TaskOutput.run(session, output, engine, runner, plan);
  }
}
