package org.arraymend.formats;

import java.util.Arrays;
import java.util.Locale;
import org.arraymend.core.Complex;
import org.arraymend.core.InvalidInputException;
import org.arraymend.formats.table.TextFile;

/** Which part of a far field counts, in the axes of the pattern's file. */
public enum Polarisation {
  /** Whichever of the next six carries the most power. */
  AUTO("the strongest component"),
  X("the x component (Ludwig 3)"),
  Y("the y component (Ludwig 3)"),
  THETA("the θ component"),
  PHI("the φ component"),
  /** Right-hand circular as the IEEE defines it, for the time factor exp(+jωt). */
  RHCP("the right-hand circular component"),
  LHCP("the left-hand circular component"),
  /** The magnitude of the whole field, with the phase of the strongest component. */
  TOTAL("the total field");

  private final String description;

  Polarisation(String description) {
    this.description = description;
  }

  /** From a constant's name, in any letter case. */
  public static Polarisation parse(String text) {
    return Arrays.stream(values())
        .filter(value -> value.name().equalsIgnoreCase(text.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The polarisation must be auto, x, y, theta, phi, rhcp, lhcp or total, not "
                        + TextFile.quote(text)
                        + "."));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  String description() {
    return description;
  }

  /** The component at right angles to this one. */
  public Polarisation cross() {
    return switch (this) {
      case X -> Y;
      case Y -> X;
      case THETA -> PHI;
      case PHI -> THETA;
      case RHCP -> LHCP;
      case LHCP -> RHCP;
      case AUTO, TOTAL -> throw new IllegalStateException(this + " is no component");
    };
  }

  /** Whether the sign of this component goes with the unit vectors of θ and φ. */
  public boolean isSpherical() {
    return this == THETA || this == PHI;
  }

  /** Ludwig, "The definition of cross polarization", 1973: his third definition. */
  public Complex of(Complex alongTheta, Complex alongPhi, double phiDeg) {
    Complex turn = Complex.polar(1, phiDeg);
    Complex x = alongTheta.times(turn.re()).minus(alongPhi.times(turn.im()));
    Complex y = alongTheta.times(turn.im()).plus(alongPhi.times(turn.re()));
    return switch (this) {
      case X -> x;
      case Y -> y;
      case THETA -> alongTheta;
      case PHI -> alongPhi;
      case RHCP -> x.plus(y.times(new Complex(0, 1))).times(Math.sqrt(0.5));
      case LHCP -> x.minus(y.times(new Complex(0, 1))).times(Math.sqrt(0.5));
      case AUTO, TOTAL -> throw new IllegalStateException(this + " is no component");
    };
  }
}
