package org.arraymend.study.array;

import static org.arraymend.model.ModelPackage.Literals.EXCITATION__SETTINGS;
import static org.arraymend.model.ModelPackage.Literals.EXCITATION__STEER;
import static org.arraymend.model.ModelPackage.Literals.EXCITATION__TAPER;
import static org.arraymend.model.ModelPackage.Literals.EXCITATION__WEIGHTS;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.engine.Tapering;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.formats.WeightsFile;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.Excitation;
import org.arraymend.study.Directions;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.check.SettingValues;
import org.arraymend.study.file.DataPaths;
import org.arraymend.study.file.Values;
import org.jspecify.annotations.Nullable;

/** Turns an excitation into the healthy array. */
public final class HealthyWeights {
  private static final String UNIFORM = "uniform";

  /** The sine of a phase that counts as 0° or 180°. */
  private static final double REAL = 1e-6;

  private final Excitation excitation;
  private final Catalog catalog;
  private final Path base;
  private final Diagnostics diagnostics;
  private final AngleConvention angles;
  private Optional<Direction> steering = Optional.empty();
  private Map<String, String> settings = Map.of();

  public HealthyWeights(
      Excitation excitation,
      AngleConvention angles,
      Catalog catalog,
      Path base,
      Diagnostics diagnostics) {
    this.excitation = excitation;
    this.catalog = catalog;
    this.base = base;
    this.diagnostics = diagnostics;
    this.angles = angles;
  }

  /** Reads all that can be read without the array, and returns whether it is sound. */
  public boolean check() {
    int before = diagnostics.errors();
    steering =
        Optional.ofNullable(excitation.getSteer())
            .filter(Values::given)
            .flatMap(
                text ->
                    diagnostics.attempt(
                        excitation, EXCITATION__STEER, () -> Directions.parse(text, angles)));
    if (isFromFile()) {
      diagnostics.check(
          excitation, EXCITATION__WEIGHTS, () -> DataPaths.existing(base, excitation.getWeights()));
      diagnostics.require(
          !Values.given(excitation.getTaper()) && excitation.getSettings().isEmpty(),
          excitation,
          Values.given(excitation.getTaper()) ? EXCITATION__TAPER : EXCITATION__SETTINGS,
          "Give a taper or a weights file, not both.");
    } else {
      settings =
          diagnostics
              .attempt(excitation, EXCITATION__TAPER, () -> catalog.tapers().get(taper()))
              .map(entry -> SettingValues.of(excitation.getSettings(), entry, diagnostics))
              .orElse(Map.of());
    }
    return diagnostics.errors() == before;
  }

  public Optional<HealthyArray> on(AntennaArray array, List<String> names) {
    if (!check()) {
      return Optional.empty();
    }
    Direction toward = steering.orElseGet(() -> Direction.of(array.layout().frame().broadside()));
    var source = isFromFile() ? EXCITATION__WEIGHTS : EXCITATION__TAPER;
    return diagnostics
        .attempt(
            excitation,
            source,
            () -> isFromFile() ? fromFile(array, names) : fromTaper(array, toward))
        .flatMap(
            weights ->
                diagnostics.attempt(
                    excitation,
                    isFromFile() && steering.isEmpty() ? source : EXCITATION__STEER,
                    () -> new HealthyArray(array, weights, toward)));
  }

  private boolean isFromFile() {
    return Values.given(excitation.getWeights());
  }

  /** The id of the taper, unless the weights come from a file. */
  public static Optional<String> taperOf(@Nullable Excitation excitation) {
    if (excitation != null && Values.given(excitation.getWeights())) {
      return Optional.empty();
    }
    String id = excitation == null ? "" : Values.format(excitation.getTaper()).strip();
    return Optional.of(id.isEmpty() ? UNIFORM : id);
  }

  private String taper() {
    return taperOf(excitation).orElseThrow();
  }

  private Weights fromTaper(AntennaArray array, Direction toward) {
    Weights amplitudes =
        Tapering.amplitudes(
            catalog,
            taper(),
            settings,
            array.layout(),
            diagnostics.notesOn(excitation, EXCITATION__TAPER));
    return array.steered(amplitudes, toward.vector());
  }

  private Weights fromFile(AntennaArray array, List<String> names) {
    var notes = diagnostics.notesOn(excitation, EXCITATION__WEIGHTS);
    Path file = DataPaths.existing(base, excitation.getWeights());
    Weights read = WeightsFile.read(file, array.size(), names, notes);
    if (steering.isEmpty() || !isReal(read) || isBroadside(array, steering.get())) {
      return read;
    }
    // Hardware weights for endfire at half a wavelength are real too, but they point there already.
    var toward = steering.get().vector();
    Weights steered = array.steered(read, toward);
    if (array.pattern(steered).field(toward).abs()
        <= (1 + REAL) * array.pattern(read).field(toward).abs()) {
      return read;
    }
    notes.accept(
        "The weights in %s have no steering phases, so they are taken as a taper and steered to %s."
            .formatted(file.getFileName(), excitation.getSteer().strip()));
    return steered;
  }

  private static boolean isReal(Weights weights) {
    return IntStream.range(0, weights.size())
        .mapToObj(weights::get)
        .allMatch(weight -> Math.abs(weight.im()) <= REAL * weight.abs());
  }

  private static boolean isBroadside(AntennaArray array, Direction direction) {
    return direction.vector().minus(array.layout().frame().broadside()).length() < REAL;
  }
}
