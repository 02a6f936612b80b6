package org.arraymend.ui.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.arraymend.core.InvalidInputException.require;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;
import org.arraymend.report.ResultFiles;
import org.arraymend.study.ExportFormat;
import org.arraymend.study.Plan;
import org.arraymend.study.run.Exports;

/** The forms in which weights are handed on. */
public enum WeightsFormat {
  CSV("Table, with hardware codes"),
  CHANNELS("Subarray channels, with their codes"),
  CST("CST array definition"),
  HFSS("HFSS sources"),
  NPY("NumPy arrays"),
  MAT("MATLAB file"),
  OSKAR("OSKAR station");

  private final String label;

  WeightsFormat(String label) {
    this.label = label;
  }

  /** Those that suit a problem's hardware. */
  public static List<WeightsFormat> of(Problem problem) {
    return Stream.of(values())
        .filter(format -> format != CHANNELS || !problem.channels().isByElement())
        .toList();
  }

  /** Under a subarray feed the codes are the channels', and not in the elements' table. */
  public String label(Problem problem) {
    return this == CSV && !problem.channels().isByElement()
        ? "Table of the elements' weights"
        : label;
  }

  /**
   * What the command line writes, by file name. Refuses a result without weights, and a form in
   * metres without a frequency.
   */
  public Map<String, byte[]> files(Result result, Plan plan) {
    Problem problem = result.job().problem();
    State state =
        ResultFiles.handedOut(result)
            .orElseThrow(
                () -> new InvalidInputException("There are no weights that meet the goal."));
    if (this == CSV) {
      return Map.of(
          ResultFiles.WEIGHTS, ResultFiles.weightsCsv(problem, state.weights()).getBytes(UTF_8));
    } else if (this == CHANNELS) {
      return Map.of(
          ResultFiles.CHANNELS, ResultFiles.channelsCsv(problem, state.weights()).getBytes(UTF_8));
    }
    ExportFormat format = ExportFormat.valueOf(name());
    require(
        !format.needsFrequency() || plan.frequencyHz().isPresent(),
        "%s takes positions in metres: give the array a frequency.",
        name());
    return Exports.bytes(format, plan, problem, state);
  }
}
