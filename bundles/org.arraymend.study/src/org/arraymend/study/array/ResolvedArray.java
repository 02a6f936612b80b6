package org.arraymend.study.array;

import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__FILE;
import static org.arraymend.model.ModelPackage.Literals.EXCITATION__WEIGHTS;
import static org.arraymend.model.ModelPackage.Literals.SCENARIO__MEASURED;
import static org.arraymend.model.ModelPackage.Literals.STUDY__ANGLES;
import static org.arraymend.model.ModelPackage.Literals.STUDY__ARRAY;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.formats.WeightsFile;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.Excitation;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.study.Aperture;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.check.Memo;
import org.arraymend.study.file.DataPaths;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;

/** A study's array in one pass, as far as its sound parts go. What is wrong has been reported. */
public final class ResolvedArray {
  /** The costly steps of earlier passes. Safe to share among threads. */
  public static final class Memory {
    private final Memo<Aperture> apertures = new Memo<>();
    private final Memo<Aperture> flagged = new Memo<>();
    private final Memo<Hardware> hardware = new Memo<>();
    private final Memo<HealthyArray> healthy = new Memo<>();
    private final Memo<List<HealthyArray>> tables = new Memo<>();
    private final Memo<List<Fault>> diagnoses = new Memo<>();

    /** The elements' positions alone. */
    public Optional<Aperture> aperture(Study study, Path base, Diagnostics diagnostics) {
      ArraySpec spec = study.getArray();
      if (spec == null) {
        diagnostics.error(study, STUDY__ARRAY, "The study needs an <array>.");
        return Optional.empty();
      }
      return apertures
          .get(spec, base, base, diagnostics, own -> Geometry.resolve(spec, base, own))
          .map(known -> withFailedWeights(known, study.getExcitation(), base));
    }

    /** What is wrong with the weights file is reported where its weights are read. */
    private Aperture withFailedWeights(
        Aperture aperture, @Nullable Excitation excitation, Path base) {
      if (excitation == null || !Values.given(excitation.getWeights())) {
        return aperture;
      }
      return flagged
          .get(
              excitation,
              base,
              aperture,
              new Diagnostics(),
              own ->
                  own.attempt(
                      excitation,
                      EXCITATION__WEIGHTS,
                      () ->
                          aperture.withFlagged(
                              WeightsFile.read(
                                      DataPaths.existing(base, excitation.getWeights()),
                                      aperture.source(),
                                      note -> {})
                                  .failed())))
          .orElse(aperture);
    }
  }

  private final Study study;
  private final Path base;
  private final Catalog catalog;
  private final Memory memory;
  private final Diagnostics diagnostics;
  private final Excitation excitation;
  private final Optional<Aperture> aperture;
  private final Optional<Hardware> hardware;
  private final Optional<HealthyArray> healthy;

  public ResolvedArray(
      Study study, Path base, Catalog catalog, Memory memory, Diagnostics diagnostics) {
    this.study = study;
    this.base = base;
    this.catalog = catalog;
    this.memory = memory;
    this.diagnostics = diagnostics;
    excitation =
        study.getExcitation() == null
            ? ModelFactory.eINSTANCE.createExcitation()
            : study.getExcitation();
    aperture = memory.aperture(study, base, diagnostics);
    hardware = readHardware();
    if (aperture.flatMap(known -> known.source().weights()).isPresent()
        && !Values.given(excitation.getWeights())
        && !Values.given(excitation.getTaper())) {
      diagnostics.warn(
          study.getArray(),
          ARRAY_SPEC__FILE,
          "The weights in the layout file are not used: to use them, give that file for the weights too (--weights).");
    }
    if (hardware.isEmpty()) {
      weights(diagnostics).check();
    }
    healthy =
        hardware.flatMap(
            known ->
                memory.healthy.get(
                    excitation,
                    base,
                    List.of(known, study.getAngles()),
                    diagnostics,
                    own -> weights(own).on(known)));
  }

  public Optional<Aperture> aperture() {
    return aperture;
  }

  public Optional<Hardware> hardware() {
    return hardware;
  }

  /** Steered as the excitation says. */
  public Optional<HealthyArray> healthy() {
    return healthy;
  }

  /** Steered to each direction of a task's beam table. */
  public Optional<List<HealthyArray>> steered(List<Direction> beams, Task task, EAttribute table) {
    return hardware.flatMap(
        known ->
            memory.tables.get(
                excitation,
                base,
                List.of(known, study.getAngles(), beams),
                diagnostics,
                own -> weights(own).on(known, beams, task, table)));
  }

  /** A scenario's faults: those that it lists, and those that its measured field shows. */
  public List<Fault> faults(Scenario scenario) {
    List<Fault> listed =
        aperture.map(known -> Damage.faults(scenario, known, diagnostics)).orElse(List.of());
    if (!Values.given(scenario.getMeasured()) || healthy.isEmpty()) {
      return listed;
    }
    Optional<List<Fault>> found =
        memory.diagnoses.get(
            scenario,
            base,
            healthy.get(),
            diagnostics,
            own ->
                own.attempt(
                    scenario,
                    SCENARIO__MEASURED,
                    () ->
                        MeasuredFaults.of(
                            study,
                            DataPaths.existing(base, scenario.getMeasured()),
                            base,
                            aperture.orElseThrow(),
                            healthy.get(),
                            listed,
                            own.notesOn(scenario, SCENARIO__MEASURED))));
    return Stream.concat(listed.stream(), found.orElse(List.of()).stream()).toList();
  }

  private HealthyWeights weights(Diagnostics found) {
    return new HealthyWeights(excitation, study.getAngles(), catalog, base, found);
  }

  private Optional<Hardware> readHardware() {
    ArraySpec spec = study.getArray();
    if (aperture.isEmpty()) {
      for (EAttribute part : Radiators.PARTS) {
        String value = spec == null ? "" : Values.format(spec.eGet(part));
        if (spec != null && DataPaths.isPath(part, value)) {
          diagnostics.check(spec, part, () -> DataPaths.existing(base, value));
        }
      }
      return Optional.empty();
    }
    Frame frame = aperture.get().layout().frame();
    boolean anglesFit =
        diagnostics.require(
            study.getAngles() == AngleConvention.SPHERICAL
                || (frame.form() == Frame.Form.LINE && frame.first().equals(Vector3.Z)),
            study,
            STUDY__ANGLES,
            "Angles from broadside are for a line along z; this array takes θ:φ.");
    return memory
        .hardware
        .get(
            spec,
            base,
            aperture.get(),
            diagnostics,
            own -> Optional.of(Hardware.of(spec, base, aperture.get(), own)))
        .filter(known -> anglesFit);
  }
}
