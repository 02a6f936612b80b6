package org.arraymend.formats;

import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Coupling;
import org.arraymend.core.array.ElementPattern;
import org.arraymend.core.array.EmbeddedPatterns;
import org.arraymend.core.array.Layout;
import org.arraymend.formats.table.TextFile;

/** Element patterns and coupling for one layout. Files are told apart by what is in them. */
public final class ElementFiles {
  /** A component with less of the power than this holds only the file's rounding. */
  private static final double NO_POWER = 1e-7;

  private final Layout layout;
  private final Polarisation polarisation;
  private final Tuning tuning;

  /**
   * Takes what the files are read for.
   *
   * @param frequencyHz chooses among a file's frequencies
   * @param notes takes a sentence for each choice that is made for the user
   */
  public ElementFiles(
      Layout layout,
      OptionalDouble frequencyHz,
      Polarisation polarisation,
      Consumer<String> notes) {
    this.layout = layout;
    this.polarisation = polarisation;
    tuning = new Tuning(frequencyHz, notes);
  }

  /** Whether the text names a model, and not a file. Its setting may still be wrong. */
  public static boolean isModel(String text) {
    return ElementModels.isModel(text);
  }

  /** The other files that {@link #embedded} reads for this one: those in an HFSS index. */
  public static List<Path> filesNamedIn(Path embeddedPatterns) {
    return EmbeddedFile.namedIn(TextFile.read(embeddedPatterns));
  }

  /**
   * A model: {@code cosine[:exponent]} about broadside, or {@code dipole[:axis]} or {@code
   * short-dipole[:axis]}, by default along a line's own axis or along x. Empty for {@code
   * isotropic}.
   */
  public Optional<ElementPattern> model(String text) {
    if (namesOneComponent()) {
      tuning
          .notes()
          .accept(
              "An element model gives the whole field, so the polarisation "
                  + polarisation
                  + " has no effect.");
    }
    return ElementModels.parse(text, layout.frame());
  }

  /** One pattern for all elements: HFSS, CST, NEC-2, MSI/Planet or a table. */
  public ElementPattern element(Path path) {
    require(
        Files.exists(path),
        "There is no file %s, and the element models are %s.",
        path,
        ElementModels.CHOICES);
    TextFile file = TextFile.read(path);
    if (MsiPattern.matches(file)) {
      noteOneComponent(file);
      return new MsiPattern(file, layout.frame(), tuning);
    }
    FarField field = single(file);
    notePolarisation(field, "");
    return new SampledElement(field, polarisation, layout.frame(), tuning.notes());
  }

  /** A pattern for each element: a table, NEC-2 output with a run for each, or an HFSS index. */
  public EmbeddedPatterns embedded(Path path) {
    require(
        polarisation != Polarisation.TOTAL,
        "Embedded patterns add as fields, so they need one polarisation and not the total.");
    EmbeddedFile source = EmbeddedFile.read(TextFile.read(path), layout, tuning);
    FarField first = source.field().apply(0);
    Polarisation component = first.component(polarisation);
    notePolarisation(first, " of element 1");
    var fields = new SampledFields(first, layout.size());
    // Only directivity needs the other component, and a cut has none.
    Optional<SampledFields> cross =
        first.polarised() && fields.onlyCut().isEmpty()
            ? Optional.of(new SampledFields(first, layout.size()))
            : Optional.empty();
    for (int n = 0; n < layout.size(); n++) {
      FarField field = n == 0 ? first : source.field().apply(n);
      // Without the phase of its position, a pattern changes slowly and interpolates well.
      Vector3 centre = source.hasPositionPhase() ? layout.positions().get(n) : Vector3.ZERO;
      fields.put(n, field, component, centre, "element " + (n + 1));
      if (cross.isPresent()) {
        cross.get().put(n, field, component.cross(), centre, "element " + (n + 1));
      }
    }
    fields.finish(tuning.notes());
    cross.ifPresent(other -> other.finish(note -> {}));
    if (strayFromLayout(fields.phaseCentres())) {
      tuning
          .notes()
          .accept(
              first
                  .file()
                  .sentence(
                      "the phases do not fit the layout's positions: check the order of the elements, and that phase is referred to %s",
                      source.hasPositionPhase()
                          ? "the array's origin"
                          : "each element's own position"));
    }
    return new SampledPatterns(
        fields, cross.map(other -> new SampledPatterns(other, Optional.empty())));
  }

  /** Coupling from a Touchstone file with one port for each element, in the same order. */
  public Coupling coupling(Path path, CouplingModel model) {
    TextFile file = TextFile.read(path);
    Scattering scattering = TouchstoneFile.read(file, layout.size(), tuning);
    tuning.notes().accept(file.sentence("coupling is modelled as %s", model.description()));
    return model.coupling(scattering);
  }

  /** Whether the phase centres' offsets scatter half as widely as the elements do. */
  private boolean strayFromLayout(List<Vector3> offsets) {
    Vector3 common =
        offsets.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / offsets.size());
    double scatter = 0;
    double spread = 0;
    for (int n = 0; n < layout.size(); n++) {
      scatter += Math.pow(offsets.get(n).minus(common).length(), 2);
      spread += Math.pow(layout.positions().get(n).minus(layout.centre()).length(), 2);
    }
    // In a very small array, coupling alone moves the centres as far.
    return layout.width() > 1.4 && 4 * scatter > spread;
  }

  private FarField single(TextFile file) {
    if (FfsFile.matches(file)) {
      return FfsFile.read(file, tuning);
    }
    if (FfdFile.matches(file)) {
      return FfdFile.read(file, tuning);
    }
    String advice = "it holds the patterns of several elements: give it as --embedded-patterns";
    if (NecFile.matches(file)) {
      List<FarField> fields = NecFile.read(file, tuning);
      if (fields.size() > 1) {
        throw file.error(advice);
      }
      return fields.getFirst();
    }
    var fields = new FieldTable(file);
    fields
        .table()
        .check(!fields.table().has(Columns.PATTERN_FILE) && !fields.hasSeveralElements(), advice);
    return fields.read(true, tuning.notes());
  }

  private void notePolarisation(FarField field, String owner) {
    TextFile file = field.file();
    Polarisation component = field.component(polarisation);
    double share = field.share(component);
    if (Double.isNaN(share)) {
      throw file.error("the field is zero everywhere, or too large to compute with");
    }
    if (share < NO_POWER) {
      throw file.error(
          "there is no power in %s: choose another polarisation", component.description());
    }
    if (!field.polarised()) {
      noteOneComponent(file);
    } else if (polarisation != Polarisation.TOTAL) {
      tuning
          .notes()
          .accept(
              file.sentence(
                  "%s is used, which carries %.1f%% of the power%s",
                  component.description(), 100 * share, owner));
    }
  }

  private boolean namesOneComponent() {
    return polarisation != Polarisation.AUTO && polarisation != Polarisation.TOTAL;
  }

  private void noteOneComponent(TextFile file) {
    if (namesOneComponent()) {
      tuning
          .notes()
          .accept(
              file.sentence(
                  "it holds one component only, so the polarisation %s has no effect",
                  polarisation));
    }
  }
}
