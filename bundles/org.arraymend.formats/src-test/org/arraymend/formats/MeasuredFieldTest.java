package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.junit.jupiter.api.Test;

class MeasuredFieldTest extends Desk {
  private MeasuredField read(String text, boolean fromBroadside) {
    var setup =
        new MeasuredField.Setup(
            fromBroadside, OptionalDouble.empty(), Optional.empty(), Optional.empty(), 5);
    return MeasuredField.read(lines("m.csv", text), setup, notes::add);
  }

  /** The height of a scan's first probe, at a wavelength of 0.1 m. */
  private double height(String text, Optional<Path> layout) {
    var setup =
        new MeasuredField.Setup(
            false, OptionalDouble.of(2.99792458e9), layout, Optional.empty(), 5);
    return Math.rint(
            1e6
                * MeasuredField.read(lines("m.csv", text), setup, notes::add)
                    .points()
                    .getFirst()
                    .z())
        / 1e6;
  }

  @Test
  void probesAreInTheirOwnUnitOrElseInTheLayouts() {
    MeasuredField field = read("x,y,z,re,im¶1,2,4,0,1", false);
    assertThat(field.isNear()).isTrue();
    assertThat(field.points()).containsExactly(new Vector3(1, 2, 4));
    Optional<Path> layout = Optional.of(lines("layout.csv", "x_mm,y_mm¶0,0¶50,0"));
    assertThat(height("x,y,z,re,im¶0,0,400,1,0", layout)).isEqualTo(4);
    assertThat(height("x_cm,y_cm,z_cm,re,im¶0,0,40,1,0", layout)).isEqualTo(4);
    assertThat(height("# unit: m¶x,y,z,re,im¶0,0,0.4,1,0", layout)).isEqualTo(4);
    assertThat(height("x,y,z,re,im¶0,0,0.4,1,0", Optional.empty())).isEqualTo(4);
    assertNoted("read as metres");
    assertRefused(() -> read("x,y,re,im¶1,2,0,1", false), "'z'");
  }

  @Test
  void directionCosinesLieInFrontAndThoseOutsideTheVisibleRegionAreLeftOut() {
    MeasuredField field = read("u  v  Abs(Grlz)[dBi   ]¶-----¶0.6 0 20¶0 0 0¶1 1 -200", false);
    assertThat(field.hasPhase()).isFalse();
    assertThat(field.points()).containsExactly(new Vector3(0.6, 0, 0.8), Vector3.Z);
    assertClose(field.values().getFirst(), new Complex(10, 0), 1e-12);
    assertNoted("outside the visible region");
    assertClose(read("u,v,re,im¶0,0,1,2", false).values().getFirst(), new Complex(1, 2), 0);
    assertRefused(() -> read("u,v,re,im¶30,40,1,2", false), "direction cosines");
  }

  @Test
  void aTablePastTheLimitIsRefusedBeforeItsRowsAreRead() {
    assertRefused(() -> read("x,y,z,re,im" + "¶1,2,3,4,five".repeat(6), false), "limit of 5");
  }

  @Test
  void levelsAreOfTheFieldAndANegativeThetaLiesAcrossThePole() {
    MeasuredField field =
        read("theta_deg,phi_deg,magnitude_db,phase_deg¶-30,10,-20,90¶40,0,-inf,0", false);
    assertThat(field.hasPhase()).isTrue();
    assertClose(field.values().getFirst(), new Complex(0, 0.1), 1e-15);
    assertClose(field.values().getLast(), Complex.ZERO, 0);
    assertThat(field.points().getFirst()).isEqualTo(toward(30, -170));
  }

  @Test
  void withoutEveryPhaseOnlyMagnitudesAreUsed() {
    assertThat(read("theta_deg,magnitude_db¶30,0¶40,-3", false).hasPhase()).isFalse();
    MeasuredField field = read("theta_deg,magnitude_db,phase_deg¶30,0,90¶40,-3,", false);
    assertThat(field.hasPhase()).isFalse();
    assertClose(field.values().getFirst(), Complex.ONE, 0);
    assertNoted("1 of 2 rows have no phase");
  }

  @Test
  void embeddedPatternsAreNoMeasurement() {
    assertRefused(
        () -> read("element,theta,re,im¶1,30,1,0¶1,40,1,0¶2,30,1,0", false), "single elements");
  }

  @Test
  void anglesAreFromBroadsideOnlyIfThatIsAskedForAndTheyFit() {
    assertThat(read("theta,re,im¶-30,1,0¶40,1,0", true).points())
        .containsExactly(toward(120, 0), toward(50, 0));
    assertThat(read("theta,re,im¶120,1,0¶40,1,0", true).points())
        .containsExactly(toward(120, 0), toward(40, 0));
    assertNoted("they are read as θ from +z");
  }
}
