package org.arraymend.benchmarks;

import static org.arraymend.benchmarks.Row.memory;
import static org.arraymend.benchmarks.Row.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The rows that JMH measures, each in a JVM of its own with the product's options. */
final class WarmRows {
  private static final String VECTOR = "--add-modules=jdk.incubator.vector";
  private static final int WARM_UP_SECONDS = 4;
  private static final int MEASURED_SECONDS = 2;

  private WarmRows() {}

  static List<Row> lines() throws RunnerException {
    return List.of(
        Row.of("A line of 32, warm", Row.time(seconds("line32"))),
        Row.of("A line of 100, warm", Row.time(seconds("line100"))));
  }

  static List<Row> bsa() throws RunnerException, IOException, InterruptedException {
    double ours = Warm.BSA_EVALUATIONS / seconds("bsa");
    double numpy = Peers.costsPerSecond(Case.LINE_32.problem(), Warm.BSA_POPULATION);
    return List.of(
        new Row(
            "A whole `bsa` run on 32 elements, warm",
            millions(ours) + " evaluations a second",
            "numpy's bare cost function: %s, %s× as long"
                .formatted(millions(numpy), number(ours / numpy))));
  }

  static List<Row> pattern() throws RunnerException {
    RunResult result = run("pattern");
    double seconds = result.getPrimaryResult().getScore();
    double bytes = result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
    return List.of(
        Row.of(
            "A 32x32 pattern on a 181×361 grid, warm", Row.time(seconds) + ", " + memory(bytes)));
  }

  private static String millions(double count) {
    return number(count / 1e6) + " million";
  }

  private static double seconds(String method) throws RunnerException {
    return run(method).getPrimaryResult().getScore();
  }

  private static RunResult run(String method) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include("Warm." + method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .jvmArgs(
                    VECTOR,
                    "@" + Path.of(System.getProperty("benchmarks.product"), "lib", "java.options"))
                .warmupIterations(1)
                .warmupTime(TimeValue.seconds(WARM_UP_SECONDS))
                .measurementIterations(MEASURED_SECONDS)
                .measurementTime(TimeValue.seconds(1))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build(),
            OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT))
        .runSingle();
  }
}
