package org.arraymend.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;

/** Hands problems to peers.py, and checks what comes back. */
final class Peers {
  private static final Gson GSON = new Gson();
  private static final int ALL_CORES = Runtime.getRuntime().availableProcessors();

  /**
   * Samples a lobe for the solvers. With fewer, their weights miss the optimum by far more than
   * ours.
   */
  private static final int CONE_DENSITY = 8;

  /** The mask objective's default. */
  private static final int COST_DENSITY = 10;

  private Peers() {}

  /** The peer's own solve, without building its matrices, and the measured level of its weights. */
  record Solved(double seconds, double maskDb) {}

  /** For a lattice at broadside, with the symmetry that our solver finds: real weights, u ≥ 0. */
  static Solved coneProgram(Problem problem, String solver)
      throws IOException, InterruptedException {
    List<Vector3> mask = evenInCosines(problem).stream().filter(d -> d.x() >= 0).toList();
    Map<String, Object> input = inputOf(problem, mask);
    input.put("solver", solver);
    input.put("radius", 1 / Math.sqrt(problem.leastEfficiency()));
    JsonObject output = call("cone_program", input, ALL_CORES);
    double[] re = GSON.fromJson(output.get("weights"), double[].class);
    List<Integer> working = working(problem);
    Weights weights =
        Weights.of(
            problem.size(),
            n -> {
              int at = working.indexOf(n);
              return at < 0 ? Complex.ZERO : new Complex(re[at], 0);
            });
    return new Solved(
        output.get("seconds").getAsDouble(), Figures.maskDb(problem, weights).orElseThrow());
  }

  /** Evaluations a second of numpy's bare mask objective, on one thread. */
  static double costsPerSecond(Problem problem, int population)
      throws IOException, InterruptedException {
    Weights damaged = problem.damagedWeights();
    Map<String, Object> input = inputOf(problem, problem.mask().samples(COST_DENSITY));
    input.put("mainLobe", coordinates(problem.mainLobe().samples(COST_DENSITY)));
    input.put("leastEfficiency", problem.leastEfficiency());
    input.put("population", population);
    input.put(
        "weights",
        working(problem).stream().map(damaged::get).map(w -> List.of(w.re(), w.im())).toList());
    JsonObject output = call("cost_function", input, 1);
    double miss =
        output.get("firstCost").getAsDouble() - Figures.maskDb(problem, damaged).orElseThrow();
    if (!(Math.abs(miss) < 0.1)) {
      throw new IOException("numpy's cost is not ours: it is off by " + miss + " dB.");
    }
    return output.get("perSecond").getAsDouble();
  }

  static String versions() throws InterruptedException {
    try {
      return call("versions", Map.of(), 1).get("text").getAsString();
    } catch (IOException e) {
      return "no peers";
    }
  }

  /** A square grid in (u, v), with the mask's edge and the horizon. */
  private static List<Vector3> evenInCosines(Problem problem) {
    int steps = (int) Math.ceil(CONE_DENSITY * problem.array().layout().width());
    List<Vector3> all = new ArrayList<>();
    for (int i = -steps; i <= steps; i++) {
      for (int j = -steps; j <= steps; j++) {
        if (Math.hypot(i, j) < steps) {
          all.add(inFront((double) i / steps, (double) j / steps));
        }
      }
    }
    for (double radius : new double[] {problem.region().uRadius(), 1}) {
      int around = (int) Math.ceil(2 * Math.PI * radius * steps);
      for (int k = 0; k < around; k++) {
        double angle = 2 * Math.PI * k / around;
        all.add(inFront(radius * Math.cos(angle), radius * Math.sin(angle)));
      }
    }
    return all.stream().filter(problem.mask()::contains).toList();
  }

  private static Vector3 inFront(double u, double v) {
    return new Vector3(u, v, Math.sqrt(Math.max(0, 1 - u * u - v * v)));
  }

  private static Map<String, Object> inputOf(Problem problem, List<Vector3> mask) {
    List<Vector3> positions = problem.array().layout().positions();
    Map<String, Object> input = new HashMap<>();
    input.put("positions", coordinates(working(problem).stream().map(positions::get).toList()));
    input.put("steering", coordinates(List.of(problem.steering())));
    input.put("mask", coordinates(mask));
    return input;
  }

  private static List<Integer> working(Problem problem) {
    return IntStream.range(0, problem.size())
        .filter(n -> !problem.drive(n).isOff())
        .boxed()
        .toList();
  }

  private static List<double[]> coordinates(List<Vector3> vectors) {
    return vectors.stream().map(v -> new double[] {v.x(), v.y(), v.z()}).toList();
  }

  private static JsonObject call(String task, Map<String, Object> input, int threads)
      throws IOException, InterruptedException {
    String python = System.getenv().getOrDefault("PYTHON", "python3");
    var builder =
        new ProcessBuilder(
            python, Benchmarks.checkout().resolve("releng/benchmarks/peers.py").toString(), task);
    // These would hold OpenBLAS to the kernels of an older processor.
    builder.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
    builder.environment().put("OPENBLAS_NUM_THREADS", String.valueOf(threads));
    Process process = builder.redirectError(Redirect.INHERIT).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(GSON.toJson(input).getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(
          "The peer failed. PYTHON must name an interpreter with scs, clarabel and scipy.");
    }
    return GSON.fromJson(output, JsonObject.class);
  }
}
