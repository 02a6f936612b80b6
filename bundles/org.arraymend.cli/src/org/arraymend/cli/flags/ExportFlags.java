package org.arraymend.cli.flags;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arraymend.engine.State;
import org.arraymend.formats.WeightsExport;
import org.arraymend.study.Plan;
import picocli.CommandLine.Option;

/** Weights in other programs' formats. */
@HelpSection(HelpSection.Heading.OUTPUT)
public final class ExportFlags {
  private enum Format {
    CST,
    HFSS
  }

  @Option(
      names = "--export",
      paramLabel = "NAME",
      split = ",",
      description = "With --out, also write the weights for cst (needs a frequency) or hfss.")
  private List<String> names = new ArrayList<>();

  /** Refuses, before the work starts, what could not be written after it. */
  public void check(Plan plan, OutputFlags output) {
    List<Format> formats = formats();
    require(formats.isEmpty() || output.folder().isPresent(), "--export needs --out DIR.");
    require(
        !formats.contains(Format.CST) || plan.frequencyHz().isPresent(),
        "--export cst needs --frequency: CST takes positions in metres.");
  }

  /** The texts by file name. */
  public Map<String, String> files(Plan plan, State state) {
    Map<String, String> files = new LinkedHashMap<>();
    if (formats().contains(Format.CST)) {
      double hertz = plan.frequencyHz().orElseThrow();
      files.put("weights-cst.tsv", WeightsExport.cst(state.weights(), state.layout(), hertz));
    }
    if (formats().contains(Format.HFSS)) {
      files.put("weights-hfss.csv", WeightsExport.hfss(state.weights(), plan.elementNames()));
    }
    return files;
  }

  private List<Format> formats() {
    return Values.naming(
        "--export", () -> names.stream().map(name -> Values.choice(name, Format.class)).toList());
  }
}
