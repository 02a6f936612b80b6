package org.arraymend.report;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.engine.Result;
import org.arraymend.formats.Csv;

/** A beam table for scripts and controllers. */
public final class BeamTableFiles {
  /** The file that goes into the hardware. */
  public static final String TABLE = "beams.csv";

  private BeamTableFiles() {}

  /** A new document whose {@code beams} are those of single corrections, in order. */
  public static JsonObject json(BeamTable table) {
    JsonObject json = Json.document();
    json.addProperty(
        "goalMet", table.missed().isEmpty() && table.results().size() == table.directions().size());
    json.addProperty("planned", table.directions().size());
    json.add(
        "missedBeams", Json.integers(table.missed().stream().map(place -> place + 1).toList()));
    json.addProperty("worstBeam", table.worst().map(place -> place + 1).orElse(null));
    json.addProperty("stoppedEarly", table.stoppedEarly());
    json.add("beams", Json.array(table.results(), ResultJson::of));
    json.add("seconds", Json.number(table.seconds()));
    return json;
  }

  /** A row for every direction. A beam without weights, or with moved elements, has empty cells. */
  public static String csv(BeamTable table, SettingColumns settings) {
    List<Object> header = new ArrayList<>(List.of("beam", "theta_deg", "phi_deg", "status"));
    BeamTableText.columns().forEach(column -> header.add(column.csvName()));
    header.addAll(settings.headings());
    var text = new StringBuilder(Csv.lineOf(header));
    for (int place = 0; place < table.directions().size(); place++) {
      Direction direction = table.directions().get(place);
      Optional<Result> result =
          place < table.results().size()
              ? Optional.of(table.results().get(place))
              : Optional.empty();
      List<Object> row =
          new ArrayList<>(
              List.of(place + 1, direction.thetaDeg(), direction.phiDeg(), table.status(place)));
      for (BeamTableText.Column column : BeamTableText.columns()) {
        row.add(
            result.stream()
                .flatMapToDouble(done -> column.value().apply(done).stream())
                .map(figure -> Math.rint(figure * 1e4) / 1e4 + 0.0)
                .findAny());
      }
      row.addAll(settings.cells(result.flatMap(BeamTableFiles::values)));
      text.append(Csv.lineOf(row));
    }
    return text.toString();
  }

  private static Optional<Weights> values(Result result) {
    return result
        .correction()
        .filter(correction -> !correction.redesigned())
        .map(
            correction ->
                SettingColumns.valuesOf(result.job().problem(), correction.state().weights()));
  }
}
