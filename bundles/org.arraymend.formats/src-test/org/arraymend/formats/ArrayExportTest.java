package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.junit.jupiter.api.Test;

/** Loads the exports with numpy and scipy, which compute the sidelobe level afresh. */
class ArrayExportTest extends Desk {
  private static final String SCRIPT =
      """
      import numpy as np, scipy.io
      def level(w, positions):
          t = np.linspace(0, np.pi, 20001)
          f = abs(np.exp(2j * np.pi * np.c_[np.sin(t), 0 * t, np.cos(t)] @ positions.T) @ w)
          peaks = np.sort(f[1:-1][(f[1:-1] > f[:-2]) & (f[1:-1] >= f[2:])])
          print(20 * np.log10(peaks[-2] / peaks[-1]), np.degrees(t[f.argmax()]))
      level(np.load('weights.npy') * np.load('gains.npy'), np.load('positions.npy'))
      m = scipy.io.loadmat('weights.mat')
      level((m['weights'] * m['gains'])[:, 0], m['positions_m'] / 2)
      p = np.loadtxt('layout.txt', delimiter=',') / 2
      a = np.loadtxt('apodisation.txt', delimiter=',') @ [1, 1j]
      g, phase = np.loadtxt('gain_phase.txt', delimiter=',').T
      level(a * g * np.exp(1j * np.radians(phase) - 2j * np.pi * p @ m['steering'][0]), p)
      """;

  /** The 30 dB Chebyshev taper of eight elements, steered to 80° through uneven channels. */
  @Test
  void eachExportGivesTheTapersLevel() throws IOException, InterruptedException {
    double[] taper = {0.262216, 0.518747, 0.811960, 1, 1, 0.811960, 0.518747, 0.262216};
    Layout line = Layout.linear(8, 0.5);
    Weights gains = Weights.of(8, n -> Complex.polar(1 + 0.1 * n, 47.0 * n * n));
    Weights settings =
        Weights.of(
            8,
            n ->
                Complex.polar(
                    taper[n] / gains.get(n).abs(),
                    -360 * line.positions().get(n).z() * cos(80) - gains.get(n).phaseDeg()));
    var export = new ArrayExport(settings, gains, line, toward(80, 0), OptionalDouble.of(2));
    Stream.of(export.npy(), export.mat(), export.oskar())
        .forEach(files -> files.forEach(this::write));
    Path script = write("level.py", SCRIPT);
    Path output = write("levels.txt", "");
    Process python =
        new ProcessBuilder("/usr/bin/python3", script.toString())
            .directory(script.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    assertThat(python.waitFor(2, TimeUnit.MINUTES)).isTrue();
    assertThat(Files.readAllLines(output))
        .hasSize(3)
        .allSatisfy(
            printed -> {
              assertThat(Double.parseDouble(printed.split(" ")[0])).isCloseTo(-30, within(0.01));
              assertThat(Double.parseDouble(printed.split(" ")[1])).isCloseTo(80, within(0.01));
            });
  }
}
