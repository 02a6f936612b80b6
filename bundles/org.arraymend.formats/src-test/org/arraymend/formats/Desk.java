package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of readers share: a folder for samples, and the notes that the readers give. */
abstract class Desk {
  static final OptionalDouble NO_FREQUENCY = OptionalDouble.empty();
  static final Layout FLAT = Layout.rectangular(2, 2, 0.5, 0.5);

  final List<String> notes = new ArrayList<>();
  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file from one line of text, in which ¶ breaks the lines. */
  Path lines(String name, String text) {
    return write(name, text.replace('¶', '\n'));
  }

  Weights weights(Path file, int elements) {
    return WeightsFile.read(file, elements, List.of(), notes::add);
  }

  ElementFiles files(Layout layout, Polarisation polarisation) {
    return new ElementFiles(layout, NO_FREQUENCY, polarisation, notes::add);
  }

  ElementFiles files(Layout layout, Polarisation polarisation, double hz) {
    return new ElementFiles(layout, OptionalDouble.of(hz), polarisation, notes::add);
  }

  void assertNoted(String words) {
    assertThat(notes).anyMatch(note -> note.contains(words));
  }

  static void assertRefused(Runnable reading, String words) {
    assertThatThrownBy(reading::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }

  static void assertClose(Complex actual, Complex expected, double tolerance) {
    assertThat(actual.minus(expected).abs())
        .as("the distance from %s to %s", actual, expected)
        .isLessThanOrEqualTo(tolerance);
  }

  static Vector3 toward(double thetaDeg, double phiDeg) {
    return new Direction(thetaDeg, phiDeg).vector();
  }

  static double sin(double degrees) {
    return Math.sin(Math.toRadians(degrees));
  }

  static double cos(double degrees) {
    return Math.cos(Math.toRadians(degrees));
  }
}
