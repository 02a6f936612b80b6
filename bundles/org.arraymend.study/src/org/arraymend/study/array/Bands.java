package org.arraymend.study.array;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__BAND;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Band;
import org.arraymend.formats.Frequency;
import org.arraymend.model.ArraySpec;
import org.arraymend.study.Aperture;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads a band such as {@code 9.5GHz..10.5GHz}, and makes the array at any frequency in it. */
final class Bands {
  private static final Pattern UNIT = Pattern.compile("(?i)[kmgt]?hz$");

  private final ArraySpec spec;
  private final Path base;
  private final Layout layout;
  private final double designHz;
  private final Map<Double, AntennaArray> arrays = new ConcurrentHashMap<>();

  /** A plan outlives edits of its study, so it keeps a copy of the array's part. */
  private Bands(ArraySpec spec, Path base, Aperture aperture) {
    this.spec = EcoreUtil.copy(spec);
    this.base = base;
    layout = aperture.layout();
    designHz = aperture.frequencyHz().orElseThrow();
  }

  static Optional<Band> of(ArraySpec spec, Path base, Aperture aperture, Diagnostics diagnostics) {
    if (!Values.given(spec.getBand())
        || !diagnostics.require(
            aperture.frequencyHz().isPresent(),
            spec,
            ARRAY_SPEC__BAND,
            "A band needs the design frequency too.")) {
      return Optional.empty();
    }
    var bands = new Bands(spec, base, aperture);
    return diagnostics.attempt(
        spec,
        ARRAY_SPEC__BAND,
        () -> bands.band(diagnostics.notesOn(spec, ARRAY_SPEC__BAND), diagnostics.warnings()));
  }

  /** Both edges are read now, so that what is wrong there is known before the run. */
  private Band band(Consumer<String> notes, List<String> known) {
    String text = spec.getBand().strip();
    String[] edges = text.split("\\s*(\\.\\.|–)\\s*", -1);
    require(edges.length == 2, "Write a band like 9.5GHz..10.5GHz, not '%s'.", text);
    double toHz = Frequency.parseHz(edges[1]);
    Matcher unit = UNIT.matcher(edges[1]);
    boolean sharesUnit = edges[0].matches("[\\d.]+") && unit.find();
    double fromHz = Frequency.parseHz(sharesUnit ? edges[0] + unit.group() : edges[0]);
    var band =
        new Band(
            fromHz,
            toHz,
            designHz,
            false,
            hz -> arrays.computeIfAbsent(hz, edge -> read(edge, new Diagnostics())));
    for (double edge : List.of(fromHz, toHz)) {
      var found = new Diagnostics();
      arrays.put(edge, read(edge, found));
      found.warnings().stream().filter(note -> !known.contains(note)).forEach(notes);
    }
    return band;
  }

  private AntennaArray read(double hz, Diagnostics found) {
    return found.orThrow(
        Optional.of(
            Radiators.resolve(
                spec, base, Band.scaled(layout, hz / designHz), OptionalDouble.of(hz), found)));
  }
}
