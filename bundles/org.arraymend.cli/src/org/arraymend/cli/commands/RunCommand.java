package org.arraymend.cli.commands;

import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.cli.cluster.ClusterFlags;
import org.arraymend.cli.flags.EngineFlags;
import org.arraymend.cli.flags.ExportFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.flags.Values;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Runner;
import org.arraymend.store.AtomicFiles;
import org.arraymend.store.shard.Shard;
import org.arraymend.study.Plan;
import org.arraymend.study.Resolver;
import org.arraymend.study.Work;
import org.arraymend.study.batch.BatchSummary;
import org.arraymend.study.batch.JunitXml;
import org.arraymend.study.batch.PreparedStudy;
import org.arraymend.study.batch.StudyList;
import org.arraymend.study.batch.TaskReport;
import org.arraymend.study.run.Destination;
import org.arraymend.study.run.StudyRunner;
import org.arraymend.study.run.TaskResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs study files. One task alone is handed out as its own command would hand it out. */
@Command(
    name = "run",
    description = {
      "Run study files.",
      "It goes on past a study that fails, and ends with a summary. The files of several tasks go"
          + " to DIR/STUDY/TASK. --shard and --slurm take one sweep or comparison."
    },
    footer = {
      "  arraymend run examples/first.study --out fix",
      "  arraymend run examples/hardware.study examples/planar.study --junit studies.xml"
    })
public final class RunCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "STUDY",
      description = "Study files, or folders of them.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--task", paramLabel = "NAME", description = "Run only this task of one study.")
  private @Nullable String task;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Write each task and expectation as a JUnit test case, for a CI server.")
  private @Nullable Path junit;

  @Mixin private final EngineFlags engine = new EngineFlags();
  @Mixin private final ClusterFlags cluster = new ClusterFlags();
  @Mixin private final OutputFlags output = new OutputFlags();
  @Mixin private final ExportFlags exports = new ExportFlags();

  @Override
  public ExitStatus run(Session session) {
    Shard shard = cluster.shard(output);
    boolean divided = cluster.submits() || !shard.equals(Shard.WHOLE);
    boolean oneFile = paths.size() == 1 && !Files.isDirectory(paths.getFirst());
    require(oneFile || task == null, "--task takes one study file.");
    require(oneFile || !divided, "--shard and --slurm take one study file.");
    Optional<Path> report = Optional.ofNullable(junit);
    require(report.isEmpty() || !divided, "--junit cannot be given with --shard or --slurm.");
    report.ifPresent(RunCommand::requireWritable);
    List<StudyList.Item> studies = StudyList.of(paths);
    Runner runner = engine.runner(session);
    var resolver = new Resolver(runner.catalog());
    var tasks = new StudyRunner(runner);

    PreparedStudy first = PreparedStudy.of(studies.getFirst(), Optional.ofNullable(task), resolver);
    BatchSummary summary;
    if (oneFile && first.plans().size() <= 1) {
      if (divided && first.refusal().isEmpty()) {
        return runDivided(session, runner, first.plans().getFirst());
      }
      summary = new BatchSummary(List.of(runAlone(session, tasks, first)));
    } else {
      require(!divided, "--shard and --slurm take one task: choose it with --task NAME.");
      var batch =
          new BatchRun(
              session, output, exports, (plan, folder) -> run(session, tasks, plan, folder));
      batch.run(first);
      for (StudyList.Item study : studies.subList(1, studies.size())) {
        batch.run(PreparedStudy.of(study, Optional.empty(), resolver));
      }
      summary = batch.finish();
    }
    report.ifPresent(file -> AtomicFiles.write(file, JunitXml.of(summary)));
    return TaskOutput.statusOf(summary.ending());
  }

  private static void requireWritable(Path file) {
    require(!Files.isDirectory(file), "--junit: %s is a folder.", file);
    Values.check("--junit", () -> AtomicFiles.requireWritable(file.toAbsolutePath().getParent()));
  }

  private ExitStatus runDivided(Session session, Runner runner, Plan plan) {
    require(
        plan.work() instanceof Work.Sweep || plan.work() instanceof Work.Compare,
        "--shard and --slurm take a sweep or a comparison, and '%s' is neither.",
        plan.provenance().task());
    if (!plan.expectations().isEmpty()) {
      session.warn(
          "A shard judges no expectation. To judge them, run the study with --out on the merged folder.");
    }
    return TaskOutput.runOrSubmit(session, output, cluster, engine, runner, plan);
  }

  private TaskReport runAlone(Session session, StudyRunner tasks, PreparedStudy study) {
    if (study.refusal().isPresent()) {
      study.refusal().get().reasons().forEach(session::note);
      return study.refusal().get();
    }
    Plan plan = study.plans().getFirst();
    TaskReport report =
        TaskReport.attempt(
            study.item(),
            plan,
            output.folder(),
            () -> {
              TaskResult result = run(session, tasks, plan, output.folder());
              TaskOutput.deliver(session, output, exports, result);
              return result;
            });
    if (!report.hasResult()) {
      report.reasons().forEach(reason -> session.error(study.item().file() + ": " + reason));
    }
    return report;
  }

  private TaskResult run(Session session, StudyRunner tasks, Plan plan, Optional<Path> folder) {
    exports.check(plan, output);
    var destination = new Destination(folder, Shard.WHOLE, ClusterFlags.wholeCommand(session));
    return tasks.run(plan, destination, engine.monitor(session));
  }
}
