package org.arraymend.formats;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Coupling;
import org.arraymend.core.array.ElementPattern;
import org.arraymend.formats.element.ElementModels;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.touchstone.Scattering;

/**
 * What an element's field is proportional to. The weights are the waves a that matched generators
 * send in, and Sa comes back. Each element is taken to have one mode, so its pattern keeps its
 * shape.
 */
public enum CouplingModel {
  /** The port's voltage, a + Sa: slots, apertures and patches. */
  VOLTAGE(1, "I + S, for elements that radiate by their port's voltage, as slots and patches do"),
  /** The port's current, a − Sa: dipoles and monopoles. */
  CURRENT(-1, "I − S, for elements that radiate by their port's current, as dipoles do");

  private final int sign;
  private final String description;

  CouplingModel(int sign, String description) {
    this.sign = sign;
    this.description = description;
  }

  /** From "voltage" or "current"; for "auto", the current if the element is a dipole model. */
  public static CouplingModel parse(String text, Optional<ElementPattern> element) {
    if (text.strip().equalsIgnoreCase("auto")) {
      return element.filter(ElementModels.Dipole.class::isInstance).isPresent() ? CURRENT : VOLTAGE;
    }
    return Arrays.stream(values())
        .filter(model -> model.name().equals(text.strip().toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The coupling model must be auto, voltage or current, not "
                        + TextFile.quote(text)
                        + "."));
  }

  String description() {
    return description;
  }

  Coupling coupling(Scattering scattering) {
    int ports = scattering.rows().size();
    return new Coupling(IntStream.range(0, ports).mapToObj(m -> row(scattering, m)).toList());
  }

  /** A wave is √R volts or 1/√R amperes, which matters where the ports' references differ. */
  private Weights row(Scattering scattering, int m) {
    double scale = Math.pow(scattering.ohms().get(m) / scattering.ohms().getFirst(), sign / 2.0);
    Weights s = scattering.rows().get(m);
    return Weights.of(
        s.size(), n -> s.get(n).times(sign).plus(m == n ? Complex.ONE : Complex.ZERO).times(scale));
  }
}
