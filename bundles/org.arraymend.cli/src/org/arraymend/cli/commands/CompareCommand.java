package org.arraymend.cli.commands;

import org.arraymend.cli.cluster.ClusterFlags;
import org.arraymend.cli.flags.EngineFlags;
import org.arraymend.cli.flags.MethodFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.flags.ProblemFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.compare.ComparisonSpec;
import org.arraymend.engine.Runner;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.ModelFactory;
import org.arraymend.study.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Sets optimizers against each other and against the bound. */
@Command(
    name = "compare",
    description = {
      "Compare optimizers on one problem.",
      "Each gets the same seeds and the same budget, by default 80,000 evaluations."
          + " An optimizer may enter with settings of its own, as in pso:c1=2:c2=2."
          + " With --out it keeps every run, and resumes where it was stopped."
    },
    footer = {
      "  arraymend compare --linear 20 --taper chebyshev:30 --failed 4 --beamwidth 18"
          + " --optimizer bsa,ipso,bso --evaluations 10000",
      "  arraymend compare --linear 8 --failed 2 --beamwidth 28 --control amplitude"
          + " --optimizer pso,pso:boundary=reflect,de --runs 5 --evaluations 2000 --out contest"
    })
public final class CompareCommand implements Subcommand {
  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Runs of each optimizer, with seeds counted up from --seed. Default: 10.")
  private int runs = ComparisonSpec.DEFAULT_RUNS;

  @Mixin private final ProblemFlags problem = new ProblemFlags();
  @Mixin private final MethodFlags method = new MethodFlags();
  @Mixin private final EngineFlags engine = new EngineFlags();
  @Mixin private final ClusterFlags cluster = new ClusterFlags();
  @Mixin private final OutputFlags output = new OutputFlags();

  @Override
  public ExitStatus run(Session session) {
    Runner runner = engine.runner(session);
    ComparisonTask task = ModelFactory.eINSTANCE.createComparisonTask();
    task.setRuns(runs);
    method.applyTo(task, runner.catalog());
    engine.applyTo(task);
    Plan plan =
        engine.preparing(session, () -> problem.draft(session, runner.catalog(), task).plan(task));
    return TaskOutput.runOrSubmit(session, output, cluster, engine, runner, plan);
  }
}
