package org.arraymend.benchmarks;

import static org.arraymend.benchmarks.Row.decibels;
import static org.arraymend.benchmarks.Row.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraymend.benchmarks.Beside.Pair;

/** Whole problems, each in a fresh process of the built product. */
final class FreshRows {
  private static final String STEERED = " --steer 25:40";
  private static final int SCATTERED_ELEMENTS = 2587;

  private final Beside beside;

  FreshRows(Beside beside) {
    this.beside = beside;
  }

  List<Row> command() throws IOException, InterruptedException {
    return List.of(beside.both(5, Case.LINE_32.restore()).whole("The README's 32 elements"));
  }

  List<Row> smallSquares() throws IOException, InterruptedException {
    return List.of(
        beside.both(3, Case.square(8).hold() + STEERED).solved("8x8"),
        beside.both(3, Case.square(16).hold() + STEERED).solved("16x16"));
  }

  List<Row> square32() throws IOException, InterruptedException {
    Case square = Case.square(32);
    Pair held = beside.both(3, square.hold() + STEERED);
    double flat = held.ours().seconds();
    Fresh band =
        Fresh.median(1, square.hold() + STEERED + " --frequency 10GHz --band 9.5GHz..10.5GHz");
    Fresh envelope = Fresh.median(1, square.hold() + STEERED + " --mask fcc-25.209");
    Fresh margin = Fresh.median(1, square.hold() + STEERED + " --mask fcc-25.209 --minimize level");
    return List.of(
        held.solved("32x32"),
        beside.both(1, square.restore() + STEERED).solved("32x32, default goal"),
        new Row("32x32 under an envelope", withEirp(envelope), timesAsLong(envelope, flat)),
        new Row("The same with `--minimize level`", withEirp(margin), timesAsLong(margin, flat)),
        new Row("32x32 over a band of ±5%", time(band.seconds()), timesAsLong(band, flat)));
  }

  List<Row> square64() throws IOException, InterruptedException {
    Case square = Case.square(64);
    Pair held = beside.both(1, square.hold() + STEERED);
    Fresh restored = Fresh.median(1, square.restore() + STEERED);
    return List.of(
        held.solved("64x64"),
        new Row(
            "64x64, default goal",
            restored.summary(),
            timesAsLong(restored, held.ours().seconds())));
  }

  List<Row> square128() throws IOException, InterruptedException {
    return List.of(Row.of("128x128", Fresh.median(1, Case.square(128).hold() + STEERED).summary()));
  }

  List<Row> hardware() throws IOException, InterruptedException {
    String square = Case.square(32).hold() + STEERED;
    return List.of(
        beside.both(1, square + " --control phase").solved("32x32 by phase alone"),
        beside
            .both(1, square + " --phase-bits 6 --attenuator 0.5:31.5")
            .solved("32x32 with 6 phase bits and a 0.5 dB attenuator"));
  }

  List<Row> longLine() throws IOException, InterruptedException {
    return List.of(beside.both(1, Case.LINE_1000.hold()).solved("A line of 1,000 at broadside"));
  }

  List<Row> station(Path layout) throws IOException, InterruptedException {
    Pair pair = beside.both(3, "correct --frequency 80MHz --layout", layout.toString());
    return List.of(
        new Row(
            "SKA station, 51 of 256 failed, default goal",
            "%s to %s, EIRP %s"
                .formatted(
                    time(pair.ours().seconds()),
                    decibels(pair.ours().figure("sllDb")),
                    decibels(pair.ours().figure("eirpDb"))),
            Row.against("1.0", pair.theirs().seconds(), pair.ours().seconds())
                + ", EIRP "
                + decibels(pair.theirs().figure("eirpDb"))));
  }

  List<Row> scattered(Path layout) throws IOException, InterruptedException {
    String words =
        "correct --frequency 100MHz --beamwidth healthy%s --layout"
            .formatted(Case.failedFlag(Case.fivePercentOf(SCATTERED_ELEMENTS)));
    return List.of(beside.both(1, words, layout.toString()).solved("2,587 scattered elements"));
  }

  List<Row> shapedBeam() throws IOException, InterruptedException {
    Path mask = Files.createTempFile("arraymend-mask", ".csv");
    try {
      Files.writeString(
          mask, "off_axis_deg,upper_db,lower_db\n0,0,-4\n24.3,0,-4\n36,,\n36,-8,\n90,-8,\n");
      Fresh run =
          Fresh.median(
              3,
              "correct --linear 16 --spacing 15.24m --frequency 10.8MHz --failed 5 --control phase",
              "--weights=" + Benchmarks.checkout().resolve("examples/data/superdarn-weights.csv"),
              "--mask=" + mask);
      return List.of(
          Row.of(
              "SuperDARN's wide beam by phase alone, whole command",
              time(run.wallSeconds()) + ", margin " + decibels(run.figure("marginDb"))));
    } finally {
      Files.delete(mask);
    }
  }

  List<Row> beamTables() throws IOException, InterruptedException {
    String line = "correct --linear 32 --taper chebyshev:30 --failed 3 --beams 60..120:1";
    String directions =
        IntStream.range(0, 100)
            .mapToObj(beam -> 4 * (1 + beam / 10) + ":" + 36 * (beam % 10))
            .collect(Collectors.joining(",", " --beams ", ""));
    return List.of(
        Row.of("61 beams of 32 elements, whole command", time(Fresh.median(3, line).wallSeconds())),
        Row.of(
            "100 beams of a 16x16, whole command",
            time(Fresh.median(1, Case.SQUARE_16.restore() + directions).wallSeconds())));
  }

  List<Row> sweeps() throws IOException, InterruptedException {
    String sweep = "sweep --linear 32 --taper chebyshev:30 --out cases --failures 2";
    return List.of(
        beside.both(1, sweep).whole("`sweep` of 496 double failures of 32"),
        beside.both(1, sweep + " --beamwidth 12").whole("The same at a held beamwidth"));
  }

  static List<Row> besideSolvers() throws IOException, InterruptedException {
    Fresh ours = Fresh.median(5, Case.SQUARE_16.hold());
    List<String> peers = new ArrayList<>();
    for (String solver : List.of("SCS", "Clarabel")) {
      Peers.Solved solved = Peers.coneProgram(Case.SQUARE_16.problem(), solver);
      peers.add(
          Row.against(solver, solved.seconds(), ours.seconds())
              + ", to "
              + decibels(solved.maskDb()));
    }
    return List.of(new Row("16x16 at broadside", ours.summary(), String.join("; ", peers)));
  }

  private static String withEirp(Fresh run) {
    return time(run.seconds()) + ", EIRP " + decibels(run.figure("eirpDb"));
  }

  private static String timesAsLong(Fresh run, double heldSeconds) {
    return Row.number(run.seconds() / heldSeconds) + "× the plain case's time";
  }
}
