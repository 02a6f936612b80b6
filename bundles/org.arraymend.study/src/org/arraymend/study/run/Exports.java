package org.arraymend.study.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;
import org.arraymend.formats.ArrayExport;
import org.arraymend.formats.WeightsExport;
import org.arraymend.report.ResultFiles;
import org.arraymend.store.FileContent;
import org.arraymend.study.ExportFormat;
import org.arraymend.study.Plan;

/** A task's weights in other programs' formats. A beam table has a folder for each beam. */
public final class Exports {
  private static final String CST = "weights-cst.tsv";
  private static final String HFSS = "weights-hfss.csv";
  private static final String OSKAR = "oskar/";

  private Exports() {}

  /** Every name that {@link #of} may give. */
  static List<String> names(Plan plan) {
    Stream<String> folders =
        plan.beams().isEmpty()
            ? Stream.of("")
            : IntStream.range(0, plan.beams().size()).mapToObj(Exports::folderOf);
    return folders
        .flatMap(
            folder -> plan.exports().stream().flatMap(Exports::names).map(name -> folder + name))
        .toList();
  }

  static Map<String, FileContent> of(Plan plan, Answer answer) {
    Map<String, FileContent> files = new LinkedHashMap<>();
    if (answer instanceof ResultAnswer(Result result)) {
      add(plan, result, "", files);
    } else if (answer instanceof BeamsAnswer beams) {
      List<Result> results = beams.table().results();
      IntStream.range(0, results.size())
          .forEach(k -> add(plan, results.get(k), folderOf(k), files));
    }
    return files;
  }

  private static String folderOf(int place) {
    return "beam-" + (place + 1) + "/";
  }

  private static Stream<String> names(ExportFormat format) {
    return switch (format) {
      case CST -> Stream.of(CST);
      case HFSS -> Stream.of(HFSS);
      case NPY -> Stream.of("weights.npy", "positions.npy", "gains.npy");
      case MAT -> Stream.of("weights.mat");
      case OSKAR ->
          Stream.of("layout.txt", "apodisation.txt", "gain_phase.txt").map(name -> OSKAR + name);
    };
  }

  private static void add(Plan plan, Result result, String folder, Map<String, FileContent> files) {
    Optional<State> state = ResultFiles.handedOut(result);
    for (ExportFormat format : state.isPresent() ? plan.exports() : List.<ExportFormat>of()) {
      String prefix = folder + (format == ExportFormat.OSKAR ? OSKAR : "");
      bytes(format, plan, result.job().problem(), state.orElseThrow())
          .forEach((name, bytes) -> files.put(prefix + name, FileContent.of(bytes)));
    }
  }

  /** One state's files in one format, by name. */
  public static Map<String, byte[]> bytes(
      ExportFormat format, Plan plan, Problem problem, State state) {
    Weights weights = state.weights();
    boolean moved = !state.layout().equals(problem.array().layout());
    var array =
        new ArrayExport(
            weights,
            Weights.of(weights.size(), n -> moved ? Complex.ONE : problem.gain(n)),
            state.layout(),
            problem.steering(),
            plan.wavelengthMetres());
    return switch (format) {
      case CST ->
          Map.of(
              CST,
              WeightsExport.cst(weights, state.layout(), plan.frequencyHz().orElseThrow())
                  .getBytes(UTF_8));
      case HFSS -> Map.of(HFSS, WeightsExport.hfss(weights, plan.elementNames()).getBytes(UTF_8));
      case NPY -> array.npy();
      case MAT -> array.mat();
      case OSKAR -> array.oskar();
    };
  }
}
