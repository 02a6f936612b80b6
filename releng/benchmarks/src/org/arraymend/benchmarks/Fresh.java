package org.arraymend.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One command of a built product, in a process of its own.
 *
 * @param json what it printed
 * @param wallSeconds from the start of the process to its end
 * @param peakBytes its largest resident size; 0 where the system does not tell
 */
record Fresh(JsonObject json, double wallSeconds, long peakBytes) {
  private static final long POLL_MILLIS = 50;

  /** A result that says that its goal is missed is timed like any other. */
  private static final int GOAL_MISSED = 3;

  /** Of the present product. */
  static Fresh median(int runs, String words, String... more)
      throws IOException, InterruptedException {
    return median(
        Path.of(System.getProperty("benchmarks.product"), "arraymend"), runs, words, more);
  }

  /** The run with the middle wall time. Each starts in an empty folder. */
  static Fresh median(Path launcher, int runs, String words, String... more)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(List.of(words.split(" ")));
    command.addAll(List.of(more));
    command.add("--json");
    List<Fresh> all = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      Path folder = Files.createTempDirectory("arraymend-benchmark");
      try {
        all.add(once(command, folder));
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
      }
    }
    all.sort(Comparator.comparingDouble(Fresh::wallSeconds));
    return all.get(runs / 2);
  }

  /** The product's own figure: from the problem to the measured result. */
  double seconds() {
    return json.get("seconds").getAsDouble();
  }

  /** A figure of the corrected array. */
  double figure(String name) {
    return json.getAsJsonObject("corrected").get(name).getAsDouble();
  }

  /** The time, the level, its distance from the bound where one is proven, and the memory. */
  String summary() {
    JsonElement bound = json.get("boundDb");
    boolean proven = bound != null && !bound.isJsonNull();
    return Row.time(seconds())
        + " to "
        + Row.decibels(figure("maskDb"))
        + (proven ? ", gap " + Row.decibels(figure("maskDb") - bound.getAsDouble()) : "")
        + (peakBytes > 0 ? ", " + Row.memory(peakBytes) : "");
  }

  private static Fresh once(List<String> command, Path folder)
      throws IOException, InterruptedException {
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    long peak = 0;
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakBytes(process));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0 && process.exitValue() != GOAL_MISSED) {
      throw new IOException("Exit status " + process.exitValue() + ": " + Files.readString(err));
    }
    return new Fresh(
        JsonParser.parseString(Files.readString(out)).getAsJsonObject(), seconds, peak);
  }

  /** The launcher replaces itself with Java, so the process is the JVM. */
  private static long peakBytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }
}
