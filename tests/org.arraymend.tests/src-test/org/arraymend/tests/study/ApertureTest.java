package org.arraymend.tests.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.arraymend.model.ArrayElement;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.support.NumberList;
import org.arraymend.study.Aperture;
import org.arraymend.study.StudyFiles;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApertureTest {
  private static final String BODY =
      """
      <array shape='planar' columns='6' rows='4' subarray='3x2'/>
      <scenario name='a' failed='9' failedRows='1' failedColumns='6' failedSubarrays='3'>
        <fault elements='10,11' kind='stuck-phase' phase='0'/>
      </scenario>
      """;

  private final Bench bench;
  private final Study study;
  private final Scenario scenario;
  private final Aperture aperture;

  ApertureTest(@TempDir Path folder) {
    bench = new Bench(folder);
    study = bench.study(BODY);
    scenario = study.getScenarios().getFirst();
    aperture = bench.resolver().aperture(study, folder);
  }

  @Test
  void rowsColumnsAndSubarraysCountWithXFastest() {
    assertThat(NumberList.format(aperture.dead(scenario))).isEqualTo("1-6,9,12-15,18-21,24");
  }

  @Test
  void restoringOneElementLeavesAllOthersDead() {
    aperture.setFailed(scenario, NumberList.of(6), false);
    assertThat(NumberList.format(aperture.dead(scenario))).isEqualTo("1-5,9,12-15,18-21,24");
    assertThat(scenario.getFailedRows()).isNull();
    assertThat(scenario.getFailedSubarrays()).isEqualTo("3");
  }

  @Test
  void failingReplacesAnotherFault() {
    aperture.setFailed(scenario, NumberList.of(1, 10), true);
    assertThat(scenario.getFailed()).isEqualTo("9,10");
    assertThat(scenario.getFaults().getFirst().getElements()).isEqualTo("11");
    aperture.setFailed(scenario, NumberList.of(11), false);
    assertThat(scenario.getFaults()).isEmpty();
  }

  @Test
  void aListThatCannotBeReadIsNotOverwritten() {
    scenario.setFailed("9, oops");
    String before = StudyFiles.text(study);
    assertThatThrownBy(() -> aperture.setFailed(scenario, NumberList.of(1), false))
        .hasMessageContaining("oops");
    assertThat(StudyFiles.text(study)).isEqualTo(before);
  }

  @Test
  void anElementsUriSurvivesAReloadAndChangesNothing() {
    bench.resolver().syncElements(study, bench.folder());
    ArrayElement last = study.getElements().getLast();
    String fragment = study.eResource().getURIFragment(last);
    Resource reloaded = bench.study(BODY).eResource();
    reloaded.setTrackingModification(true);
    var found = (ArrayElement) reloaded.getEObject(fragment);
    assertThat(found.getNumber()).isEqualTo(24);
    assertThat(found.getX()).isEqualTo(1.25);
    assertThat(found.getAmplitude()).isEqualTo(1);
    assertThat(reloaded.isModified()).isFalse();

    study.getArray().setRows(6);
    bench.resolver().syncElements(study, bench.folder());
    assertThat(study.getElements()).hasSize(36).element(23).isSameAs(last);
    assertThat(last.getY()).isEqualTo(0.25);
  }
}
