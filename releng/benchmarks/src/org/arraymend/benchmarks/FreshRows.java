package org.arraymend.benchmarks;

import static org.arraymend.benchmarks.Row.decibels;
import static org.arraymend.benchmarks.Row.memory;
import static org.arraymend.benchmarks.Row.number;
import static org.arraymend.benchmarks.Row.time;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.arraymend.core.problem.Problem;

/** Whole problems, each in a fresh process of the built product. */
final class FreshRows {
  private static final double GIGABYTE = 1e9;

  private FreshRows() {}

  static List<Row> command() throws IOException, InterruptedException {
    double seconds = Fresh.median(5, Case.LINE_32.restore()).wallSeconds();
    return List.of(
        new Row(
            "The whole command on 32 elements, default goal", time(seconds), "", "about 1 s", ""));
  }

  static List<Row> besideCvxopt() throws IOException, InterruptedException {
    Fresh ours = Fresh.median(5, Case.SQUARE_16.hold());
    Problem problem = Case.SQUARE_16.problem();
    Peers.Solved plain = Peers.coneProgram(problem, false);
    Peers.Solved folded = Peers.coneProgram(problem, true);
    return List.of(
        Row.faster(
                "16x16, 12 failed, against CVXOPT",
                plain.seconds() / ours.seconds(),
                ": %s to %s; CVXOPT %s"
                    .formatted(time(ours.seconds()), decibels(ours.maskDb("corrected")), plain),
                10,
                50)
            .needing("gap 0.15 dB", ours.gapDb() <= 0.15),
        Row.of(
            "The same, with CVXOPT also given real weights and half the sky",
            number(folded.seconds() / ours.seconds()) + "×: CVXOPT " + folded));
  }

  static List<Row> square32() throws IOException, InterruptedException {
    Case square = Case.SQUARE_32;
    return List.of(
        large("32x32, 5% failed", Fresh.median(3, square.hold()), 20, 3, 0.15, 2),
        untargeted(
            "The same, steered to 25:40", Fresh.median(1, square.hold(), "--steer", "25:40")),
        untargeted("The same at broadside, default goal", Fresh.median(1, square.restore())));
  }

  static List<Row> longLine() throws IOException, InterruptedException {
    Case line = Case.LINE_1000;
    return List.of(
        large("A line of 1,000, 5% failed", Fresh.median(3, line.hold()), 20, 3, 0.05, 1),
        untargeted("The same, default goal", Fresh.median(1, line.restore())));
  }

  static List<Row> square64() throws IOException, InterruptedException {
    return List.of(
        large("64x64, 5% failed", Fresh.median(1, Case.SQUARE_64.hold()), 180, 30, 0.5, 4));
  }

  static List<Row> station(Path layout) throws IOException, InterruptedException {
    String words = "correct --frequency 80MHz --beamwidth 16 --layout";
    Fresh run = Fresh.median(3, words, layout.toAbsolutePath().toString());
    String levels =
        ", from " + decibels(run.maskDb("damaged")) + " to " + decibels(run.maskDb("corrected"));
    return List.of(
        Row.timed("SKA station, 51 of 256 failed", run.seconds(), levels + details(run), 15)
            .needing("−24 dB", run.maskDb("corrected") < -24)
            .withAim(run.seconds(), 3));
  }

  static List<Row> analysis(Path layout) throws IOException, InterruptedException {
    String words = "analyze --frequency 100MHz --layout";
    double seconds = Fresh.median(3, words, layout.toAbsolutePath().toString()).wallSeconds();
    return List.of(
        Row.timed("`analyze` of 2,587 elements, whole command", seconds, "", 10)
            .withAim(seconds, 2));
  }

  static List<Row> sweeps() throws IOException, InterruptedException {
    String sweep = "sweep --linear 32 --taper chebyshev:30 --out cases ";
    String random = sweep + "--beamwidth 12 --rate 0.15 --random ";
    double restored = Fresh.median(3, sweep + "--failures 2").wallSeconds();
    double held = Fresh.median(3, sweep + "--failures 2 --beamwidth 12").wallSeconds();
    double few = Fresh.median(1, random + 200).wallSeconds();
    double many = Fresh.median(1, random + 2000).wallSeconds();
    return List.of(
        Row.timed("`sweep` of 496 double failures of 32, whole command", restored, "", 5),
        Row.timed("The same at a held beamwidth", held, "", 5),
        new Row(
            "`sweep` of 2,000 random cases, against 200",
            "%s× the time: %s and %s".formatted(number(many / few), time(many), time(few)),
            "11×",
            "",
            many <= 11 * few ? "must" : "no"));
  }

  private static Row large(
      String work, Fresh run, double mustSeconds, double aimSeconds, double gapDb, int gigabytes) {
    return Row.timed(work, run.seconds(), details(run), mustSeconds)
        .needing("gap " + number(gapDb) + " dB", run.gapDb() <= gapDb)
        .needing(gigabytes + " GB", run.peakBytes() <= gigabytes * GIGABYTE)
        .withAim(run.seconds(), aimSeconds);
  }

  private static Row untargeted(String work, Fresh run) {
    return Row.of(work, time(run.seconds()) + details(run));
  }

  private static String details(Fresh run) {
    return ", gap "
        + decibels(run.gapDb())
        + (run.peakBytes() > 0 ? ", " + memory(run.peakBytes()) : "");
  }
}
