package org.arraymend.tests.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.arraymend.design.CreationServices;
import org.arraymend.design.LinkServices;
import org.arraymend.design.OrderServices;
import org.arraymend.model.NullSpec;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.study.StudyFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No task, expectation or diagram comes to mean another scenario or null than it did. */
class DependentsTest {
  private final User user = new User();
  private final LinkServices links = new LinkServices(user);
  private final OrderServices order = new OrderServices();
  private final Study study =
      User.study(
          """
          <array shape="linear" elements="16"/>
          <scenario name="edge" failed="1"/>
          <scenario name="centre" failed="8"/>
          <null at="20"/>
          <null at="30"/>
          <run name="a" scenario="edge">
            <null at="40"/>
            <expect figure="nullDepthDb" nullNumber="1" atMost="-50"/>
            <expect figure="nullDepthDb" nullNumber="2" atMost="-50"/>
            <expect figure="nullDepthDb" nullNumber="3" atMost="-50"/>
          </run>
          <run name="b" scenario="centre"/>
          """);
  private final Task task = study.getTasks().getFirst();
  private final NullSpec first = study.getNulls().getFirst();

  @Test
  void aScenarioTakesItsTasksAlongOnceTheUserAgrees() {
    Scenario edge = study.getScenarios().getFirst();
    String before = StudyFiles.text(study);
    user.agrees = false;
    links.discard(edge);
    assertThat(user.questions)
        .containsExactly("The tasks that use the scenario 'edge' are deleted with it: 'a'.");
    assertThat(StudyFiles.text(study)).isEqualTo(before);

    user.agrees = true;
    links.discard(edge);
    links.discard(task);
    assertThat(study.getTasks()).extracting(Task::getName).containsExactly("b");
    User.assertValid(study);
  }

  @Test
  void expectationsKeepTheirNullsThroughEveryEdit() {
    new CreationServices(user).addNull(study);
    assertThat(expectedAt()).containsExactly("20", "30", "40");
    order.moveDown(first);
    assertThat(study.getNulls().indexOf(first)).isEqualTo(1);
    assertThat(expectedAt()).containsExactly("20", "30", "40");
    links.moveTo(first, task);
    assertThat(expectedAt()).containsExactly("20", "30", "40");
    links.discard(study.getNulls().getFirst());
    assertThat(expectedAt()).containsExactly("20", "40");
    links.moveTo(first, study.getTasks().getLast());
    assertThat(expectedAt()).containsExactly("40");
    User.assertValid(study);
  }

  @Test
  void aPartMovesWithinItsOwnList() {
    assertThat(order.canMoveUp(task)).isFalse();
    assertThat(order.canMoveDown(study.getArray())).isFalse();
    order.moveUp(task);
    order.moveDown(task);
    order.moveDown(task);
    assertThat(study.getTasks()).extracting(Task::getName).containsExactly("b", "a");
    assertThat(order.rank(task)).isEqualTo("2 of 2");
  }

  @Test
  void aTaskTakesTheScenarioThatIsTyped() {
    links.enterScenario(task, "center");
    assertThat(user.refusals).containsExactly("The study has no scenario 'center'.");
    links.enterScenario(task, " centre");
    assertThat(links.scenarioEntry(task)).isEqualTo("centre");
  }

  /** Each scenario of the edited file is NAME=FAILED. */
  @ParameterizedTest
  @CsvSource({
    "rim=1 centre=8, rim",
    "rim=2 centre=8, rim",
    "hub=8 new=3 rim=1, rim",
    "rim=1 edge=5, edge",
    "centre=8, nothing",
    "centre=8 new=3, nothing"
  })
  void aDiagramFindsItsScenarioAfterTheTextWasEdited(String scenarios, String found) {
    String fragment = study.eResource().getURIFragment(study.getScenarios().getFirst());
    Study edited =
        User.study(scenarios.replaceAll("(\\w+)=(\\d)", "<scenario name='$1' failed='$2'/>"));
    assertThat(
            edited.eResource().getEObject(fragment) instanceof Scenario s ? s.getName() : "nothing")
        .isEqualTo(found);
  }

  @Test
  void aDiagramOfRelease1FindsItsScenarioByNameAlone() {
    assertThat(study.eResource().getEObject("scenario.centre"))
        .isSameAs(study.getScenarios().getLast());
  }

  private List<String> expectedAt() {
    return task.getExpectations().stream()
        .map(expected -> Studies.nullsOf(study, task).get(expected.getNullNumber() - 1).getAt())
        .toList();
  }
}
