package org.arraymend.cli.commands;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.SWEEP_TASK__RATES;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.cli.cluster.ClusterFlags;
import org.arraymend.cli.flags.EngineFlags;
import org.arraymend.cli.flags.MethodFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.flags.ProblemFlags;
import org.arraymend.cli.flags.StudyDraft;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Runner;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.SweepTask;
import org.arraymend.study.Plan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Corrects failures before they happen. */
@Command(
    name = "sweep",
    description = {
      "Correct many failure cases.",
      "With --out it keeps a row and the weights of each case, and resumes where it was stopped."
    },
    footer = {
      "  arraymend sweep --linear 32 --taper chebyshev:30 --failures 2 --beamwidth 12 --out pairs",
      "  arraymend sweep --linear 24 --taper chebyshev:25 --random 100 --rate 0.05,0.1"
          + " --spec-beamwidth 14",
      "  arraymend sweep --linear 32 --failures 3 --out triples --slurm 20 --time 30 --print-script"
    })
public final class SweepCommand implements Subcommand {
  @Option(names = "--failures", paramLabel = "K", description = "Every set of K dead elements.")
  private @Nullable Integer failures;

  @Option(names = "--random", paramLabel = "N", description = "N random cases at each --rate.")
  private @Nullable Integer random;

  @Option(
      names = "--rate",
      paramLabel = "P",
      description = "The chance that an element is dead: 0.05, or several: 0.02,0.05.")
  private List<String> rates = new ArrayList<>();

  @Option(
      names = "--spec-sll",
      paramLabel = "DB",
      description =
          "A good case's highest mask and sidelobe level. Default: the target, or the healthy level.")
  private @Nullable Double specSll;

  @Option(
      names = "--spec-beamwidth",
      paramLabel = "DEG",
      description = "A good case's widest main-lobe region.")
  private @Nullable Double specBeamwidth;

  @Option(
      names = "--spec-eirp-loss",
      paramLabel = "DB",
      description = "A good case's greatest loss of EIRP.")
  private @Nullable Double specEirpLoss;

  @Option(names = "--no-lookup", description = "Keep no weights, and write no lookup.csv.")
  private boolean noLookup;

  @Mixin private final ProblemFlags problem = new ProblemFlags();
  @Mixin private final MethodFlags method = new MethodFlags();
  @Mixin private final EngineFlags engine = new EngineFlags();
  @Mixin private final ClusterFlags cluster = new ClusterFlags();
  @Mixin private final OutputFlags output = new OutputFlags();

  @Override
  public ExitStatus run(Session session) {
    SweepTask task = task();
    Runner runner = engine.runner(session);
    method.applyTo(task, runner.catalog());
    engine.applyTo(task);
    StudyDraft draft = problem.draft(session, runner.catalog(), task);
    draft.blame(task, SWEEP_TASK__RATES, "--rate");
    Plan plan = engine.preparing(session, () -> draft.plan(task));
    return TaskOutput.runOrSubmit(session, output, cluster, engine, runner, plan);
  }

  private SweepTask task() {
    require(
        (failures == null) != (random == null),
        "Give either --failures K, for every set of K, or --random N with --rate P.");
    SweepTask task = ModelFactory.eINSTANCE.createSweepTask();
    task.setFailures(failures);
    task.setRandom(random);
    task.setRates(rates.isEmpty() ? null : String.join(",", rates));
    task.setSpecSll(specSll);
    task.setSpecBeamwidth(specBeamwidth);
    task.setSpecEirpLoss(specEirpLoss);
    task.setLookupTable(!noLookup);
    return task;
  }
}
