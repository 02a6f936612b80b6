package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Goals, masks, bands, feeds and units, from flags and from studies. */
class SpecificationFlagsTest {
  private static final String MASKED =
      "--linear 32 --taper taylor:30:4 --failed 2,9,27 --mask mask.csv";

  private final Terminal terminal;

  SpecificationFlagsTest(@TempDir Path folder) {
    terminal = new Terminal(folder);
    terminal.write("mask.csv", "off_axis_deg,upper_db\n6,-20\n20,-28\n90,-34\n");
  }

  @ParameterizedTest
  @CsvSource({
    "--spacing 0.6, 0.6",
    "--spacing 0.6λ --frequency 10GHz, 0.6",
    "--spacing 0.6wl --frequency 10GHz, 0.6",
    "--spacing 17.98754748mm --frequency 10GHz, 0.6",
    "--spacing 17.98754748 --unit mm --frequency 10GHz, 0.6",
    "--spacing 0.01798754748 --frequency 10GHz, 0.6",
    "--spacing 0.04m --frequency 3.43kHz --wave-speed 343, 0.4",
    "--layout-of 0.04 --frequency 3.43kHz --wave-speed 343, 0.4",
    "--layout-of 40 --unit mm --frequency 3.43kHz --wave-speed 343, 0.4",
    "--layout-of 0.6 --unit wavelength --frequency 10GHz, 0.6"
  })
  void lengthsTakeTheirUnit(String flags, double wavelengths) {
    String[] words = flags.split(" ", 3);
    terminal.write("pair.csv", "x,y,z\n0,0,0\n0,0," + words[1] + "\n");
    String array =
        words[0].equals("--spacing") ? "--linear 2 " + flags : "--layout pair.csv " + words[2];
    Printed result = Printed.by(terminal, "analyze " + array);
    assertThat(result.number("positions.1.2") - result.number("positions.0.2"))
        .isCloseTo(wavelengths, within(1e-6));
  }

  @Test
  void aSmallBareFrequencyIsNotSilentlyHertz() {
    assertThat(terminal.call("analyze --linear 4 --frequency 3.5").expect(0).err())
        .contains("read as 3.5 Hz");
    assertThat(terminal.call("analyze --linear 4 --frequency 1.1e8").expect(0).err()).isEmpty();
  }

  @Test
  void analyzeChecksComplianceAlone() {
    Printed result = new Printed(terminal.call("analyze " + MASKED + " --json").expect(3).json());
    Printed.Field field = result.field("damaged");
    double margin = Double.POSITIVE_INFINITY;
    for (double off = 6; off <= 90; off += 0.005) {
      double limit = off < 20 ? -20 - 8 * (off - 6) / 14 : -28 - 6 * (off - 20) / 70;
      margin = Math.min(margin, limit - field.db(90 - off, 0) + field.db(90, 0));
    }
    assertThat(result.number("damaged.marginDb")).isCloseTo(margin, within(0.02));
  }

  /** The optima are Clarabel's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        MASKED + " | marginDb | -3.01",
        "--linear 24 --taper chebyshev:30 --failed 3,20 --beamwidth 17 --null 50@-55 --frequency 10GHz --band 9.5..10.5GHz --minimize level | maskDb | -25.25",
        "--linear 48 --taper taylor:30:4 --failed 5,18 --beamwidth 9 --subarray 2 --feed hybrid --minimize level | maskDb | -29.56",
        "--linear 32 --taper chebyshev:30 --failed 2,5,6 --beamwidth 12 --target-sll -27 --minimize eirp-loss | eirpDb | -0.12"
      })
  void flagsReachTheKnownOptimum(String flags, String figure, double optimum) {
    var result = new Printed(terminal.call("correct " + flags + " --json").json());
    assertThat(result.number("corrected." + figure)).isCloseTo(optimum, within(0.05));
  }

  @Test
  void rowsInAStudyMeanWhatTheFileDoes() {
    terminal.write(
        "rows.study",
        """
        <study version="1">
          <array shape="linear" elements="32"/>
          <excitation taper="taylor"><setting name="sll" value="30"/><setting name="nbar" value="4"/></excitation>
          <scenario name="three" failed="2,9,27"/>
          <mask><row angle="6" upper="-20"/><row angle="20" upper="-28"/><row angle="90" upper="-34"/></mask>
          <limits maxEfficiencyLoss="none" maxEirpLoss="none"/>
          <analysis><expect figure="marginDb" atLeast="0"/></analysis>
        </study>""");
    var ofRows = new Printed(terminal.call("run rows.study --json").expect(3).json());
    var ofFile = new Printed(terminal.call("analyze " + MASKED + " --json").json());
    assertThat(ofRows.number("expectations.0.value"))
        .isCloseTo(ofFile.number("damaged.marginDb"), within(1e-3));
    assertThat(ofRows.at("expectations.0.met").getAsBoolean()).isFalse();
  }

  @Test
  void keptNullsStayWhereAUniformLineHasThem() {
    Printed.Field field =
        Printed.by(terminal, "correct --linear 16 --failed 3 --beamwidth healthy --keep-nulls 2")
            .field("corrected");
    for (int k : List.of(-2, -1, 1, 2)) {
      assertThat(field.db(0, 0, k / 8.0) - field.db(0, 0, 0)).isLessThan(-90);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--taper bayliss:25:4, x",
    "--beam difference, x",
    "--taper bayliss:25:4:y, y",
    "--taper bayliss:25:4 --beam difference:y, y"
  })
  void aDifferenceBeamHasItsLobesAlongItsAxis(String flags, String axis) {
    Printed.Field field = Printed.by(terminal, "analyze --planar 8x8 " + flags).field("healthy");
    double alongX = field.db(12, 0);
    double alongY = field.db(12, 90);
    assertThat(axis.equals("x") ? alongX - alongY : alongY - alongX).isGreaterThan(100);
  }

  @Test
  void aScenarioTakesItsFaultsFromAMeasuredField() {
    Printed.Field field = Printed.by(terminal, "analyze --linear 12 --failed 4").field("damaged");
    var table = new StringBuilder("theta_deg,re,im\n");
    for (int theta = 10; theta < 175; theta += 4) {
      double re = 0;
      double im = 0;
      for (int n = 0; n < 12; n++) {
        double turn = 2 * Math.PI * field.positions()[n][2] * Math.cos(Math.toRadians(theta));
        re += field.weights()[n][0] * Math.cos(turn);
        im += field.weights()[n][0] * Math.sin(turn);
      }
      table.append(String.format(Locale.ROOT, "%d,%.4f,%.4f%n", theta, re, im));
    }
    terminal.write("range.csv", table.toString());
    terminal.write(
        "range.study",
        "<study version='1'><array shape='linear' elements='12'/><scenario name='a' measured='range.csv'/><analysis/></study>");
    Printed result = Printed.by(terminal, "run range.study");
    assertThat(result.failed()).containsExactly(4);
    assertThat(result.at("study.inputsSha256").toString()).contains("range.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      correct --spacing 15mm | --spacing: A length in mm needs the frequency
      correct --spacing 15ft | 'ft' is not a unit of length
      correct --wave-speed 343 | --wave-speed needs --frequency
      correct --wave-speed 0 --frequency 4kHz | --wave-speed: The wave speed is in m/s
      correct --band 9GHz..11GHz | --band: A band needs the design frequency
      correct --band 9GHz..11GHz --frequency 12GHz | --band: The design frequency must lie within
      correct --band 10GHz --frequency 10GHz | --band: Write a band like
      correct --steer-by delay | --steer-by delay needs --band
      correct --feed hybrid | --feed: A hybrid feed needs subarrays
      correct --amplitude-bits 0 | --amplitude-bits: A gain code has 1 to 16 bits
      correct --amplitude-bits 7 --attenuator 1:15 | --amplitude-bits: Amplitudes come from
      correct --beam difference:y | --beam: A line has one difference beam
      correct --beam sum --taper bayliss:30:5 | --beam: The taper 'bayliss' makes a difference beam
      correct --mask itu465 | did you mean 'itu-s465'
      correct --mask itu-s580 | --mask: ITU-R S.580 is for antennas from 50 wavelengths
      correct --mask healthy:0 | --mask: The mask's tolerance
      correct --mask mask.csv --target-sll -20 | --target-sll: A mask and a target level
      correct --minimize width --beamwidth 20 | --minimize: The width cannot be minimized
      correct --minimize levle | did you mean 'level'
      correct --keep-nulls 0 | --keep-nulls: The nulls to keep
      correct --keep-nulls 1 --beamwidth 30 | --keep-nulls: The null at
      correct --beams 60,75 --steer 80 | --beams and --steer
      correct --beams 60,190 | --beams:
      correct --beams 0..180:0.001 | --beams: A beam table takes at most
      analyze --beams 60,75 | --beams: This command takes one beam
      compare --optimizer de,pso --minimize eirp-loss | --minimize: A comparison ranks
      """)
  void whatMakesNoSenseGetsOneSentence(String line, String cause) {
    assertThat(terminal.call(line + " --linear 16").expect(2).err())
        .contains(cause)
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <mask><row angle='20' upper='-9'/><row angle='10' upper='-9'/></mask> | must not fall
      <mask><row angle='0' upper='-9' lower='0'/><row angle='10' upper='-9'/></mask> | Row 1 of the mask
      <mask preset='healthy' file='mask.csv'/> | give one of them
      <mask preset='healthy'/><goal minimize='eirp-loss'/> | cannot be minimized
      <run><expect figure='marginDb' atLeast='0'/></run> | no marginDb without a mask
      <run><expect figure='slopeDb' atLeast='0'/></run> | without a difference beam
      <excitation beam='difference'/><run optimizer='gsco'/> | does not support a difference beam
      <sweep failures='1' export='npy'/> | one set of weights
      <run beams='60' beamsFile='mask.csv'/> | not both
      """)
  void validateRefusesWhatRunWould(String body, String cause) {
    terminal.write(
        "bad.study",
        "<study version='1'><array shape='linear' elements='16'/>" + body + "</study>");
    assertThat(terminal.call("validate bad.study").expect(2).err()).contains(cause);
    assertThat(terminal.call("run bad.study").expect(2).err()).contains(cause);
  }

  @Test
  void columnsOfLayoutsAndWeightsAreUsedOrNamed() {
    terminal.write("weights.csv", "amplitude,phase_deg,failed\n1,0,0\n1,0,1\n1,0,0\n1,0,0\n");
    assertThat(Printed.by(terminal, "analyze --linear 4 --weights weights.csv").failed())
        .containsExactly(2);
    terminal.write(
        "line.csv",
        "x,y,z,subarray,amplitude\n0,0,0,1,0.5\n0,0,0.5,2,1\n0,0,1,2,1\n0,0,1.5,1,0.5\n");
    Outcome unused =
        terminal.call("analyze --layout line.csv --failed-subarrays 1 --json").expect(0);
    assertThat(new Printed(unused.json()).failed()).containsExactly(1, 4);
    assertThat(unused.err()).contains("--weights");
    assertThat(
            Printed.by(terminal, "analyze --layout line.csv --weights line.csv")
                .amplitude("healthy", 1))
        .isEqualTo(0.5);
  }

  @Test
  void aSavedStudyNeverTakesThePlaceOfAnInput() {
    terminal.call("analyze " + MASKED + " --save-study mask.csv").expect(2);
    assertThat(terminal.read("mask.csv")).startsWith("off_axis_deg");
  }
}
