package org.arraymend.ui.results;

import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;
import org.arraymend.formats.WeightsExport;
import org.arraymend.report.ResultFiles;
import org.arraymend.study.Plan;

/** The forms in which weights are handed on. */
public enum WeightsFormat {
  CSV("Table, with hardware codes", "weights.csv"),
  CST("CST array definition", "cst.tsv"),
  HFSS("HFSS sources", "hfss.csv");

  private final String label;
  private final String fileName;

  WeightsFormat(String label, String fileName) {
    this.label = label;
    this.fileName = fileName;
  }

  public String label() {
    return label;
  }

  /** How a suggested name ends. */
  public String fileName() {
    return fileName;
  }

  /** The file's text. Refuses a result without weights, and CST's form without a frequency. */
  public String text(Result result, Plan plan) {
    State state =
        ResultFiles.handedOut(result)
            .orElseThrow(() -> new InvalidInputException("No weights were found."));
    return switch (this) {
      case CSV ->
          WeightsExport.csv(state.weights(), result.job().problem().limits().quantization());
      case CST ->
          WeightsExport.cst(
              state.weights(),
              state.layout(),
              plan.frequencyHz()
                  .orElseThrow(
                      () ->
                          new InvalidInputException(
                              "CST takes positions in metres: give the array a frequency.")));
      case HFSS -> WeightsExport.hfss(state.weights(), plan.elementNames());
    };
  }
}
