package org.arraymend.study.array;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__BAND;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.problem.Band;
import org.arraymend.formats.Frequency;
import org.arraymend.model.ArraySpec;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.Values;

/** Reads a band such as {@code 9.5GHz..10.5GHz}, and makes the array at any frequency in it. */
final class Bands {
  private static final Pattern UNIT = Pattern.compile("(?i)[kmgt]?hz$");

  private Bands() {}

  static Optional<Band> of(
      ArraySpec spec, Radiators radiators, OptionalDouble designHz, Diagnostics diagnostics) {
    if (!Values.given(spec.getBand())
        || !diagnostics.require(
            designHz.isPresent(),
            spec,
            ARRAY_SPEC__BAND,
            "A band needs the design frequency too.")) {
      return Optional.empty();
    }
    Optional<Band> band =
        diagnostics.attempt(
            spec,
            ARRAY_SPEC__BAND,
            () -> band(spec.getBand().strip(), radiators, designHz.getAsDouble()));
    radiators.passNotes(diagnostics.notesOn(spec, ARRAY_SPEC__BAND));
    return band;
  }

  private static Band band(String text, Radiators radiators, double designHz) {
    String[] edges = text.split("\\s*(\\.\\.|–)\\s*", -1);
    require(edges.length == 2, "Write a band like 9.5GHz..10.5GHz, not '%s'.", text);
    double toHz = Frequency.parseHz(edges[1]);
    Matcher unit = UNIT.matcher(edges[1]);
    boolean sharesUnit = edges[0].matches("[\\d.]+") && unit.find();
    double fromHz = Frequency.parseHz(sharesUnit ? edges[0] + unit.group() : edges[0]);
    Map<Double, AntennaArray> arrays = new ConcurrentHashMap<>();
    var band =
        new Band(
            fromHz,
            toHz,
            designHz,
            false,
            hz -> arrays.computeIfAbsent(hz, unread -> radiators.at(unread, designHz)));
    // Both edges are read now, so that what is wrong there is known before the run.
    List.of(fromHz, toHz).forEach(band.arrayAtHz()::apply);
    return band;
  }
}
