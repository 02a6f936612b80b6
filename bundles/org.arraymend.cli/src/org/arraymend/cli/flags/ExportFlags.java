package org.arraymend.cli.flags;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.model.Analysis;
import org.arraymend.model.Run;
import org.arraymend.model.Task;
import org.arraymend.study.ExportFormat;
import picocli.CommandLine.Option;

/** Weights in other programs' formats. */
@HelpSection(HelpSection.Heading.OUTPUT)
public final class ExportFlags {

  @Option(
      names = "--export",
      paramLabel = "NAME",
      split = ",",
      description = "With --out, also write hfss, npy or mat; with a frequency, cst or oskar.")
  private List<String> names = new ArrayList<>();

  /** Refuses, before the work starts, what could not be written after it. */
  public void check(OutputFlags output) {
    Values.naming("--export", () -> ExportFormat.parse(String.join(",", names)));
    require(names.isEmpty() || output.folder().isPresent(), "--export needs --out DIR.");
  }

  /** Adds these formats to those of a task that has weights to export. */
  public void applyTo(Task task) {
    if (!names.isEmpty() && (task instanceof Run || task instanceof Analysis)) {
      String own = task.getExport();
      task.setExport((own == null || own.isBlank() ? "" : own + ",") + String.join(",", names));
    }
  }
}
