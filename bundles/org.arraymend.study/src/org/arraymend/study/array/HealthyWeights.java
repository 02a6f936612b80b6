package org.arraymend.study.array;

import static org.arraymend.model.ModelPackage.Literals.EXCITATION__BEAM;
import static org.arraymend.model.ModelPackage.Literals.EXCITATION__SETTINGS;
import static org.arraymend.model.ModelPackage.Literals.EXCITATION__STEER;
import static org.arraymend.model.ModelPackage.Literals.EXCITATION__TAPER;
import static org.arraymend.model.ModelPackage.Literals.EXCITATION__WEIGHTS;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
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
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Turns an excitation into the healthy array. */
public final class HealthyWeights {
  private static final String UNIFORM = "uniform";
  private static final String DIFFERENCE_TAPER = "bayliss";
  private static final String AXIS = "axis";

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
      if (hasDifferenceTaper()) {
        alignTaperWithBeam();
      }
    }
    return diagnostics.errors() == before;
  }

  /** The array, steered as the excitation says. */
  public Optional<HealthyArray> on(Hardware hardware) {
    if (!check()) {
      return Optional.empty();
    }
    AntennaArray array = hardware.array();
    Direction toward = steering.orElseGet(() -> Direction.of(array.layout().frame().broadside()));
    var place = isFromFile() && steering.isEmpty() ? EXCITATION__WEIGHTS : EXCITATION__STEER;
    return given(hardware)
        .flatMap(
            weights ->
                diagnostics.attempt(
                    excitation,
                    place,
                    () -> steered(hardware, weights, toward, steering.isPresent())))
        .filter(this::hasItsBeam);
  }

  /** The array toward each direction of a beam table. A refusal is laid at the table. */
  public Optional<List<HealthyArray>> on(
      Hardware hardware, List<Direction> beams, EObject task, EAttribute table) {
    if (!check()) {
      return Optional.empty();
    }
    return given(hardware)
        .flatMap(
            weights ->
                diagnostics.attempt(
                    task,
                    table,
                    () ->
                        beams.stream()
                            .map(toward -> steered(hardware, weights, toward, true))
                            .toList()));
  }

  /** The taper's amplitudes, or the file's weights. */
  private Optional<Weights> given(Hardware hardware) {
    Layout layout = hardware.array().layout();
    var source = isFromFile() ? EXCITATION__WEIGHTS : EXCITATION__TAPER;
    var notes = diagnostics.notesOn(excitation, source);
    if (!diagnostics.require(
        kind() != BeamKind.DIFFERENCE_Y || layout.frame().form() != Frame.Form.LINE,
        excitation,
        EXCITATION__BEAM,
        "A line has one difference beam, which lies along it, and none along y.")) {
      return Optional.empty();
    }
    return diagnostics.attempt(
        excitation,
        source,
        () ->
            isFromFile()
                ? WeightsFile.read(
                        DataPaths.existing(base, excitation.getWeights()),
                        hardware.aperture().source(),
                        notes)
                    .weights()
                : Tapering.amplitudes(catalog, taper(), settings, layout, notes));
  }

  private HealthyArray steered(Hardware hardware, Weights given, Direction toward, boolean asked) {
    AntennaArray array = hardware.array();
    boolean hasSigns = isFromFile() && !isPositive(given);
    Weights taper = hasSigns ? given : HealthyArray.signed(array, given, toward, kind());
    if (isFromFile() && !(asked && lacksSteering(array, given, toward))) {
      return new HealthyArray(array, taper, toward, kind());
    }
    if (isFromFile()) {
      diagnostics.warn(
          excitation,
          EXCITATION__WEIGHTS,
          "The weights in %s have no steering phases, so they are taken as a taper and steered to %s."
              .formatted(
                  DataPaths.existing(base, excitation.getWeights()).getFileName(),
                  Directions.format(toward, angles)));
    }
    return new HealthyArray(
        array, hardware.feed().steered(array, taper, toward.vector()), toward, kind());
  }

  /** A difference beam's null is looked for on first use, which would be in the run. */
  private boolean hasItsBeam(HealthyArray healthy) {
    return kind() == BeamKind.SUM
        || diagnostics.check(excitation, EXCITATION__BEAM, () -> Problem.of(healthy).reference());
  }

  private BeamKind kind() {
    return switch (excitation.getBeam()) {
      case AUTO -> hasDifferenceTaper() ? alongTaper() : BeamKind.SUM;
      case SUM -> BeamKind.SUM;
      case DIFFERENCE -> alongTaper();
      case DIFFERENCE_X -> BeamKind.DIFFERENCE_X;
      case DIFFERENCE_Y -> BeamKind.DIFFERENCE_Y;
    };
  }

  private BeamKind alongTaper() {
    return hasDifferenceTaper() && "y".equalsIgnoreCase(settings.getOrDefault(AXIS, "").strip())
        ? BeamKind.DIFFERENCE_Y
        : BeamKind.DIFFERENCE_X;
  }

  /** The beam and the taper each may name the axis. */
  private void alignTaperWithBeam() {
    if (!diagnostics.require(
        kind() != BeamKind.SUM,
        excitation,
        EXCITATION__BEAM,
        "The taper '%s' makes a difference beam, not a sum beam.",
        DIFFERENCE_TAPER)) {
      return;
    }
    settings = new HashMap<>(settings);
    settings.putIfAbsent(AXIS, kind() == BeamKind.DIFFERENCE_Y ? "y" : "x");
    diagnostics.require(
        kind() == alongTaper(),
        excitation,
        EXCITATION__BEAM,
        "The beam and the taper's setting '%s' name different axes.",
        AXIS);
  }

  private boolean hasDifferenceTaper() {
    return taperOf(excitation).equals(Optional.of(DIFFERENCE_TAPER));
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

  private boolean lacksSteering(AntennaArray array, Weights read, Direction direction) {
    if (!isReal(read) || isBroadside(array, direction)) {
      return false;
    }
    // Hardware weights for endfire at half a wavelength are real too, but they point there already.
    var toward = direction.vector();
    return kind() != BeamKind.SUM
        || array.pattern(array.steered(read, toward)).field(toward).abs()
            > (1 + REAL) * array.pattern(read).field(toward).abs();
  }

  private static boolean isPositive(Weights weights) {
    return isReal(weights)
        && IntStream.range(0, weights.size()).allMatch(n -> weights.get(n).re() >= 0);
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
