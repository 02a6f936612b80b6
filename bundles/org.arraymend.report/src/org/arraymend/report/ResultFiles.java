package org.arraymend.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;
import org.arraymend.formats.Csv;
import org.arraymend.formats.WeightsExport;

/** The files of a correction or an analysis, as texts by file name. */
public final class ResultFiles {
  /** The file that goes into the hardware. */
  public static final String WEIGHTS = "weights.csv";

  private static final int SAMPLES_PER_LOBE = 8;
  private static final double FINEST_STEP_DEG = 0.002;

  private ResultFiles() {}

  /**
   * weights.csv, where there are weights to hand out; layout.csv, where elements were moved;
   * pattern.csv and result.json.
   */
  public static Map<String, String> of(Result result, Angles angles) {
    Map<String, String> files = new LinkedHashMap<>();
    var grid = result.job().problem().limits().quantization();
    handedOut(result).ifPresent(s -> files.put(WEIGHTS, WeightsExport.csv(s.weights(), grid)));
    result
        .correction()
        .filter(Correction::redesigned)
        .ifPresent(moved -> files.put("layout.csv", layoutCsv(moved.state().layout())));
    files.put("pattern.csv", patternCsv(result, angles));
    files.put("result.json", Json.text(ResultJson.of(result)));
    return files;
  }

  /** The corrected array, or an analysis's array as it is. Empty where no weights were found. */
  public static Optional<State> handedOut(Result result) {
    return result
        .correction()
        .map(Correction::state)
        .or(() -> result.goalMet() ? Optional.of(result.damaged()) : Optional.empty());
  }

  /** The principal cuts, with each level in dB relative to that state's steering direction. */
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
              .map(state -> state.pattern().levelsDb(directions, problem.steering()))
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
