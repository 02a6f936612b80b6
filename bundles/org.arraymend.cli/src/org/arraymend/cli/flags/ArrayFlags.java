package org.arraymend.cli.flags;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__SPACING;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__SPACING_Y;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.arraymend.model.ArrayShape;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.FeedKind;
import org.arraymend.model.ModelFactory;
import org.arraymend.study.file.Length;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the elements are and what they radiate. */
@HelpSection(HelpSection.Heading.ARRAY)
final class ArrayFlags {
  @Option(names = "--linear", paramLabel = "N", description = "A line of N elements along z.")
  private @Nullable String linear;

  @Option(
      names = "--planar",
      paramLabel = "CxR",
      description = "A rectangular lattice: columns along x by rows along y.")
  private @Nullable String planar;

  @Option(names = "--triangular", paramLabel = "CxR", description = "A triangular lattice.")
  private @Nullable String triangular;

  @Option(names = "--circular", paramLabel = "N", description = "A ring in the xy-plane.")
  private @Nullable String circular;

  @Option(names = "--l-shaped", paramLabel = "CxR", description = "Two arms along x and y.")
  private @Nullable String lShaped;

  @Option(names = "--layout", paramLabel = "FILE", description = "A table of positions: x,y,z.")
  private @Nullable String layout;

  @Option(
      names = "--spacing",
      paramLabel = "D[xD]",
      description =
          "Between neighbours, or along x and y: 0.6λ (or 0.6wl), 15mm, 0.3x0.4m. Default: 0.5λ.")
  private @Nullable String spacing;

  @Option(
      names = "--frequency",
      paramLabel = "F",
      description = "Such as 110MHz. With it, lengths without a unit are metres, not wavelengths.")
  private @Nullable String frequency;

  @Option(
      names = "--unit",
      paramLabel = "NAME",
      description = "wavelength, mm or m: for a spacing or a layout that names no unit.")
  private @Nullable String unit;

  @Option(
      names = "--band",
      paramLabel = "F..F",
      description = "One set of weights for 9.5GHz..10.5GHz, designed at --frequency.")
  private @Nullable String band;

  @Option(
      names = "--wave-speed",
      paramLabel = "M/S",
      description = "Such as 343 for sound in air. Default: light.")
  private @Nullable Double waveSpeed;

  @Option(
      names = "--subarray",
      paramLabel = "N|CxR",
      description = "The size of one subarray, for --feed and --failed-subarrays.")
  private @Nullable String subarray;

  @Option(
      names = "--feed",
      paramLabel = "NAME",
      description =
          "element (default); hybrid: one more gain for each subarray; shared: one weight for all its elements.")
  private String feed = "element";

  @Option(
      names = "--calibration",
      paramLabel = "FILE",
      description = "What each channel does to its setting: element,gain_db,phase_deg.")
  private @Nullable String calibration;

  @Option(
      names = "--element",
      paramLabel = "MODEL|FILE",
      description =
          "isotropic (default), cosine:1.5, dipole:x, short-dipole:z, or a pattern file from HFSS,"
              + " CST, FEKO, GRASP, NEC-2 or MSI/Planet.")
  private @Nullable String element;

  @Option(
      names = "--polarisation",
      paramLabel = "NAME",
      description = "auto (default), theta, phi, x, y, rhcp, lhcp or total.")
  private @Nullable String polarisation;

  @Option(
      names = "--embedded-patterns",
      paramLabel = "FILE",
      description = "A pattern for each element.")
  private @Nullable String embeddedPatterns;

  @Option(names = "--coupling", paramLabel = "FILE", description = "Touchstone S-parameters.")
  private @Nullable String coupling;

  @Option(
      names = "--coupling-model",
      paramLabel = "NAME",
      description = "What radiates: current (dipoles), voltage (patches) or auto (default).")
  private @Nullable String couplingModel;

  void addTo(StudyDraft draft) {
    Map.Entry<ArrayShape, String> shape = shape();
    String flag = flagOf(shape.getKey());
    ArraySpec array = ModelFactory.eINSTANCE.createArraySpec();
    array.setShape(shape.getKey());
    Values.check(flag, () -> setSize(array, shape.getValue()));
    if (unit instanceof String text) {
      array.setUnit(Values.naming("--unit", () -> Length.unitNamed(text)));
    }
    if (spacing instanceof String text) {
      Values.check("--spacing", () -> setSpacing(array, text));
    }
    array.setFrequency(frequency);
    array.setBand(band);
    require(
        waveSpeed == null || frequency != null || layout != null,
        "--wave-speed needs --frequency.");
    array.setWaveSpeed(waveSpeed);
    array.setSubarray(subarray);
    array.setFeed(Values.literal("--feed", feed, FeedKind.VALUES));
    array.setCalibration(calibration);
    array.setElement(element);
    array.setPolarisation(polarisation);
    array.setEmbeddedPatterns(embeddedPatterns);
    require(couplingModel == null || coupling != null, "--coupling-model needs --coupling FILE.");
    array.setCoupling(coupling);
    array.setCouplingModel(couplingModel);
    draft.study().setArray(array);
    draft.blame(array, flag);
    draft.blame(array, ARRAY_SPEC__SPACING_Y, "--spacing");
  }

  private Map.Entry<ArrayShape, String> shape() {
    Map<ArrayShape, String> given = new EnumMap<>(ArrayShape.class);
    for (ArrayShape shape : ArrayShape.values()) {
      if (valueFor(shape) instanceof String value) {
        given.put(shape, value);
      }
    }
    require(
        !given.isEmpty(),
        "Describe the array with --linear, --planar, --triangular, --circular, --l-shaped or"
            + " --layout.");
    require(
        given.size() == 1,
        "%s each describe the array: give one of them.",
        String.join(" and ", given.keySet().stream().map(ArrayFlags::flagOf).toList()));
    return given.entrySet().iterator().next();
  }

  private @Nullable String valueFor(ArrayShape shape) {
    return switch (shape) {
      case LINEAR -> linear;
      case PLANAR -> planar;
      case TRIANGULAR -> triangular;
      case CIRCULAR -> circular;
      case LSHAPED -> lShaped;
      case LAYOUT -> layout;
    };
  }

  private static String flagOf(ArrayShape shape) {
    return "--" + shape.getLiteral();
  }

  private static void setSize(ArraySpec array, String text) {
    switch (array.getShape()) {
      case LINEAR, CIRCULAR -> array.setElements(Values.count(text));
      case LAYOUT -> array.setFile(text);
      case PLANAR, TRIANGULAR, LSHAPED -> {
        List<String> sides = sides(text);
        require(sides.size() == 2, "'%s' is not a size such as 16x8.", text);
        array.setColumns(Values.count(sides.getFirst()));
        array.setRows(Values.count(sides.getLast()));
      }
    }
  }

  private static void setSpacing(ArraySpec array, String text) {
    List<String> sides = sides(text);
    require(
        sides.size() <= 2 && !sides.contains(""),
        "'%s' is not a spacing such as 0.5 or 0.5x0.6.",
        text);
    ArrayShape shape = array.getShape();
    require(shape != ArrayShape.LAYOUT, "A layout file gives its own positions.");
    require(
        sides.size() == 1 || (shape != ArrayShape.LINEAR && shape != ArrayShape.CIRCULAR),
        "A line or a ring has one spacing, not two.");
    for (int k = 0; k < sides.size(); k++) {
      Length length = Length.parse(sides.get(k), "The value");
      array.setUnit(length.sharedWith(array.getUnit()));
      array.eSet(k == 0 ? ARRAY_SPEC__SPACING : ARRAY_SPEC__SPACING_Y, length.value());
    }
  }

  private static List<String> sides(String text) {
    return List.of(text.split("[xX×]", -1));
  }
}
