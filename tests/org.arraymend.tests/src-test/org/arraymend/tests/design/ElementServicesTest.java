package org.arraymend.tests.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.design.ApertureServices;
import org.arraymend.design.ElementServices;
import org.arraymend.model.ArrayElement;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementServicesTest {
  private final User user = new User();
  private final ElementServices states = new ElementServices(user);
  private final ApertureServices aperture = new ApertureServices();
  private final Study study =
      User.study(
          """
          <array shape="planar" columns="4" rows="3"/>
          <scenario name="row" failedRows="1">
            <fault elements="6,7" kind="stuck-phase" phase="90"/>
          </scenario>
          """);
  private final Scenario scenario = study.getScenarios().getFirst();
  private final List<ArrayElement> elements = aperture.shownElements(study);

  @Test
  void cellsAndTheLegendNameEachState() {
    assertThat(elements.subList(3, 6))
        .extracting(element -> states.cellIn(element, scenario))
        .containsExactly("dead", "", "stuck at phase 90°");
    assertThat(aperture.tally(scenario, "working")).isEqualTo("6 working");
    assertThat(aperture.shows(scenario, "flagged")).isFalse();
    assertThat(states.tooltip(elements.getFirst(), scenario)).contains("(-0.75, -0.5, 0) λ");
  }

  @Test
  void oneElementOfADeadRowIsRestored() {
    states.toggleIn(elements.get(1), scenario);
    assertThat(elements.subList(0, 4))
        .extracting(element -> states.stateIn(element, scenario))
        .containsExactly("dead", "working", "dead", "dead");
    User.assertValid(study);
  }

  @Test
  void failingOrRestoringAFaultyElementEndsItsFault() {
    states.enterState(elements.get(5), scenario, " X ");
    assertThat(scenario.getFaults().getFirst().getElements()).isEqualTo("7");
    assertThat(states.stateIn(elements.get(5), scenario)).isEqualTo("dead");
    states.restore(scenario, elements);
    assertThat(aperture.tally(scenario, "working")).isEqualTo("12 working");
    assertThat(scenario.getFaults()).isEmpty();
  }

  @Test
  void aCellRefusesOtherWordsButTakesItsOwnText() {
    states.enterState(elements.get(5), scenario, "stuck at phase 90°");
    assertThat(user.refusals).isEmpty();
    states.enterState(elements.get(5), scenario, "broken");
    assertThat(user.refusals).singleElement().asString().startsWith("'broken' is not a state");
    assertThat(states.stateIn(elements.get(5), scenario)).isEqualTo("faulty");
  }

  @ParameterizedTest
  @CsvSource({
    "-3 dB, down by 3.00 dB",
    "Down by 6.00 dB, down by 6.00 dB",
    "phase -45, stuck at phase -45°",
    "@30, stuck at phase 30°",
    "stuck at amplitude 0.25, stuck at amplitude 0.25",
    "0.5@90, stuck at 0.5@90°",
    "stuck at 1@0°, stuck at 1@0°"
  })
  void aPartialFaultIsTypedOverAnyState(String typed, String shown) {
    for (int index : List.of(0, 5, 11)) {
      states.enterState(elements.get(index), scenario, typed);
      assertThat(states.cellIn(elements.get(index), scenario)).isEqualTo(shown);
    }
    assertThat(scenario.getFaults())
        .extracting(FaultSpec::getElements)
        .containsExactly("7", "1,6,12");
    assertThat(aperture.tally(scenario, "dead")).isEqualTo("3 dead");
    User.assertValid(study);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"3 dB | negative", "2@0 | 0 to 1", "phase 1,5 | commas"})
  void anImpossibleFaultIsRefused(String typed, String reason) {
    states.enterState(elements.getFirst(), scenario, typed);
    assertThat(user.refusals).singleElement().asString().contains(reason);
    assertThat(states.cellIn(elements.getFirst(), scenario)).isEqualTo("dead");
  }

  /** The field is the array factor of 8 elements at λ/2 without the third. */
  @Test
  void aMeasuredFaultIsShownAndCannotBeRestored(@TempDir Path folder) throws IOException {
    var table = new StringBuilder("theta_deg,re,im\n");
    for (int theta = 0; theta <= 180; theta += 3) {
      double step = Math.PI * Math.cos(Math.toRadians(theta));
      double[] phases =
          IntStream.of(1, 2, 4, 5, 6, 7, 8).mapToDouble(n -> (n - 4.5) * step).toArray();
      table.append(theta + "," + Arrays.stream(phases).map(Math::cos).sum());
      table.append("," + Arrays.stream(phases).map(Math::sin).sum() + "\n");
    }
    Files.writeString(folder.resolve("f.csv"), table);
    Study line =
        User.study(
            folder, "<array shape='linear' elements='8'/><scenario name='a' measured='f.csv'/>");
    Scenario measured = line.getScenarios().getFirst();
    ArrayElement third = aperture.shownElements(line).get(2);
    states.toggleIn(third, measured);
    assertThat(states.stateIn(third, measured)).isEqualTo("dead");
    assertThat(aperture.tally(measured, "working")).isEqualTo("7 working");
    assertThat(user.refusals).singleElement().asString().contains("shows a fault in element 3");
  }

  @Test
  void aScenarioThatCannotBeReadIsNeitherDrawnAsWorkingNorOverwritten() {
    scenario.setFailed("5,oops");
    states.fail(scenario, elements.subList(8, 9));
    assertThat(states.stateIn(elements.get(4), scenario)).isEqualTo("unknown");
    assertThat(aperture.apertureProblems(scenario)).contains("oops");
    assertThat(user.refusals).hasSize(1);
    assertThat(scenario.getFailed()).isEqualTo("5,oops");
  }

  @Test
  void anElementThatTheLayoutFlagsStaysDead(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.csv"), "x,y,failed\n0,0,0\n0.5,0,1\n0,0.6,0\n0.7,0.6,0\n");
    Study flagged = User.study(folder, "<array shape='layout' file='a.csv'/><scenario name='a'/>");
    Scenario only = flagged.getScenarios().getFirst();
    ArrayElement second = aperture.shownElements(flagged).get(1);
    states.toggleIn(second, only);
    assertThat(states.stateIn(second, only)).isEqualTo("flagged");
    assertThat(user.refusals).singleElement().asString().contains("flags element 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0,0 0,0,1 0,0,2 | z to the right",
        "0,0,0 1,0,0 0,1,0 | x to the right, y upward",
        "0,0,0 1,0,0 0,0,1 | x to the right, -z upward",
        "0,0,0 1,0,0 0,1,1 | x to the right, v upward",
        "0,0,0 1,0,0 0,1,0 0,0,1 | x to the right, y upward, z at a slant"
      })
  void theLegendNamesTheAxes(String points, String axes, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.csv"), "x,y,z\n" + points.replace(' ', '\n'));
    Study laid = User.study(folder, "<array shape='layout' file='a.csv'/><scenario name='a'/>");
    assertThat(aperture.axes(laid.getScenarios().getFirst())).isEqualTo(axes);
  }

  @Test
  void anArrayPastTheLimitIsNotDrawnAndSaysSo() {
    study.getArray().setColumns(65);
    study.getArray().setRows(64);
    assertThat(aperture.shownElements(study)).isEmpty();
    assertThat(aperture.obstacle(study)).endsWith("elements are shown, and this array has 4160.");
  }
}
