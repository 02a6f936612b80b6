package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.arraymend.core.Complex;
import org.junit.jupiter.api.Test;

class MeasuredFieldTest extends Desk {
  private MeasuredField read(String text, boolean fromBroadside) {
    return MeasuredField.read(lines("m.csv", text), fromBroadside, notes::add);
  }

  @Test
  void levelsAreOfTheFieldAndANegativeThetaLiesAcrossThePole() {
    MeasuredField field =
        read("theta_deg,phi_deg,magnitude_db,phase_deg¶-30,10,-20,90¶40,0,-inf,0", false);
    assertThat(field.hasPhase()).isTrue();
    assertClose(field.values().getFirst(), new Complex(0, 0.1), 1e-15);
    assertClose(field.values().getLast(), Complex.ZERO, 0);
    assertThat(field.directions().getFirst()).isEqualTo(toward(30, -170));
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
    assertThat(read("theta,re,im¶-30,1,0¶40,1,0", true).directions())
        .containsExactly(toward(120, 0), toward(50, 0));
    assertThat(read("theta,re,im¶120,1,0¶40,1,0", true).directions())
        .containsExactly(toward(120, 0), toward(40, 0));
    assertNoted("they are read as θ from +z");
  }
}
