package org.arraymend.tests.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;
import org.arraymend.core.spi.Taper;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.study.Resolver;
import org.arraymend.study.batch.BatchSummary;
import org.arraymend.study.batch.Ending;
import org.arraymend.study.batch.PreparedStudy;
import org.arraymend.study.batch.StudyList;
import org.arraymend.study.batch.TaskReport;
import org.arraymend.study.run.StudyRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in's fault is laid at the plug-in, and not at the study that names it. */
class BatchFaultsTest {
  private static final Catalog CATALOG = withBrokenPlugin(Catalog.installed());

  private final Bench bench;

  BatchFaultsTest(@TempDir Path folder) {
    bench = new Bench(folder, new Resolver(CATALOG));
  }

  private static final class Throwing implements Optimizer {
    @Override
    public String description() {
      return "Throws.";
    }

    @Override
    public Solution optimize(Problem problem, Settings settings, Host host) {
      throw new IllegalStateException("out of order");
    }
  }

  @Test
  void theTasksAfterAnOptimizerThatThrowsStillRun() {
    PreparedStudy study =
        prepared("<goal beamwidth='20'/><run name='a' optimizer='throws'/><run name='b'/>");
    var runner = new StudyRunner(new Runner(CATALOG, 1));
    List<TaskReport> reports =
        study.plans().stream()
            .map(
                plan ->
                    TaskReport.attempt(
                        study.item(), plan, Optional.empty(), () -> runner.run(plan, Monitor.NONE)))
            .toList();
    assertThat(reports).extracting(TaskReport::ending).containsExactly(Ending.FAULT, Ending.PASSED);
    var summary = new BatchSummary(reports);
    assertThat(summary.ending()).isEqualTo(Ending.FAULT);
    assertThat(summary.text()).contains("org.example.broken", "out of order", "1 passed, 1 fault.");
  }

  @Test
  void aTaperThatCannotBeLoadedIsAFaultAndAMisspeltOneIsNot() {
    assertThat(prepared("<excitation taper='unloadable'/>").refusal().map(TaskReport::ending))
        .contains(Ending.FAULT);
    assertThat(prepared("<excitation taper='unloadible'/>").refusal().map(TaskReport::ending))
        .contains(Ending.INVALID);
  }

  private PreparedStudy prepared(String body) {
    Path file = bench.file("a.study", Bench.LINE + body);
    return PreparedStudy.of(new StudyList.Item(file, "a"), Optional.empty(), bench.resolver());
  }

  private static Catalog withBrokenPlugin(Catalog installed) {
    var optimizer =
        new Entry<Optimizer>("optimizer", "throws", "org.example.broken", "1", Throwing::new);
    var taper =
        new Entry<Taper>(
            "taper",
            "unloadable",
            "org.example.broken",
            "1",
            () -> {
              throw new ClassNotFoundException("Gone");
            });
    return new Catalog(
        List.of(installed.optimizers().get("convex"), optimizer),
        List.of(installed.tapers().get("uniform"), taper),
        List.of(installed.objectives().get("mask")),
        List.of());
  }
}
