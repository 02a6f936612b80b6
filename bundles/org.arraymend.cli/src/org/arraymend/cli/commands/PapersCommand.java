package org.arraymend.cli.commands;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.cli.flags.EngineFlags;
import org.arraymend.cli.flags.MethodFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.flags.ProblemFlags;
import org.arraymend.cli.papers.Paper;
import org.arraymend.cli.papers.PaperCase;
import org.arraymend.cli.papers.Rerun;
import org.arraymend.cli.papers.Reruns;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.compare.ComparisonSpec;
import org.arraymend.engine.Job;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Spelling;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Run;
import org.arraymend.store.FileContent;
import org.arraymend.store.OutputFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sets the published claims beside what can be had. */
@Command(
    name = "papers",
    description = {
      "Run every case of the published papers again.",
      "Each is shown with its claim, what its printed weights give, our result and the bound."
    },
    footer = {
      "  arraymend papers grewal-2021 --out rerun",
      "  arraymend papers khan-2017 --runs 1 --json"
    })
public final class PapersCommand implements Subcommand {
  @Parameters(
      paramLabel = "PAPER",
      description = "khan-2013, khan-2017, mitra-2019, zaman-2019 or grewal-2021. Default: all.")
  private List<String> ids = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Seeds for each heuristic, from 1; the median run is shown. Default: 5.")
  private int runs = 5;

  @Mixin private final EngineFlags engine = new EngineFlags();
  @Mixin private final OutputFlags output = new OutputFlags();

  @Override
  public ExitStatus run(Session session) {
    require(
        runs >= 1 && runs <= ComparisonSpec.MAX_RUNS,
        "--runs: give 1 to %,d runs, not %,d.",
        ComparisonSpec.MAX_RUNS,
        runs);
    List<Paper> papers = chosen();
    Optional<OutputFolder> folder = output.folder().map(out -> OutputFolder.at(out, List.of()));
    Reruns reruns = rerun(papers, session, engine.runner(session), engine.monitor(session));
    output.print(session, reruns::text, reruns::json);
    reruns.warnings().forEach(session::warn);
    folder.ifPresent(out -> out.replace(FileContent.ofEach(reruns.files())).forEach(session::warn));
    // A method that falls short is part of the answer.
    return reruns.stoppedEarly() ? ExitStatus.GOAL_MISSED : ExitStatus.DONE;
  }

  private List<Paper> chosen() {
    List<Paper> all = Paper.all();
    List<String> known = all.stream().map(Paper::id).toList();
    for (String id : ids) {
      require(known.contains(id), "There is no paper '%s'%s", id, Spelling.advice(id, known));
    }
    return all.stream().filter(paper -> ids.isEmpty() || ids.contains(paper.id())).toList();
  }

  private Reruns rerun(List<Paper> papers, Session session, Runner runner, Monitor monitor) {
    long start = System.nanoTime();
    int total = papers.stream().mapToInt(paper -> paper.cases().size()).sum();
    List<Rerun> done = new ArrayList<>();
    for (Paper paper : papers) {
      for (PaperCase published : paper.cases()) {
        var share = OptionalDouble.of((double) done.size() / total);
        var none = OptionalDouble.empty();
        monitor.progress(new Monitor.Progress(paper.id(), share, none, none));
        if (!monitor.shouldStop()) {
          Job job = CaseFlags.job(published, session, runner.catalog());
          Rerun rerun = Rerun.of(paper, published, job, runs, runner, monitor.withoutProgress());
          // A run that was cut short says nothing of its method.
          if (!monitor.shouldStop()) {
            done.add(rerun);
          }
        }
      }
    }
    return new Reruns(done, runs, done.size() < total, (System.nanoTime() - start) / 1e9);
  }

  /** Reads a case's flags as {@code correct} reads them. */
  private static final class CaseFlags {
    @Mixin private final ProblemFlags problem = new ProblemFlags();
    @Mixin private final MethodFlags method = new MethodFlags();

    static Job job(PaperCase published, Session session, Catalog catalog) {
      var flags = new CaseFlags();
      new CommandLine(flags).parseArgs(published.flags().split(" "));
      Run task = ModelFactory.eINSTANCE.createRun();
      flags.method.applyTo(task, catalog);
      return flags.problem.draft(session, catalog, task).plan(task).job();
    }
  }
}
