package org.arraymend.formats.element;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.core.Complex;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.ElementPattern;
import org.arraymend.core.array.Frame;
import org.arraymend.formats.table.Numbers;
import org.arraymend.formats.table.TextFile;

/** Element patterns in closed form. Each gives the whole field, with a peak of 1. */
public final class ElementModels {
  public static final String CHOICES =
      "isotropic, cosine[:exponent], dipole[:axis] and short-dipole[:axis]";

  private static final double LARGEST_EXPONENT = 100;
  private static final Pattern MODEL =
      Pattern.compile("(isotropic|cos|cosine|dipole|short-dipole)(?::(.*))?");

  /** The field cos^q of the angle from boresight, and nothing behind. */
  record Cosine(Vector3 boresight, double exponent) implements ElementPattern {
    @Override
    public Complex field(Vector3 direction) {
      double cosine = direction.dot(boresight);
      return cosine < -1e-12
          ? Complex.ZERO
          : new Complex(Math.pow(Math.max(0, cosine), exponent), 0);
    }

    @Override
    public boolean isSymmetricAbout(Vector3 axis) {
      return isParallel(axis, boresight);
    }
  }

  /** A thin dipole in free space: cos(π/2 cos ψ)/sin ψ at half a wavelength, sin ψ when short. */
  public record Dipole(Vector3 wire, boolean isShort) implements ElementPattern {
    @Override
    public Complex field(Vector3 direction) {
      double sine = direction.cross(wire).length();
      if (isShort || sine == 0) {
        return new Complex(sine, 0);
      }
      // 1 − |cos ψ|, in a form that keeps its digits near the wire.
      double versine = sine * sine / (1 + Math.abs(direction.dot(wire)));
      return new Complex(Math.sin(Math.PI / 2 * versine) / sine, 0);
    }

    @Override
    public boolean isSymmetricAbout(Vector3 axis) {
      return isParallel(axis, wire);
    }
  }

  private ElementModels() {}

  public static boolean isModel(String text) {
    return matcher(text).matches();
  }

  /** Empty for isotropic elements. */
  public static Optional<ElementPattern> parse(String text, Frame frame) {
    Matcher model = matcher(text);
    require(
        model.matches(),
        "There is no element model %s: there are %s.",
        TextFile.quote(text),
        CHOICES);
    String name = model.group(1);
    String setting = model.group(2);
    if (name.equals("isotropic")) {
      require(setting == null, "The element model isotropic takes no setting.");
      return Optional.empty();
    }
    if (name.startsWith("cos")) {
      double exponent = setting == null ? 1 : Numbers.parse(setting.strip());
      require(
          exponent >= 0 && exponent <= LARGEST_EXPONENT,
          "The exponent in %s must be a number from 0 to %.0f.",
          TextFile.quote(text),
          LARGEST_EXPONENT);
      return Optional.of(new Cosine(frame.broadside(), exponent));
    }
    return Optional.of(
        new Dipole(setting == null ? frame.first() : axis(setting), name.startsWith("short")));
  }

  static boolean isParallel(Vector3 a, Vector3 b) {
    return a.cross(b).length() < 1e-9;
  }

  private static Matcher matcher(String text) {
    return MODEL.matcher(text.strip().toLowerCase(Locale.ROOT));
  }

  private static Vector3 axis(String name) {
    return switch (name.strip()) {
      case "x" -> Vector3.X;
      case "y" -> Vector3.Y;
      case "z" -> Vector3.Z;
      default ->
          throw new InvalidInputException(
              "A dipole's axis must be x, y or z, not " + TextFile.quote(name) + ".");
    };
  }
}
