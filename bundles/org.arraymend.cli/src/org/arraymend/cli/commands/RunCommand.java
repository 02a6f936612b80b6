package org.arraymend.cli.commands;

import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.arraymend.cli.cluster.ClusterFlags;
import org.arraymend.cli.flags.EngineFlags;
import org.arraymend.cli.flags.ExportFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.flags.Values;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.PluginException;
import org.arraymend.store.FileContent;
import org.arraymend.store.OutputFile;
import org.arraymend.store.OutputFolder;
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

  /** Every file that the studies have read so far. */
  private final List<Path> read = new ArrayList<>();

  @Mixin private final EngineFlags engine = new EngineFlags();
  @Mixin private final ClusterFlags cluster = new ClusterFlags();
  @Mixin private final OutputFlags output = new OutputFlags();
  @Mixin private final ExportFlags exports = new ExportFlags();

  @Override
  public ExitStatus run(Session session) {
    Shard shard = cluster.shard(output);
    exports.check(output);
    boolean divided = cluster.submits() || !shard.equals(Shard.WHOLE);
    boolean oneFile = paths.size() == 1 && !Files.isDirectory(paths.getFirst());
    require(oneFile || task == null, "--task takes one study file.");
    require(oneFile || !divided, "--shard and --slurm take one study file.");
    require(junit == null || !divided, "--junit cannot be given with --shard or --slurm.");

    List<StudyList.Item> studies = StudyList.of(paths);
    studies.forEach(study -> read.add(study.file()));
    junitFile();
    Runner runner = engine.runner(session);
    var resolver = new Resolver(runner.catalog());
    var tasks = new StudyRunner(runner);

    PreparedStudy first = prepared(session, studies.getFirst(), resolver);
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
              session,
              read,
              output,
              (plan, folder) -> {
                engine.restartClock();
                return run(session, tasks, plan, folder);
              });
      batch.run(first);
      for (StudyList.Item study : studies.subList(1, studies.size())) {
        batch.run(prepared(session, study, resolver));
      }
      summary = batch.finish();
    }
    FileContent xml = FileContent.of(JunitXml.of(summary));
    junitFile().flatMap(file -> file.writeOver(JunitXml.START, xml)).ifPresent(session::warn);
    return ExitStatus.of(summary.ending());
  }

  /** Refuses a file that cannot be written, or that is among those read so far. */
  private Optional<OutputFile> junitFile() {
    return junit instanceof Path file
        ? Optional.of(Values.naming("--junit", () -> OutputFile.at(file, read)))
        : Optional.empty();
  }

  private PreparedStudy prepared(Session session, StudyList.Item item, Resolver resolver) {
    engine.restartClock();
    PreparedStudy study;
    try {
      study =
          engine.preparing(
              session,
              () -> PreparedStudy.of(item, Optional.ofNullable(task), resolver, exports::applyTo));
    } catch (CancellationException | PluginException e) {
      study = PreparedStudy.failed(item, e);
    }
    read.addAll(study.filesRead());
    junitFile();
    return study;
  }

  private ExitStatus runDivided(Session session, Runner runner, Plan plan) {
    require(
        plan.work() instanceof Work.Sweep || plan.work() instanceof Work.Compare,
        "--shard and --slurm take a sweep or a comparison, and '%s' is neither.",
        plan.provenance().task());

    return TaskOutput.runOrSubmit(session, output, cluster, engine, runner, plan);
  }

  private TaskReport runAlone(Session session, StudyRunner tasks, PreparedStudy study) {
    if (study.refusal().isPresent()) {
      study.refusal().get().reasons().forEach(session::note);
      output.folder().flatMap(OutputFolder::leftOver).ifPresent(session::warn);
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
              TaskOutput.deliver(session, output, result);
              return result;
            });
    if (!report.hasResult()) {
      report.reasons().forEach(reason -> session.error(study.item().file() + ": " + reason));
      output.folder().flatMap(OutputFolder::leftOver).ifPresent(session::warn);
    }
    return report;
  }

  private TaskResult run(Session session, StudyRunner tasks, Plan plan, Optional<Path> folder) {

    var destination =
        new Destination(folder, Shard.WHOLE, ClusterFlags.wholeCommand(session), List.copyOf(read));
    return engine.run(session, tasks, plan, destination);
  }
}
