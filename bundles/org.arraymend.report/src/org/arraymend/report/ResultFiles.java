package org.arraymend.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;
import org.arraymend.formats.Csv;
import org.arraymend.formats.WeightsExport;

/** The files of a correction or an analysis, as texts by file name. */
public final class ResultFiles {
  /** The file that goes into the hardware. */
  public static final String WEIGHTS = "weights.csv";

  /** Under a subarray feed, the file that goes into the hardware. */
  public static final String CHANNELS = "channels.csv";

  private static final int SAMPLES_PER_LOBE = 8;
  private static final double FINEST_STEP_DEG = 0.002;

  private ResultFiles() {}

  /**
   * weights.csv, where there are weights to hand out, and channels.csv under a subarray feed;
   * layout.csv, where elements were moved; pattern.csv and result.json.
   */
  public static Map<String, String> of(Result result, Angles angles) {
    Map<String, String> files = new LinkedHashMap<>();
    Problem problem = result.job().problem();
    handedOut(result).ifPresent(state -> files.put(WEIGHTS, weightsCsv(problem, state.weights())));
    handedOut(result)
        .filter(state -> !problem.channels().isByElement())
        .ifPresent(state -> files.put(CHANNELS, channelsCsv(problem, state.weights())));
    result
        .correction()
        .filter(Correction::redesigned)
        .ifPresent(moved -> files.put("layout.csv", layoutCsv(moved.state().layout())));
    files.put("pattern.csv", patternCsv(result, angles));
    files.put("result.json", Json.text(ResultJson.of(result)));
    return files;
  }

  /** Each element's weight, with its codes unless a subarray's channel holds them. */
  public static String weightsCsv(Problem problem, Weights weights) {
    SettingColumns columns = SettingColumns.of(problem);
    if (columns.channels() > 0) {
      return WeightsExport.csv(weights, Quantization.NONE);
    }
    String table = WeightsExport.csv(weights, columns.grid());
    if (columns.amplitudeBits() == 0) {
      return table;
    }
    List<String> lines = table.lines().toList();
    var text = new StringBuilder(lines.getFirst()).append(",gain_code\n");
    for (int n = 0; n < weights.size(); n++) {
      text.append(lines.get(n + 1))
          .append(',')
          .append(columns.gainCode(weights.get(n)))
          .append('\n');
    }
    return text.toString();
  }

  /** Each channel's setting and codes, and the numbers of its elements. */
  public static String channelsCsv(Problem problem, Weights weights) {
    SettingColumns columns = SettingColumns.of(problem);
    Weights settings = problem.channels().settingsOf(weights);
    List<String> header = new ArrayList<>(List.of("channel", "amplitude", "phase_deg"));
    header.addAll(columns.codeNames());
    header.add("elements");
    var text = new StringBuilder(Csv.lineOf(header));
    for (int c = 0; c < settings.size(); c++) {
      List<Object> row = new ArrayList<>(List.of(c + 1));
      row.addAll(SettingColumns.polar(settings.get(c)));
      row.addAll(columns.codes(settings.get(c)));
      row.add(
          problem.channels().elementsOf(c).stream()
              .map(n -> String.valueOf(n + 1))
              .collect(Collectors.joining(" ")));
      text.append(Csv.lineOf(row));
    }
    return text.toString();
  }

  /** The corrected array, or an analysis's array as it is. Empty where no weights were found. */
  public static Optional<State> handedOut(Result result) {
    return result
        .correction()
        .map(Correction::state)
        .or(
            () ->
                result.goalMet() || result.plugins().isEmpty()
                    ? Optional.of(result.damaged())
                    : Optional.empty());
  }

  /**
   * The principal cuts, with each level in dB relative to that state's steering direction, or to
   * the higher lobe of a difference beam.
   */
  public static String patternCsv(Result result, Angles angles) {
    Problem problem = result.job().problem();
    Map<String, State> states = new LinkedHashMap<>();
    states.put("healthy_db", result.healthy());
    states.put("damaged_db", result.damaged());
    result.correction().ifPresent(correction -> states.put("corrected_db", correction.state()));
    List<Object> header = new ArrayList<>(List.of("theta_deg", "phi_deg"));
    header.addAll(states.keySet());
    header.addAll(List.of("cut", "angle_deg"));
    var text = new StringBuilder(Csv.lineOf(header));
    List<Cut> cuts = problem.healthy().sky().cuts();
    for (int number = 1; number <= cuts.size(); number++) {
      Cut cut = cuts.get(number - 1);
      double[] along = anglesAlong(cut, problem.array().layout());
      List<Vector3> directions = DoubleStream.of(along).mapToObj(cut::at).toList();
      List<double[]> levels =
          states.values().stream()
              .map(
                  state ->
                      state
                          .pattern()
                          .levelsDb(directions, problem.healthy().mainDirection(state.pattern())))
              .toList();
      for (int k = 0; k < along.length; k++) {
        Direction direction = Direction.of(directions.get(k));
        List<Object> row = new ArrayList<>();
        row.add(rounded(direction.thetaDeg()));
        row.add(rounded(direction.phiDeg()));
        for (double[] level : levels) {
          row.add(rounded(level[k]));
        }
        row.add(number);
        row.add(rounded(angles == Angles.BROADSIDE ? 90 - along[k] : along[k]));
        text.append(Csv.lineOf(row));
      }
    }
    return text.toString();
  }

  /** A round step of at most 0.1°, fine enough to draw the narrowest lobe. */
  private static double[] anglesAlong(Cut cut, Layout layout) {
    double wanted = Math.toDegrees(1 / layout.width()) / SAMPLES_PER_LOBE;
    double step =
        DoubleStream.of(0.1, 0.05, 0.02, 0.01, 0.005)
            .filter(round -> round <= wanted)
            .findFirst()
            .orElse(FINEST_STEP_DEG);
    int steps = (int) Math.ceil((cut.toDeg() - cut.fromDeg()) / step - 1e-6);
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(k -> Math.min(cut.fromDeg() + k * step, cut.toDeg()))
        .toArray();
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }

  private static String layoutCsv(Layout layout) {
    var text = new StringBuilder(Csv.line("x [wavelengths]", "y [wavelengths]", "z [wavelengths]"));
    layout.positions().forEach(p -> text.append(Csv.line(p.x(), p.y(), p.z())));
    return text.toString();
  }
}
