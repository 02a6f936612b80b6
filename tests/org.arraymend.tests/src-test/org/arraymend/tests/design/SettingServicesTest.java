package org.arraymend.tests.design;

import static org.assertj.core.api.Assertions.assertThat;

import org.arraymend.design.CreationServices;
import org.arraymend.design.FieldServices;
import org.arraymend.design.SettingServices;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Expectation;
import org.arraymend.model.SettingValue;
import org.arraymend.model.Study;
import org.arraymend.study.StudyFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingServicesTest {
  private static final String LIST = "settings";

  private final User user = new User();
  private final SettingServices settings = new SettingServices(user);
  private final FieldServices fields = new FieldServices(user);
  private final Study study =
      User.study(
          """
          <array shape="linear" elements="16"/>
          <comparison optimizer="pso:boundary=reflect,ga">
            <setting name="population" value="12"/>
            <setting name="pso.c1" value="1.5"/>
            <expect figure="maskDb" optimizer="pso:boundary=reflect" atMost="-10"/>
          </comparison>
          """);
  private final ComparisonTask task = (ComparisonTask) study.getTasks().getFirst();

  @Test
  void eachOptimizerHasItsOwnFields() {
    assertThat(settings.settingNames(task, LIST))
        .contains("population", "pso.population", "ga.population", "pso.boundary")
        .doesNotContain("boundary", "ga.boundary");
    assertThat(settings.settingEntry(task, LIST, "pso.boundary")).isEqualTo("reflect");
    assertThat(settings.settingCaption(task, LIST, "ga.population"))
        .isEqualTo("ga: population (shared 12)");
    settings.enterSetting(task, LIST, "ga.population", "30");
    assertThat(task.getSettings().getLast().getName()).isEqualTo("ga.population");
    settings.enterSetting(task, LIST, "pso.boundary", "");
    assertThat(task.getOptimizer()).isEqualTo("pso,ga");
    assertThat(task.getExpectations()).extracting(Expectation::getOptimizer).containsExactly("pso");
    User.assertValid(study);
  }

  @Test
  void anOptimizerThatEntersTwiceIsSetInTheList() {
    user.picks = "pso";
    new CreationServices(user).chooseOptimizer(task);
    settings.enterSetting(task, LIST, "pso.c2", "1");
    assertThat(task.getOptimizer()).isEqualTo("pso:boundary=reflect,ga,pso:c2=1");
    assertThat(settings.settingEntry(task, LIST, "pso:boundary=reflect.c2")).isEmpty();
    assertThat(settings.settingCaption(task, LIST, "pso:c2=1.c1")).endsWith("c1 (shared 1.5)");
    User.assertValid(study);
  }

  @Test
  void settingsStayWhileAnyOptimizerTakesThem() {
    fields.enter(task, "optimizer", "convex pso:boundary=reflect");
    assertThat(task.getSettings())
        .extracting(SettingValue::getName)
        .containsExactly("population", "pso.c1");
    fields.enter(task, "optimizer", "convex,least-squares");
    assertThat(task.getSettings()).isEmpty();
    assertThat(task.getExpectations()).isEmpty();
    User.assertValid(study);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pos,ga", "ga,ga", "pso:boundry=reflect", "pso:c1", ""})
  void aMistypedListCostsNoSetting(String typed) {
    String before = StudyFiles.text(study);
    fields.enter(task, "optimizer", typed);
    assertThat(user.refusals).hasSize(1);
    assertThat(StudyFiles.text(study)).isEqualTo(before);
  }
}
