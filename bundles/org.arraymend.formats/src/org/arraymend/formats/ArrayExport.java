package org.arraymend.formats;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.formats.binary.MatFile;
import org.arraymend.formats.binary.NpyFile;

/**
 * Weights with their array, as files for numpy, MATLAB and OSKAR. The far field is the sum over the
 * elements of weight × gain × exp(+j2π position·direction), with positions in wavelengths.
 *
 * @param weights the settings, steering included
 * @param gains what each element's channel does to its setting: its calibration, and a weak one's
 *     loss
 * @param steering a unit vector
 * @param wavelengthMetres empty for an array without a frequency
 */
public record ArrayExport(
    Weights weights,
    Weights gains,
    Layout layout,
    Vector3 steering,
    OptionalDouble wavelengthMetres) {
  /**
   * {@code weights.npy}, {@code positions.npy} in wavelengths and, unless all are 1, {@code
   * gains.npy}.
   */
  public Map<String, byte[]> npy() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("weights.npy", NpyFile.of(weights));
    files.put("positions.npy", NpyFile.of(positions(1)));
    if (hasGains()) {
      files.put("gains.npy", NpyFile.of(gains));
    }
    return files;
  }

  /** {@code weights.mat}, with a row for each element in every variable but {@code steering}. */
  public Map<String, byte[]> mat() {
    var file = new MatFile();
    file.add("weights", weights);
    file.add("gains", gains);
    file.add("positions", positions(1));
    file.add("steering", new double[][] {{steering.x(), steering.y(), steering.z()}});
    wavelengthMetres.ifPresent(metres -> file.add("positions_m", positions(metres)));
    return Map.of("weights.mat", file.bytes());
  }

  /**
   * The files of a station's folder in OSKAR's telescope model. OSKAR multiplies the apodisation by
   * its own steering, exp(−j2π position·steering), so that is taken out.
   */
  public Map<String, byte[]> oskar() {
    double metres =
        wavelengthMetres.orElseThrow(
            () ->
                new InvalidInputException(
                    "OSKAR takes positions in metres: give the array a frequency."));
    double[][] positions = positions(metres);
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(
        "layout.txt",
        rows(
            "east, north and up in metres",
            n -> Csv.line(positions[n][0], positions[n][1], positions[n][2])));
    files.put(
        "apodisation.txt",
        rows(
            "re and im, without the steering to "
                + Direction.of(steering)
                    .toString()
                    .replace("θ", "theta")
                    .replace("φ", "phi")
                    .replace("°", " deg"),
            n -> {
              Complex weight =
                  weights
                      .get(n)
                      .times(Complex.polar(1, 360 * layout.positions().get(n).dot(steering)));
              return Csv.line(weight.re(), weight.im());
            }));
    if (hasGains()) {
      files.put(
          "gain_phase.txt",
          rows(
              "gain factor and phase in degrees",
              n -> Csv.line(gains.get(n).abs(), gains.get(n).phaseDeg())));
    }
    return files;
  }

  private boolean hasGains() {
    return IntStream.range(0, gains.size())
        .anyMatch(n -> gains.get(n).minus(Complex.ONE).power() > 0);
  }

  private double[][] positions(double scale) {
    return layout.positions().stream()
        .map(p -> new double[] {p.x() * scale, p.y() * scale, p.z() * scale})
        .toArray(double[][]::new);
  }

  private byte[] rows(String meaning, IntFunction<String> row) {
    return IntStream.range(0, weights.size())
        .mapToObj(row)
        .collect(Collectors.joining("", "# " + meaning + "\n", ""))
        .getBytes(StandardCharsets.US_ASCII);
  }
}
