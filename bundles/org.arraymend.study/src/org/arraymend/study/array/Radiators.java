package org.arraymend.study.array;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__COUPLING;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__COUPLING_MODEL;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__ELEMENT;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__EMBEDDED_PATTERNS;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__POLARISATION;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Band;
import org.arraymend.engine.catalog.Spelling;
import org.arraymend.formats.CouplingModel;
import org.arraymend.formats.ElementFiles;
import org.arraymend.formats.Polarisation;
import org.arraymend.model.ArraySpec;
import org.arraymend.study.Aperture;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.DataPaths;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EAttribute;

/** Gives an array's elements their patterns and their coupling. */
final class Radiators {
  static final List<EAttribute> PARTS =
      List.of(ARRAY_SPEC__ELEMENT, ARRAY_SPEC__COUPLING, ARRAY_SPEC__EMBEDDED_PATTERNS);

  private static final List<String> MODELS =
      List.of("isotropic", "cosine", "dipole", "short-dipole");

  /** One of the parts, as the study had it: a plan outlives edits of its study. */
  private record Source(EAttribute part, String value, ElementFiles files) {}

  private final List<Source> sources = new ArrayList<>();

  /** A band's frequencies are read during the run, on any thread. */
  private final Queue<String> notes = new ConcurrentLinkedQueue<>();

  private final Path base;
  private final Layout layout;
  private final String couplingModel;
  private AntennaArray design;

  /** Reads each part at the design frequency. One that cannot be read is reported and left out. */
  Radiators(ArraySpec spec, Path base, Aperture aperture, Diagnostics diagnostics) {
    this.base = base;
    layout = aperture.layout();
    design = AntennaArray.of(layout);
    String named = Values.given(spec.getPolarisation()) ? spec.getPolarisation() : "auto";
    Optional<Polarisation> polarisation =
        diagnostics.attempt(spec, ARRAY_SPEC__POLARISATION, () -> Polarisation.parse(named));
    couplingModel = Values.given(spec.getCouplingModel()) ? spec.getCouplingModel() : "auto";
    boolean modelKnown =
        diagnostics.check(
            spec,
            ARRAY_SPEC__COUPLING_MODEL,
            () -> CouplingModel.parse(couplingModel, Optional.empty()));
    for (EAttribute part : PARTS) {
      String value = Values.format(spec.eGet(part));
      if (Values.given(value) && polarisation.isPresent() && modelKnown) {
        var files = new ElementFiles(aperture.source(), polarisation.get(), notes::add);
        sources.add(new Source(part, value, files));
        design =
            diagnostics
                .attempt(spec, part, () -> with(design, part, value, base, files, couplingModel))
                .orElse(design);
        passNotes(diagnostics.notesOn(spec, part));
      }
    }
  }

  /** At the design frequency. */
  AntennaArray design() {
    return design;
  }

  /** At another frequency, with its patterns and its coupling there. */
  AntennaArray at(double hz, double designHz) {
    AntennaArray array = AntennaArray.of(Band.scaled(layout, hz / designHz));
    for (Source source : sources) {
      array =
          with(array, source.part(), source.value(), base, source.files().at(hz), couplingModel);
    }
    return array;
  }

  /** Hands on what the readers have had to say since the last call. */
  void passNotes(Consumer<String> taker) {
    while (!notes.isEmpty()) {
      taker.accept(notes.remove());
    }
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
