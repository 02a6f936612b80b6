package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.mask.MaskTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layouts, weights, calibrations, beams and masks, in the forms that other programs write. */
class ElementTablesTest extends Desk {
  private static final OptionalDouble METRE_WAVES = OptionalDouble.of(Frequency.SPEED_OF_LIGHT);
  private static final LayoutFile THREE = array(Layout.linear(3, 0.5));

  private static LayoutFile array(Layout layout) {
    return LayoutFile.of(layout, LayoutFile.Scale.of(OptionalDouble.of(1e10)));
  }

  private LayoutFile layout(String text) {
    return LayoutFile.read(lines("a.txt", text), METRE_WAVES, notes::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,status¶0,0,ok¶1,0,Dead¶0,1,ok",
        "x,y,active¶0,0,1¶1,0,0¶0,1,yes",
        "x;y;Enabled¶0;0;TRUE¶1;0;FALSE¶0;1;TRUE",
        "name,x,y,failed¶A1,0,0,no¶#2,1,0,yes¶A3,0,1,no",
        "z,serial number,state¶0,a,on¶1,b,off¶2,c,on"
      })
  void findsTheDeadElement(String text) {
    assertThat(layout(text).failed()).containsExactly(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1,2,3,4¶0,0,0,0,5¶0,0,0,0,0",
        "A1 0 0 0¶A2 4 5 0",
        "Source Name File Name X   Y   Z¶1:1  e_1  0 0 0¶2:1  e_2  4 5 0",
        "Source Name\tFile Name\tX\tY\tZ¶1:1\te_1\t0\t0\t0¶2:1\te_2\t4\t5\t0",
        "<?xml version='1.0'?><MicArray name='a'>¶<pos Name='P 1' x='0' y='0' z='0'/><pos Name='P 2' x=' 4' y='5' z='0'/></MicArray>",
        "<A><Source name='a'><Filename>e.ffd</Filename><ReferenceLocation>0,0,0</ReferenceLocation></Source><Source name='b'><Filename>f.ffd</Filename><ReferenceLocation>4,5,0</ReferenceLocation></Source></A>",
        "{\"element_pattern\": {\"a\": {\"file_name\": \"e\", \"location\": [0, 0, 0]}, \"b\": {\"file_name\": \"f\", \"location\": [\"4\", \"5\", \"0\"]}}}"
      })
  void readsPositions(String text) {
    assertThat(layout(text).layout().positions().getLast()).isEqualTo(new Vector3(4, 5, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y,status¶0,0,1¶1,0,0|name the column 'failed' or 'active'",
        "Source Name,File Name,X,Y,Z¶1:1,a,0,0,0¶1:2,b,0,0,0|keep the rows of one port",
        "x,why¶0,0¶1,1|'why' is not known",
        "<a>¶<pos x=0/></a>|broken on line 2"
      })
  void refusesLayoutsWithAdvice(String text, String words) {
    assertRefused(() -> layout(text), words);
  }

  @Test
  void namesRowsThatAreCommentedOut() {
    assertThat(layout("element,x,y¶1,0,0¶#2,1,0¶3,0,1").layout().size()).isEqualTo(2);
    assertNoted("line 3 looks like a row");
  }

  /** At 45°, a degree of WGS 84 is 78,847 m east and 111,132 m north. */
  @Test
  void convertsLatitudesAndLongitudes() {
    LayoutFile read = layout("name,lat,lon,failed¶a,45,10,0¶b,45.0001,10.0001,1");
    assertThat(read.layout().positions().getLast().minus(new Vector3(7.8847, 11.1132, 0)).length())
        .isLessThan(2e-4);
    assertThat(read.failed()).containsExactly(1);
  }

  @Test
  void takesTheSpeedOfSound() {
    Path file = lines("m.csv", "x_m,y_m¶0,0¶0.02,0¶0.0343,0.01");
    var hz = OptionalDouble.of(4e3);
    assertRefused(() -> LayoutFile.read(file, hz, notes::add), "is 74948 m: for sound");
    assertThat(
            LayoutFile.read(file, new LayoutFile.Scale(hz, 343, Optional.empty()), notes::add)
                .layout()
                .positions()
                .getLast()
                .x())
        .isCloseTo(0.4, within(1e-12));
  }

  @Test
  void givesSubarraysAndWeightsInTheOrderOfTheRows() {
    LayoutFile read = layout("element,x,y,subarray,amplitude¶2,0,0,10,0.5¶1,1,0,2,1¶3,0,1,10,0.25");
    assertThat(read.subarrays()).containsExactly(List.of(1), List.of(0, 2));
    assertThat(read.weights()).contains(Weights.real(0.5, 1, 0.25));
  }

  @Test
  void refusesOnePatternForElementsThatAreTurned() {
    var files =
        new ElementFiles(
            layout("x,y,Phi,Theta,Gamma¶0,0,0,0,0¶0.5,0,90,0,0"), Polarisation.AUTO, notes::add);
    assertRefused(() -> files.model("dipole:x"), "turns its elements");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5+0.3i¶1¶0-0.2i",
        " (5.0e-01+3.0e-01j)¶ (1.0+0.0j)¶ (0.0-2e-1j)",
        "0.5000 + 0.3000i   1.0000 + 0.0000i   0.0000 - 0.2000i",
        "[0.5+0.3j 1. +0.j  0. -0.2j]",
        "element,weight¶3,-0.2j¶1,(0.5+0.3j)¶2,1",
        "freq_ghz,re,im¶9,1,1¶9,1,1¶9,1,1¶10,0.5,0.3¶10,1,0¶10,0,-0.2"
      })
  void readsComplexWeights(String text) {
    assertThat(WeightsFile.read(lines("w.txt", text), THREE, notes::add).weights())
        .isEqualTo(Weights.of(new double[] {0.5, 1, 0}, new double[] {0.3, 0, -0.2}));
  }

  @Test
  void readsTerminatedAndFailedSources() {
    Path hfss =
        lines(
            "h.csv",
            "Source,Magnitude,Phase,Terminated,Resistance,Reactance¶P1_T1,1V,0deg,0,50ohm,0ohm¶P2_T1,1V,0deg,1,50ohm,0ohm¶P3_T1,1V,0deg,0,50ohm,0ohm");
    assertThat(WeightsFile.read(hfss, THREE, notes::add).weights().re()).containsExactly(1, 0, 1);
    assertThat(
            WeightsFile.read(
                    lines("w.csv", "element,amplitude,failed¶3,1,1¶1,1,0¶2,1,0"), THREE, notes::add)
                .failed())
        .containsExactly(2);
  }

  @Test
  void readsGridsOfWeightsOnlyInTheArraysShape() {
    Path file = lines("g.csv", "1,2,3¶4,5,6");
    assertThat(
            WeightsFile.read(file, array(Layout.rectangular(3, 2, 0.5, 0.5)), notes::add)
                .weights()
                .re())
        .containsExactly(1, 2, 3, 4, 5, 6);
    assertRefused(
        () -> WeightsFile.read(file, array(Layout.rectangular(2, 3, 0.5, 0.5)), notes::add),
        "does not have 2 rows of 3");
  }

  @Test
  void readsCalibrationsInAnyOrder() {
    Weights gains =
        CalibrationFile.read(
            lines("c.csv", "Channel;Gain (dB);Phase (deg)¶3;-20;180¶1;0;0¶2;-6,0206;90"),
            THREE,
            notes::add);
    assertClose(gains.get(1), new Complex(0, 0.5), 1e-6);
    assertClose(gains.get(2), new Complex(-0.1, 0), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gain_db,phase_deg¶1,0,0¶3,0,0|no row for element 2",
        "gain_db,phase_deg¶1,0,0¶2,0,0¶2,0,0|line 4: element 2 is on line 3 too",
        "gain,phase_deg¶1,1,0¶2,1,0¶3,1,0|needs its unit",
        "gian_db,phase_deg¶1,1,0¶2,1,0¶3,1,0|'gian_db' is not known"
      })
  void refusesCalibrations(String text, String words) {
    assertRefused(
        () -> CalibrationFile.read(lines("c.csv", "element," + text), THREE, notes::add), words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0¶30:90",
        "theta_deg,phi_deg¶0,0¶30,90",
        "beam,az,el¶1,0,90¶2,90,60",
        "u,v¶0,0¶0,0.5"
      })
  void readsBeams(String text) {
    List<Direction> beams = BeamsFile.read(lines("b.csv", text), false, notes::add);
    assertThat(beams).hasSize(2);
    assertThat(beams.getLast().vector().minus(toward(30, 90)).length()).isLessThan(1e-12);
  }

  @Test
  void readsBeamsFromBroadside() {
    Path file = lines("b.csv", "-30,0,15");
    assertThat(BeamsFile.read(file, true, notes::add))
        .extracting(Direction::thetaDeg)
        .containsExactly(120.0, 90.0, 75.0);
    assertRefused(() -> BeamsFile.read(file, false, notes::add), "line 1: θ must be from 0°");
  }

  @Test
  void readsMasksWithGaps() {
    MaskTable mask =
        MaskFile.read(
            lines("m.csv", "off_axis_deg,upper_db,lower_db¶0,0,-1¶10,0,-1¶20,,¶30,-25¶90,-30,"),
            notes::add);
    assertThat(mask.angle()).isEqualTo(MaskTable.Angle.OFF_AXIS);
    assertThat(mask.inDbi()).isFalse();
    assertThat(mask.rows())
        .extracting(row -> row.upperDb().orElse(99))
        .containsExactly(0.0, 0.0, 99.0, -25.0, -30.0);
    assertThat(mask.rows())
        .extracting(row -> row.lowerDb().orElse(99))
        .containsExactly(-1.0, -1.0, 99.0, 99.0, 99.0);
    assertThat(MaskFile.read(lines("m.csv", "theta,upper¶deg,dBi¶0,3¶90,4"), notes::add).inDbi())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "upper_db¶50,0¶40,0|line 3: the angles must not fall",
        "upper¶0,1¶9,1|upper_db or upper_dbi",
        "upper_db,lower_db¶0,0,1¶9,0,0|line 2: the lower limit",
        "upper_db,lowr_db¶0,0,-1¶9,0,-1|'lowr_db' is not known"
      })
  void refusesMasks(String text, String words) {
    assertRefused(() -> MaskFile.read(lines("m.csv", "theta_deg," + text), notes::add), words);
  }
}
