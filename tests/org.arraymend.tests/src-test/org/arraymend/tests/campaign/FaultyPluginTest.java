package org.arraymend.tests.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.formats.Csv;
import org.arraymend.report.Angles;
import org.arraymend.report.Origin;
import org.arraymend.report.html.HtmlReport;
import org.arraymend.store.shard.ShardFolder;
import org.arraymend.sweep.Cases;
import org.arraymend.sweep.Specification;
import org.arraymend.sweep.Sweep;
import org.arraymend.sweep.SweepSpec;
import org.arraymend.sweep.SweepSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultyPluginTest {
  private static final class Moody implements Optimizer {
    @Override
    public String description() {
      return "Fails when the second element is dead, and refuses the third.";
    }

    @Override
    public Solution optimize(Problem problem, Settings settings, Host host) {
      if (problem.drive(1).isOff()) {
        throw new IllegalStateException("<script>\tone,\n\"two\"");
      }
      InvalidInputException.require(!problem.drive(2).isOff(), "=1+1");
      return Solution.of(problem.damagedWeights());
    }
  }

  @Test
  void itsFaultsAreRowsAndItsWordsStayText(@TempDir Path folder) throws IOException {
    SweepSummary summary = sweep().run(ShardFolder.whole(folder), Monitor.NONE);
    List<String> lines = Files.readAllLines(folder.resolve("results.csv"));
    assertThat(lines.stream().skip(1).map(line -> Csv.cells(line).get(4)))
        .containsExactly("ok", "error", "unsolved", "ok", "ok", "ok");
    assertThat(Csv.cells(lines.get(2)).get(Csv.cells(lines.getFirst()).indexOf("note")))
        .contains("<script> one, \"two\"");
    assertThat(lines.get(3)).contains("=1+1").doesNotContain(",=", ",\"=");
    assertThat(HtmlReport.of(summary, Angles.SPHERICAL, List.of()).get(HtmlReport.FILE))
        .contains("&lt;script&gt;")
        .doesNotContain("<script");
  }

  private static Sweep sweep() {
    Catalog installed = Catalog.installed();
    var moody = new Entry<Optimizer>("optimizer", "moody", "org.example.moody", "1.0", Moody::new);
    var catalog =
        new Catalog(
            List.of(installed.optimizers().get(Method.CONVEX), moody),
            List.of(),
            List.of(installed.objectives().get(Method.MASK)),
            List.of());
    HealthyArray line =
        HealthyArray.tapered(
            AntennaArray.of(Layout.linear(6, 0.5)),
            Weights.of(6, n -> Complex.ONE),
            new Direction(90, 0));
    return new Sweep(
        new Runner(catalog, 2),
        new Job(Problem.of(line), Goal.HOLD, Method.of("moody")),
        new SweepSpec(Cases.everySetOf(1), Specification.GOAL, true),
        new Origin("", "", List.of()));
  }
}
