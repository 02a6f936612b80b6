package org.arraymend.tests.design;

import static org.assertj.core.api.Assertions.assertThat;

import org.arraymend.design.CreationServices;
import org.arraymend.design.LinkServices;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.model.NullSpec;
import org.arraymend.model.OptimizerTask;
import org.arraymend.model.Scenario;
import org.arraymend.model.SettingValue;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.study.StudyFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CreationServicesTest {
  private final User user = new User();
  private final CreationServices palette = new CreationServices(user);
  private final LinkServices links = new LinkServices(user);
  private final Study study =
      User.study(
          """
          <array shape="linear" elements="16"/>
          <scenario name="edge" failed="1,2"/>
          <goal beamwidth="20"/>
          <run optimizer="pso"><setting name="population" value="12"/></run>
          """);

  @ParameterizedTest
  @ValueSource(strings = {"linear", "planar", "triangular", "circular", "l-shaped"})
  void thePaletteAloneBuildsAValidStudy(String shape) {
    Study built = User.study("");
    user.picks = shape;
    palette.chooseShape(built);
    user.picks = "uniform";
    palette.chooseTaper(built);
    Scenario scenario = palette.addScenario(built);
    palette.addFault(scenario);
    palette.addFault(scenario);
    palette.addNull(built);
    palette.addGoal(built);
    palette.addLimits(built);
    palette.addTolerances(built);
    user.picks = "pso";
    palette.addExpectation((Task) palette.addRun(scenario));
    palette.addComparison(built);
    palette.addAnalysis(built);
    palette.addTradeoff(built);
    palette.addSweep(built);

    assertThat(built.getArray().getShape().getLiteral()).isEqualTo(shape);
    assertThat(built.getTasks()).hasSize(5).allMatch(task -> task.getScenario() == scenario);
    User.assertValid(built);
  }

  @Test
  void whatIsInstalledIsOfferedAndCancellingChangesNothing() {
    String before = StudyFiles.text(study);
    palette.chooseTaper(study);
    assertThat(user.offered).isEqualTo(Catalog.installed().tapers().ids());
    palette.addRun(study);
    assertThat(user.offered)
        .startsWith("convex")
        .hasSameElementsAs(Catalog.installed().optimizers().ids());
    palette.addComparison(study);
    palette.chooseShape(study);
    assertThat(StudyFiles.text(study)).isEqualTo(before);
  }

  @Test
  void anotherOptimizerKeepsOnlyTheSettingsThatItHas() {
    var run = (OptimizerTask) study.getTasks().getFirst();
    user.picks = "ga";
    palette.chooseOptimizer(run);
    assertThat(run.getSettings()).extracting(SettingValue::getName).containsExactly("population");
    user.picks = "convex";
    palette.chooseOptimizer(run);
    assertThat(run.getSettings()).isEmpty();
  }

  @Test
  void aSecondScenarioLeavesTheRunsOnTheFirst() {
    Scenario edge = study.getScenarios().getFirst();
    assertThat(links.tasksByDefault(edge)).isEqualTo(study.getTasks());
    palette.addScenario(study);
    assertThat(study.getTasks().getFirst().getScenario()).isSameAs(edge);
    assertThat(links.tasksByDefault(edge)).isEmpty();
  }

  @Test
  void tasksGetNamesOfTheirOwnAndStartFromTheStudysGoal() {
    palette.addAnalysis(study);
    Task task = palette.addAnalysis(study);
    palette.addGoal(task);
    assertThat(study.getTasks())
        .extracting(Task::getName)
        .containsExactly("run", "analysis", "analysis-2");
    assertThat(task.getGoal()).isNotSameAs(study.getGoal());
    assertThat(task.getGoal().getBeamwidth()).isEqualTo("20");
  }

  @Test
  void aNullMovesBetweenTheStudyAndATask() {
    Task task = study.getTasks().getFirst();
    NullSpec first = palette.addNull(study);
    NullSpec second = palette.addNull(study);
    links.moveTo(first, task);
    assertThat(links.allNulls(study)).containsExactly(second, first);
    links.moveTo(first, study);
    assertThat(task.getNulls()).isEmpty();
  }
}
