package org.arraymend.formats;

import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Coupling;
import org.arraymend.core.array.ElementPattern;
import org.arraymend.core.array.EmbeddedPatterns;
import org.arraymend.core.array.Layout;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.element.ElementModels;
import org.arraymend.formats.element.MsiPattern;
import org.arraymend.formats.element.PrincipalCuts;
import org.arraymend.formats.element.SampledElement;
import org.arraymend.formats.element.SampledFields;
import org.arraymend.formats.element.SampledPatterns;
import org.arraymend.formats.pattern.EmbeddedFile;
import org.arraymend.formats.pattern.FarField;
import org.arraymend.formats.pattern.PatternFiles;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.touchstone.PortComments;
import org.arraymend.formats.touchstone.Scattering;
import org.arraymend.formats.touchstone.TouchstoneFile;

/** Element patterns and coupling for one layout. Files are told apart by what is in them. */
public final class ElementFiles {
  /** A component with less of the power than this holds only the file's rounding. */
  private static final double NO_POWER = 1e-7;

  private final LayoutFile array;
  private final Layout layout;
  private final Polarisation polarisation;
  private final Tuning tuning;

  /** The component that each file was first read in, which then holds across a band. */
  private final Map<Path, Polarisation> components;

  /** Takes the notes of a file's first reading, which another frequency would only repeat. */
  private final Consumer<String> notes;

  /**
   * Takes what the files are read for.
   *
   * @param array its frequency chooses among a file's, and its names order a Touchstone file's
   *     ports
   * @param notes takes a sentence for each choice that is made for the user
   */
  public ElementFiles(LayoutFile array, Polarisation polarisation, Consumer<String> notes) {
    this.array = array;
    this.polarisation = polarisation;
    this.notes = notes;
    layout = array.layout();
    components = new ConcurrentHashMap<>();
    Set<String> said = ConcurrentHashMap.newKeySet();
    tuning =
        new Tuning(
            array.frequencyHz(),
            note -> {
              if (said.add(note)) {
                notes.accept(note);
              }
            });
  }

  /** For elements without names, and for light. */
  public ElementFiles(
      Layout layout,
      OptionalDouble frequencyHz,
      Polarisation polarisation,
      Consumer<String> notes) {
    this(LayoutFile.of(layout, LayoutFile.Scale.of(frequencyHz)), polarisation, notes);
  }

  private ElementFiles(ElementFiles design, double hz) {
    array = design.array;
    polarisation = design.polarisation;
    components = design.components;
    notes = note -> {};
    tuning = new Tuning(OptionalDouble.of(hz), array.frequencyHz(), design.tuning.notes());
    double ratio = hz / array.frequencyHz().orElseThrow();
    layout =
        ratio == 1
            ? array.layout()
            : Layout.of(array.layout().positions().stream().map(p -> p.times(ratio)).toList());
  }

  /**
   * The same files at another frequency of a band, for the same array: each gives the nearest
   * pattern that it has, or interpolated S-parameters. The array must have a frequency.
   */
  public ElementFiles at(double hz) {
    return new ElementFiles(this, hz);
  }

  /** In wavelengths at the frequency that the files are read for. */
  public Layout layout() {
    return layout;
  }

  /** Whether the text names a model, and not a file. Its setting may still be wrong. */
  public static boolean isModel(String text) {
    return ElementModels.isModel(text);
  }

  /** The other files that {@link #embedded} reads for this one: those in an index. */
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
      notes.accept(
          "An element model gives the whole field, so the polarisation "
              + polarisation
              + " has no effect.");
    }
    Optional<ElementPattern> model = ElementModels.parse(text, layout.frame());
    model.ifPresent(pattern -> requireUnrotated());
    return model;
  }

  /** One pattern for all elements: HFSS, CST, FEKO, GRASP, NEC-2, MSI/Planet or a table. */
  public ElementPattern element(Path path) {
    require(
        Files.exists(path),
        "There is no file %s, and the element models are %s.",
        path,
        ElementModels.CHOICES);
    requireUnrotated();
    TextFile file = TextFile.read(path);
    if (MsiPattern.matches(file)) {
      noteOneComponent(file);
      return new MsiPattern(file, layout.frame(), tuning);
    }
    FarField field = PrincipalCuts.completed(PatternFiles.single(file, tuning), notes);
    Polarisation component = component(path, field, "");
    return new SampledElement(
        field,
        polarisation == Polarisation.TOTAL ? polarisation : component,
        layout.frame(),
        notes);
  }

  /**
   * A pattern for each element: a table, NEC-2 or FEKO output with a run for each, or an index of
   * files with one each.
   */
  public EmbeddedPatterns embedded(Path path) {
    require(
        polarisation != Polarisation.TOTAL,
        "Embedded patterns add as fields, so they need one polarisation and not the total.");
    EmbeddedFile source = EmbeddedFile.read(TextFile.read(path), array, tuning);
    FarField first = source.field().apply(0);
    Polarisation component = component(path, first, " of element 1");
    var fields = new SampledFields(first, layout.size());
    // Only directivity needs the other component, and a cut has none.
    Optional<SampledFields> cross =
        first.polarised() && fields.onlyCut().isEmpty()
            ? Optional.of(new SampledFields(first, layout.size()))
            : Optional.empty();
    for (int n = 0; n < layout.size(); n++) {
      FarField field = n == 0 ? first : source.field().apply(n);
      if (field.polarised() != first.polarised()) {
        throw field.file().error("it must hold the same components as the pattern of element 1");
      }
      // Without the phase of its position, a pattern changes slowly and interpolates well. That
      // phase
      // is the one at the pattern's own frequency.
      Vector3 centre =
          source.hasPositionPhase()
              ? array.layout().positions().get(n).times(tuning.ratioToDesign(field.offeredHz()))
              : Vector3.ZERO;
      fields.put(n, field, component, centre, "element " + (n + 1));
      if (cross.isPresent()) {
        cross.get().put(n, field, component.cross(), centre, "element " + (n + 1));
      }
    }
    fields.finish(notes);
    cross.ifPresent(other -> other.finish(note -> {}));
    if (strayFromLayout(fields.phaseCentres())) {
      notes.accept(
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

  /** Coupling from a Touchstone file with one port for each element, by its name or in order. */
  public Coupling coupling(Path path, CouplingModel model) {
    TextFile file = TextFile.read(path);
    Scattering scattering = TouchstoneFile.read(file, layout.size(), tuning);
    scattering = PortComments.inOrderOf(array.names(), file, scattering, notes);
    notes.accept(file.sentence("coupling is modelled as %s", model.description()));
    return model.coupling(scattering);
  }

  private void requireUnrotated() {
    require(
        !array.rotated(),
        "The layout turns its elements, and one element pattern cannot face several ways: give embedded patterns, or remove the columns of angles from the layout if they are no rotations.");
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

  /** The component that counts, which a note names. */
  private Polarisation component(Path path, FarField field, String owner) {
    TextFile file = field.file();
    Polarisation component =
        components.computeIfAbsent(path, first -> field.component(polarisation));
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
      notes.accept(
          file.sentence(
              "%s is used, which carries %.1f%% of the power%s",
              component.description(), 100 * share, owner));
    }
    return component;
  }

  private boolean namesOneComponent() {
    return polarisation != Polarisation.AUTO && polarisation != Polarisation.TOTAL;
  }

  private void noteOneComponent(TextFile file) {
    if (namesOneComponent()) {
      notes.accept(
          file.sentence(
              "it holds one component only, so the polarisation %s has no effect", polarisation));
    }
  }
}
