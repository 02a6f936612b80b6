package org.arraymend.tests.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Layout;
import org.arraymend.formats.BeamsFile;
import org.arraymend.formats.CalibrationFile;
import org.arraymend.formats.CouplingModel;
import org.arraymend.formats.ElementFiles;
import org.arraymend.formats.LayoutFile;
import org.arraymend.formats.MaskFile;
import org.arraymend.formats.MeasuredField;
import org.arraymend.formats.Polarisation;
import org.arraymend.formats.WeightsFile;
import org.arraymend.study.StudyFiles;

/**
 * Each reader of users' files, with samples that it accepts; ¶ breaks their lines. This is also
 * Jazzer's target, which releng/fuzz/run starts.
 */
public enum FuzzedReader {
  LAYOUT(
      file -> LayoutFile.read(file, Pair.ARRAY.scale(), note -> {}),
      "# unit: mm¶name;x;y;status;subarray;amplitude;rotation¶a;0;0;ok;1;1;0¶#2;15,5;0;dead;2;0,5;90",
      "0,0.01,0.03,0.04,0.06¶0,0,0,0,0",
      "a 0 0 0¶b 0.01 0 0",
      "lat,lon,alt¶45,10,0¶45.000001,10,0",
      "<MicArray><pos Name=\"a\" x=\"0\" y=\"0\" z=\"0\"/>¶<pos Name=\"b\" x=\"0.1\" y=\"0\" z=\"0\"/></MicArray>",
      "{\"element_pattern\":{\"a\":{\"file_name\":\"e\",\"location\":[0,0,0]},\"b\":{\"file_name\":\"f\",\"location\":[0.1,0,0]}}}"),
  WEIGHTS(
      file -> WeightsFile.read(file, Pair.ARRAY, note -> {}),
      "element,amplitude_db,phase_deg,failed¶1,0,0,no¶2,-3,45,yes",
      "[0.5+0.3j 1. -0.2j]",
      "Source,Magnitude,Phase,Terminated¶1:1,1W,0deg,0¶2:1,0.5V,1rad,1"),
  CALIBRATION(
      file -> CalibrationFile.read(file, Pair.ARRAY, note -> {}),
      "element,freq_ghz,gain_db,phase_deg¶1,10,0,0¶2,10,-1,170"),
  BEAMS(file -> BeamsFile.read(file, false, note -> {}), "60¶30:45", "az,el¶0,60", "u,v¶0.1,0.2"),
  MASK(
      file -> MaskFile.read(file, note -> {}),
      "theta_deg,phi_deg,upper_db,lower_db¶0,0,0,-1¶20,0,-20,¶90,0,-30,"),
  ELEMENT(
      file -> Pair.files().element(file).field(Vector3.Z),
      "0 180 3¶0 0 1¶Frequencies 1¶Frequency 1e10¶1 0 0 0¶0.5 0 0 0¶0.1 0 0 0",
      "// CST Farfield Source File¶3.0¶Farfield¶1¶0 0 0¶0 0 1¶1 0 0¶1¶1¶1¶1e10¶1 3¶0 0 1 0 0 0¶0 90 1 0 0 0¶0 180 1 0 0 0",
      "#Frequency: 1e10¶#No. of Theta Samples: 3¶#No. of Phi Samples: 1¶# \"Theta\" \"Phi\" \"Re(Etheta)\" \"Im(Etheta)\" \"Re(Ephi)\" \"Im(Ephi)\"¶0 0 1 0 0 0¶45 0 1 0 0 0¶90 0 1 0 0 0",
      "Cut at 10 GHz¶0 45 3 0 3 1 2¶3 0 0 0¶2 0 0 0¶1 0 0 0¶Cut¶0 45 3 90 3 1 2¶3 0 0 0¶2 0 0 0¶1 0 0 0",
      "FREQUENCY 880-960¶GAIN 6 dBd¶HORIZONTAL 3¶0 0¶120 9¶240 9¶VERTICAL 3¶0 0¶120 9¶240 9",
      "FREQUENCY : 1e4 MHz¶- RADIATION PATTERNS -¶0 0 0 0 0 0 0 1 0 0 0¶45 0 0 0 0 0 0 1 0 0 0¶90 0 0 0 0 0 0 1 0 0 0¶END",
      "Theta [deg],dB(GainTotal) [] - Freq='10GHz' Phi='0deg'¶0,0¶45,-3¶90,-9",
      "Theta [deg.]  Phi [deg.]  Abs(H)[dB]  Abs(Cross)[dB]  Phase(Cross)[deg.]  Abs(Copol)[dB]  Phase(Copol)[deg.]¶0 0 0 -9 0 0 0¶45 0 0 -9 0 0 0¶90 0 0 -9 0 0 0",
      "angle_deg,eplane_db,hplane_db¶0,0,0¶45,-3,-2¶90,-9,-6"),
  EMBEDDED(
      file -> {
        ElementFiles.filesNamedIn(file);
        Pair.files().embedded(file);
      },
      "element,theta_deg,re,im¶1,0,1,0¶1,90,1,0¶1,180,1,0¶2,0,0,1¶2,90,1,0¶2,180,0,-1"),
  TOUCHSTONE(
      file -> Pair.files().coupling(file, CouplingModel.VOLTAGE),
      "# GHz S DB R¶! Port[1] = P2¶! Port[2] = P1¶9 -20 0 -inf 0 -9 0 -20 0¶! Port Impedance 50 0 75 1¶11 -20 0 -9 0 -9 0 -20 0",
      "[Version] 2.0¶# MHz Z RI¶[Number of Ports] 2¶[Matrix Format] Lower¶[Reference] 50 75¶[Network Data]¶1e4 50 0 5 5 70 0¶[End]"),
  MEASURED(
      file ->
          MeasuredField.read(
              file,
              new MeasuredField.Setup(
                  false, Pair.ARRAY.frequencyHz(), Optional.empty(), Optional.empty(), 1000),
              note -> {}),
      "theta_deg,phi_deg,magnitude_db,phase_deg¶0,0,0,0¶30,0,-3,10",
      "u,v,re,im¶0,0,1,0¶0.5,0,0,1",
      "x_mm,y_mm,z_mm,re,im¶0,0,90,1,0¶15,0,90,0,1"),
  STUDY(
      file -> StudyFiles.text(StudyFiles.load(file)),
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>¶<study version=\"1\" name=\"Ten dead elements\"¶description=\"A line of 32 gets its -30 dB sidelobes back, with the narrowest beam that can.\">¶<array shape=\"linear\" elements=\"32\"/>¶<excitation taper=\"chebyshev\">¶<setting name=\"sll\" value=\"30\"/>¶</excitation>¶<scenario name=\"field\" failed=\"1-3,5,6,27,28,30-32\"/>¶<run name=\"mend\">¶<expect figure=\"sllDb\" of=\"damaged\" atLeast=\"-20.55\" atMost=\"-20.51\"/>¶<expect figure=\"sllDb\" atMost=\"-29.98\"/>¶<expect figure=\"fnbwDeg\" atMost=\"16.9\"/>¶<expect figure=\"gapDb\" atMost=\"0.03\"/>¶</run>¶</study>");

  private static final Path FOLDER = Path.of(System.getProperty("fuzz.folder", "."));

  private final Consumer<Path> reader;
  private final String[] samples;

  /** The array that files are read for. */
  private static final class Pair {
    static final LayoutFile ARRAY =
        LayoutFile.of(Layout.linear(2, 0.5), LayoutFile.Scale.of(OptionalDouble.of(1e10)));

    static ElementFiles files() {
      return new ElementFiles(ARRAY, Polarisation.AUTO, note -> {});
    }
  }

  FuzzedReader(Consumer<Path> reader, String... samples) {
    this.reader = reader;
    this.samples = samples;
  }

  List<byte[]> samples() {
    return Arrays.stream(samples)
        .map(text -> text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8))
        .toList();
  }

  /** Whether the file is accepted. Anything but a result or a refusal in a sentence is thrown. */
  boolean accepts(byte[] content, Path folder) throws IOException {
    Path file = Files.write(folder.resolve("input"), content);
    try {
      reader.accept(file);
      return true;
    } catch (InvalidInputException refusal) {
      if (String.valueOf(refusal.getMessage()).strip().matches("(?s).* .*[.?)]")) {
        return false;
      }
      throw new AssertionError("The refusal is no sentence", refusal);
    }
  }

  /** Jazzer's entry. The first byte chooses the reader, and the rest is the file. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    if (data.length > 0) {
      values()[Math.floorMod(data[0], values().length)].accepts(
          Arrays.copyOfRange(data, 1, data.length), FOLDER);
    }
  }

  /**
   * Writes Jazzer's first inputs into a folder: the samples, and the studies that follow its name.
   */
  public static void main(String[] arguments) throws IOException {
    Path corpus = Files.createDirectories(Path.of(arguments[0]));
    for (FuzzedReader reader : values()) {
      for (byte[] sample : reader.samples()) {
        reader.save(sample, corpus);
      }
    }
    for (String study : List.of(arguments).subList(1, arguments.length)) {
      STUDY.save(Files.readAllBytes(Path.of(study)), corpus);
    }
  }

  private void save(byte[] sample, Path corpus) throws IOException {
    byte[] data = new byte[sample.length + 1];
    data[0] = (byte) ordinal();
    System.arraycopy(sample, 0, data, 1, sample.length);
    Files.write(corpus.resolve(name() + Arrays.hashCode(sample)), data);
  }
}
