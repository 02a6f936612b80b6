package org.arraymend.sweep;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.arraymend.formats.Csv;
import org.arraymend.sweep.Group.Figure;

/** The lines of a sweep's CSV files. */
final class SweepTables {
  private static final String RESULTS_HEADER =
      "case,rate,failures,failed,status,beamwidth_deg,damaged_mask_db,corrected_mask_db,bound_db,"
          + "damaged_eirp_db,corrected_eirp_db,damaged_meets_spec,corrected_meets_spec,note";

  private static final String CRITICAL_HEADER =
      "rank,element,cases,goal_missed,spec_missed,mean_damaged_mask_db,mean_corrected_mask_db,"
          + "mean_beamwidth_deg";

  /** The figures that some sweeps have. They follow the columns that all have. */
  private static final Map<Figure, String> FURTHER =
      new EnumMap<>(
          Map.of(
              Figure.DAMAGED_SLL,
              "damaged_sll_db",
              Figure.CORRECTED_SLL,
              "corrected_sll_db",
              Figure.DAMAGED_MARGIN,
              "damaged_margin_db",
              Figure.CORRECTED_MARGIN,
              "corrected_margin_db",
              Figure.MARGIN_BOUND,
              "margin_bound_db"));

  private final SweepPlan plan;
  private final List<Figure> further;

  SweepTables(SweepPlan plan) {
    this.plan = plan;
    further = FURTHER.keySet().stream().filter(plan::has).toList();
  }

  String resultsHeader() {
    return further.stream()
        .map(figure -> "," + FURTHER.get(figure))
        .collect(Collectors.joining("", RESULTS_HEADER, "\n"));
  }

  String result(Row row) {
    CaseResult result = row.result();
    List<Object> cells =
        new ArrayList<>(
            List.of(
                row.index() + 1,
                row.rate(),
                row.failed().size(),
                row.failedText(),
                result.status().word(),
                result.beamwidthDeg(),
                rounded(result.damaged().maskDb()),
                rounded(result.corrected().maskDb()),
                rounded(result.boundDb()),
                rounded(result.damaged().eirpDb()),
                rounded(result.corrected().eirpDb()),
                result.damaged().meetsSpecification() ? 1 : 0,
                result.corrected().meetsSpecification() ? 1 : 0,
                result.note()));
    further.forEach(figure -> cells.add(rounded(figure.of(result))));
    return Csv.lineOf(cells);
  }

  String critical(List<Criticality> ranking) {
    var text =
        new StringBuilder(
            CRITICAL_HEADER + (plan.isMasked() ? ",mean_corrected_margin_db\n" : "\n"));
    int rank = 0;
    for (Criticality element : ranking) {
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  ++rank,
                  element.element() + 1,
                  element.cases(),
                  element.goalMissed(),
                  element.specificationMissed(),
                  rounded(element.damagedMaskDb()),
                  rounded(element.correctedMaskDb()),
                  rounded(element.beamwidthDeg())));
      if (plan.isMasked()) {
        cells.add(rounded(element.marginDb()));
      }
      text.append(Csv.lineOf(cells));
    }
    return text.toString();
  }

  String lookupHeader() {
    return "case,failed,status," + String.join(",", plan.settings().headings()) + "\n";
  }

  String lookup(Row row) {
    List<Object> cells =
        new ArrayList<>(List.of(row.index() + 1, row.failedText(), row.result().status().word()));
    cells.addAll(plan.settings().cells(row.result().weights()));
    return Csv.lineOf(cells);
  }

  private static OptionalDouble rounded(OptionalDouble figure) {
    return figure.isPresent() ? OptionalDouble.of(rounded(figure.getAsDouble(), 1e4)) : figure;
  }

  private static double rounded(double value, double stepsPerUnit) {
    return Math.rint(value * stepsPerUnit) / stepsPerUnit + 0.0;
  }
}
