package org.arraymend.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Quantization;
import org.arraymend.formats.Csv;

/** The lines of a sweep's CSV files. */
final class SweepTables {
  static final String RESULTS_HEADER =
      "case,rate,failures,failed,status,beamwidth_deg,damaged_mask_db,corrected_mask_db,bound_db,"
          + "damaged_eirp_db,corrected_eirp_db,damaged_meets_spec,corrected_meets_spec,note\n";

  private static final String CRITICAL_HEADER =
      "rank,element,cases,goal_missed,spec_missed,mean_damaged_mask_db,mean_corrected_mask_db,"
          + "mean_beamwidth_deg\n";

  private final Quantization grid;
  private final int elements;
  private final List<String> columns = new ArrayList<>(List.of("amplitude", "phase_deg"));

  SweepTables(SweepPlan plan) {
    grid = plan.grid();
    elements = plan.positions().size();
    if (grid.hasAmplitudeSteps()) {
      columns.add("attenuator_code");
    }
    if (grid.hasPhaseSteps()) {
      columns.add("phase_code");
    }
  }

  static String result(Row row) {
    CaseResult result = row.result();
    return Csv.line(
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
        result.note());
  }

  static String critical(List<Criticality> ranking) {
    var text = new StringBuilder(CRITICAL_HEADER);
    int rank = 0;
    for (Criticality element : ranking) {
      text.append(
          Csv.line(
              ++rank,
              element.element() + 1,
              element.cases(),
              element.goalMissed(),
              element.specificationMissed(),
              rounded(element.damagedMaskDb()),
              rounded(element.correctedMaskDb()),
              rounded(element.beamwidthDeg())));
    }
    return text.toString();
  }

  String lookupHeader() {
    var header = new StringBuilder("case,failed,status");
    for (int n = 1; n <= elements; n++) {
      for (String column : columns) {
        header.append(',').append(column).append('_').append(n);
      }
    }
    return header.append('\n').toString();
  }

  String lookup(Row row) {
    List<Object> cells =
        new ArrayList<>(List.of(row.index() + 1, row.failedText(), row.result().status().word()));
    row.result()
        .weights()
        .ifPresentOrElse(
            weights -> add(weights, cells),
            () -> cells.addAll(Collections.nCopies(elements * columns.size(), "")));
    return Csv.line(cells.toArray());
  }

  /** An element that is off has no codes: the deepest attenuation would still radiate. */
  private void add(Weights weights, List<Object> cells) {
    for (int n = 0; n < elements; n++) {
      Complex weight = weights.get(n);
      boolean off = weight.power() == 0;
      cells.add(rounded(weight.abs(), 1e12));
      cells.add(rounded(weight.phaseDeg(), 1e10));
      if (grid.hasAmplitudeSteps()) {
        cells.add(off ? "" : grid.attenuatorCode(weight.abs()));
      }
      if (grid.hasPhaseSteps()) {
        cells.add(off ? "" : grid.phaseCode(weight.phaseDeg()));
      }
    }
  }

  private static OptionalDouble rounded(OptionalDouble figure) {
    return figure.isPresent() ? OptionalDouble.of(rounded(figure.getAsDouble(), 1e4)) : figure;
  }

  private static double rounded(double value, double stepsPerUnit) {
    return Math.rint(value * stepsPerUnit) / stepsPerUnit + 0.0;
  }
}
