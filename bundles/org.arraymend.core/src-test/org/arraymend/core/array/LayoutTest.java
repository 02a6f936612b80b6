package org.arraymend.core.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame.Form;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Test
  void aLineRunsUpZAndALatticeRowByRow() {
    assertThat(Layout.linear(3, 0.5).positions())
        .extracting(Vector3::z)
        .containsExactly(-0.5, 0.0, 0.5);
    Layout lattice = Layout.rectangular(3, 2, 0.5, 1);
    assertThat(lattice.positions().get(1)).isEqualTo(new Vector3(0, -0.5, 0));
    assertThat(lattice.positions().get(3)).isEqualTo(new Vector3(-0.5, 0.5, 0));
  }

  @Test
  void theFrameFollowsTheElements() {
    assertThat(Layout.linear(4, 0.5).frame().broadside()).isEqualTo(Vector3.X);
    assertThat(Layout.lShaped(3, 3, 0.5, 0.5).frame().broadside()).isEqualTo(Vector3.Z);
    Layout wall = Layout.of(List.of(Vector3.ZERO, Vector3.Y, Vector3.Z));
    assertThat(wall.frame().form()).isEqualTo(Form.FLAT);
    assertThat(wall.frame().broadside()).isEqualTo(Vector3.X);
    assertThat(Layout.of(List.of(Vector3.ZERO, Vector3.X, Vector3.Y, Vector3.Z)).frame().form())
        .isEqualTo(Form.VOLUME);
    Layout surveyed = Layout.of(List.of(Vector3.ZERO, new Vector3(0.01, 0, 0.5), Vector3.Z));
    assertThat(surveyed.frame().first()).isEqualTo(Vector3.Z);
  }

  @Test
  void rowsAndColumnsAreFoundInAnyOrder() {
    Grid grid =
        Layout.of(Layout.triangular(4, 3, 0.5, 0.4).positions().reversed()).grid().orElseThrow();
    assertThat(List.of(grid.columns(), grid.rows(), grid.columnOf(0), grid.rowOf(0)))
        .containsExactly(4, 3, 3, 2);
    assertThat(Layout.lShaped(4, 4, 0.5, 0.5).grid()).isEmpty();
    assertThat(Layout.ring(8, 0.5).grid()).isEmpty();
  }

  @Test
  void smallLatticesAreNoRings() {
    assertThat(Layout.ring(6, 0.5).isRing()).isTrue();
    assertThat(Layout.rectangular(2, 2, 0.5, 0.5).isRing()).isFalse();
    assertThat(Layout.rectangular(3, 2, 0.5, 0.5).isRing()).isFalse();
  }

  @Test
  void inputPastTheLimitsIsRefused() {
    assertThatThrownBy(() -> Layout.rectangular(100_000, 100_000, 0.5, 0.5))
        .hasMessageContaining("16,384");
    assertThatThrownBy(() -> Layout.rectangular(4, 4, 500, 500))
        .hasMessageContaining("limit is 250");
    assertThatThrownBy(() -> Layout.of(List.of(Vector3.X, Vector3.Y, Vector3.X)))
        .hasMessageContaining("1 and 3");
  }
}
