package org.arraymend.study.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.arraymend.compare.ComparisonFiles;
import org.arraymend.report.BeamTableFiles;
import org.arraymend.report.ResultFiles;
import org.arraymend.report.html.HtmlReport;
import org.arraymend.store.OutputFolder;
import org.arraymend.study.Plan;
import org.arraymend.study.Work;
import org.arraymend.sweep.Sweep;

/** The files that a task reads, and those that it may write. */
public final class TaskFiles {
  /** The document that every task writes. */
  static final String RESULT = "result.json";

  /** The built-in optimizer that moves elements. A plug-in that does is refused when it has run. */
  private static final String REDESIGNER = "gsco";

  private TaskFiles() {}

  /** Its data files and its study's own file. */
  public static List<Path> readBy(Plan plan) {
    return Stream.concat(plan.inputs().stream(), plan.provenance().file().stream()).toList();
  }

  /** Its folder. Refuses one in which it would replace a file that it, or its batch, has read. */
  public static OutputFolder folderFor(Plan plan, Path folder, List<Path> alsoRead) {
    List<Path> read = Stream.concat(readBy(plan).stream(), alsoRead.stream()).toList();
    return OutputFolder.at(folder, read).announce(writtenBy(plan));
  }

  private static List<String> writtenBy(Plan plan) {
    List<String> names = new ArrayList<>(List.of(RESULT, HtmlReport.FILE));
    switch (plan.work()) {
      case Work.TradeOff work -> names.add("tradeoff.csv");
      case Work.Compare work -> names.addAll(ComparisonFiles.TABLES);
      case Work.Sweep work -> names.addAll(Sweep.TABLES);
      case Work.Correct work when !plan.beams().isEmpty() -> names.add(BeamTableFiles.TABLE);
      default -> {
        names.addAll(List.of(ResultFiles.WEIGHTS, "pattern.csv"));
        if (!plan.job().problem().channels().isByElement()) {
          names.add(ResultFiles.CHANNELS);
        }
        if (plan.job().method().optimizer().equals(REDESIGNER)) {
          names.add("layout.csv");
        }
      }
    }
    names.addAll(Exports.names(plan));
    return names;
  }
}
