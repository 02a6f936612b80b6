package org.arraymend.study.array;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__COUPLING;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__COUPLING_MODEL;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__ELEMENT;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__EMBEDDED_PATTERNS;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__POLARISATION;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.engine.catalog.Spelling;
import org.arraymend.formats.CouplingModel;
import org.arraymend.formats.ElementFiles;
import org.arraymend.formats.Polarisation;
import org.arraymend.model.ArraySpec;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.DataPaths;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EAttribute;

/** Gives an array's elements their patterns and their coupling. */
public final class Radiators {
  public static final List<EAttribute> PARTS =
      List.of(ARRAY_SPEC__ELEMENT, ARRAY_SPEC__COUPLING, ARRAY_SPEC__EMBEDDED_PATTERNS);

  private static final List<String> MODELS =
      List.of("isotropic", "cosine", "dipole", "short-dipole");

  private Radiators() {}

  /** The array at one frequency, in whose wavelengths the layout is. */
  public static AntennaArray resolve(
      ArraySpec spec,
      Path base,
      Layout layout,
      OptionalDouble frequencyHz,
      Diagnostics diagnostics) {
    String named = Values.given(spec.getPolarisation()) ? spec.getPolarisation() : "auto";
    Optional<Polarisation> polarisation =
        diagnostics.attempt(spec, ARRAY_SPEC__POLARISATION, () -> Polarisation.parse(named));
    String model = Values.given(spec.getCouplingModel()) ? spec.getCouplingModel() : "auto";
    boolean modelKnown =
        diagnostics.check(
            spec, ARRAY_SPEC__COUPLING_MODEL, () -> CouplingModel.parse(model, Optional.empty()));
    AntennaArray array = AntennaArray.of(layout);
    for (EAttribute part : PARTS) {
      String value = Values.format(spec.eGet(part));
      if (Values.given(value) && polarisation.isPresent() && modelKnown) {
        var files =
            new ElementFiles(
                layout, frequencyHz, polarisation.get(), diagnostics.notesOn(spec, part));
        AntennaArray before = array;
        array =
            diagnostics
                .attempt(spec, part, () -> with(before, part, value, base, files, model))
                .orElse(before);
      }
    }
    return array;
  }

  private static void refuseMisspeltModel(Path base, String value) {
    String word = value.strip().split(":", 2)[0];
    require(
        !word.matches("[A-Za-z-]{2,}") || Files.exists(base.resolve(word)),
        "There is no element model or file '%s'%s",
        word,
        Spelling.advice(word, MODELS));
  }

  private static AntennaArray with(
      AntennaArray array,
      EAttribute part,
      String value,
      Path base,
      ElementFiles files,
      String couplingModel) {
    if (!DataPaths.isPath(part, value)) {
      return files.model(value).map(array::withElement).orElse(array);
    }
    if (part == ARRAY_SPEC__ELEMENT) {
      refuseMisspeltModel(base, value);
    }
    Path file = DataPaths.existing(base, value);
    if (part == ARRAY_SPEC__ELEMENT) {
      return array.withElement(files.element(file));
    }
    return part == ARRAY_SPEC__COUPLING
        ? array.withCoupling(
            files.coupling(file, CouplingModel.parse(couplingModel, array.element())))
        : array.withEmbeddedPatterns(files.embedded(file));
  }
}
