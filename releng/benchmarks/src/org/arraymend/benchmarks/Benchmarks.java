package org.arraymend.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the chosen benchmarks, one after the other, and prints their rows as they come. */
@Command(
    name = "releng/benchmarks/run",
    description = "Prints the table of docs/performance.md. Run it on a quiet machine.")
public final class Benchmarks implements Callable<Integer> {
  @Option(names = "--data", paramLabel = "DIR", description = "The folder with the two stations.")
  private @Nullable Path data;

  @Option(
      names = "--release",
      paramLabel = "FILE",
      description = "The launcher of release 1.0. Default: build it beside the checkout.")
  private @Nullable Path release;

  @Option(names = "--list", description = "Print the benchmarks' names.")
  private boolean list;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  private boolean help;

  @Parameters(paramLabel = "NAME", description = "The benchmarks to run. Default: all.")
  private List<String> names = new ArrayList<>();

  private Benchmarks() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Benchmarks()).execute(arguments));
  }

  static Path checkout() {
    return Path.of(System.getProperty("benchmarks.checkout"));
  }

  @Override
  public Integer call() throws Exception {
    Map<String, Callable<List<Row>>> all = all();
    if (list) {
      all.keySet().forEach(System.out::println);
      return 0;
    }
    if (!all.keySet().containsAll(names)) {
      System.err.println("error: The benchmarks are " + String.join(", ", all.keySet()) + ".");
      return 2;
    }
    System.out.println(Row.HEADER);
    int status = 0;
    for (String name : names.isEmpty() ? all.keySet() : names) {
      try {
        all.get(name).call().forEach(System.out::println);
      } catch (IOException e) {
        System.err.println("error: " + name + ": " + e.getMessage());
        status = 1;
      }
    }
    System.out.printf(
        "%nMeasured on %d cores of %s with Java %s, beside %s.%n",
        Runtime.getRuntime().availableProcessors(),
        processor(),
        Runtime.version().feature(),
        Peers.versions());
    return status;
  }

  private Map<String, Callable<List<Row>>> all() {
    Map<String, Callable<List<Row>>> all = new LinkedHashMap<>();
    var fresh = new FreshRows(new Beside(release));
    all.put("small", fresh::smallSquares);
    all.put("32x32", fresh::square32);
    all.put("64x64", fresh::square64);
    all.put("128x128", fresh::square128);
    all.put("hardware", fresh::hardware);
    all.put("scattered", () -> withFile("oskar-station001-layout.txt", fresh::scattered));
    all.put("station", () -> withFile("ska-aavs2_antenna_locations.txt", fresh::station));
    all.put("1000", fresh::longLine);
    all.put("solvers", FreshRows::besideSolvers);
    all.put("command", fresh::command);
    all.put("sweeps", fresh::sweeps);
    all.put("beams", fresh::beamTables);
    all.put("shaped", fresh::shapedBeam);
    all.put("lines", WarmRows::lines);
    all.put("pattern", WarmRows::pattern);
    all.put("bsa", WarmRows::bsa);
    return all;
  }

  private interface OnFile {
    List<Row> rows(Path file) throws IOException, InterruptedException;
  }

  private List<Row> withFile(String name, OnFile benchmark)
      throws IOException, InterruptedException {
    Optional<Path> file = Optional.ofNullable(data).map(d -> d.resolve(name)).filter(Files::exists);
    if (file.isEmpty()) {
      System.err.println("Skipped: a row that needs --data with " + name + ".");
      return List.of();
    }
    return benchmark.rows(file.get().toAbsolutePath());
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    try (Stream<String> lines = Files.exists(info) ? Files.lines(info) : Stream.of()) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(System.getProperty("os.arch"));
    }
  }
}
