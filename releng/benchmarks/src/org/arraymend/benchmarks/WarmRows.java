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
  private static final String PLAIN = "--add-modules=java.base";
  private static final int WARM_UP_SECONDS = 6;
  private static final int MEASURED_SECONDS = 3;

  private WarmRows() {}

  static List<Row> lines() throws RunnerException {
    return List.of(
        Row.timed("32 elements at a held beamwidth, warm", seconds("line32", VECTOR), "", 0.02),
        Row.timed("100 elements at a held beamwidth, warm", seconds("line100", VECTOR), "", 0.5));
  }

  static List<Row> bsa() throws RunnerException, IOException, InterruptedException {
    double ours = Warm.BSA_EVALUATIONS / seconds("bsa", VECTOR);
    double numpy = Peers.costsPerSecond(Case.LINE_32.problem(), Warm.BSA_POPULATION);
    Fresh fresh = Fresh.median(3, Case.LINE_32.hold() + " --optimizer bsa --threads 1");
    double cold = fresh.json().get("evaluations").getAsDouble() / fresh.seconds();
    return List.of(
        Row.faster(
            "A whole `bsa` run on 32 elements, warm, against numpy's bare cost function",
            ours / numpy,
            ": " + millions(ours) + " evaluations a second; numpy " + millions(numpy),
            1.5,
            5),
        Row.of(
            "The same in a fresh process, with its bound and figures",
            number(cold / numpy) + "×: " + millions(cold)));
  }

  static List<Row> pattern() throws RunnerException {
    RunResult result = run("pattern", VECTOR);
    double seconds = result.getPrimaryResult().getScore();
    double bytes = result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
    return List.of(
        Row.timed("A 32x32 pattern on a 181×361 grid, warm", seconds, ", " + memory(bytes), 0.05)
            .needing("100 MB", bytes <= 100e6)
            .withAim(seconds, 0.01));
  }

  static List<Row> kernels() throws RunnerException, IOException, InterruptedException {
    double gigaflop = Math.pow(Warm.CHOLESKY_SIZE, 3) / 3 / 1e9;
    double terms = Warm.SCATTERED * Warm.SCATTERED / 1e6;
    return List.of(
        Row.of(
            "Cholesky factorisation of order 2,000, one thread",
            "%s GFLOP/s; plain path %s; LAPACK %s"
                .formatted(
                    number(gigaflop / seconds("cholesky", VECTOR)),
                    number(gigaflop / seconds("cholesky", PLAIN)),
                    number(gigaflop / Peers.choleskySeconds(Warm.CHOLESKY_SIZE)))),
        Row.of(
            "Phasors of scattered elements, one thread",
            number(terms / seconds("phasors", VECTOR)) + " million a second"));
  }

  private static String millions(double count) {
    return number(count / 1e6) + " million";
  }

  private static double seconds(String method, String modules) throws RunnerException {
    return run(method, modules).getPrimaryResult().getScore();
  }

  private static RunResult run(String method, String modules) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include("Warm." + method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .jvmArgs(
                    modules,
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
