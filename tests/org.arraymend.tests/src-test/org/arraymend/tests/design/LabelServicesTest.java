package org.arraymend.tests.design;

import static org.assertj.core.api.Assertions.assertThat;

import org.arraymend.design.FieldServices;
import org.arraymend.design.LabelServices;
import org.arraymend.design.ProblemServices;
import org.arraymend.design.RunServices;
import org.arraymend.design.SettingServices;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.Excitation;
import org.arraymend.model.NullSpec;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.study.StudyFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelServicesTest {
  private final User user = new User();
  private final LabelServices labels = new LabelServices(user);
  private final FieldServices fields = new FieldServices(user);
  private final SettingServices settings = new SettingServices(user);
  private final ProblemServices problems = new ProblemServices();
  private final Study study =
      User.study(
          """
          <array shape="linear" elements="16" spacing="0.15" frequency="1GHz"/>
          <excitation taper="chebyshev"><setting name="sll" value="25"/></excitation>
          <scenario name="edge" failed="1">
            <fault elements="7" kind="stuck" amplitude="0.5" phase="90"/>
          </scenario>
          <null at="30"/>
          <run seed="7"><limits phaseBits="6"/><expect figure="sllDb" atMost="-20"/></run>
          """);
  private final ArraySpec array = study.getArray();
  private final Scenario scenario = study.getScenarios().getFirst();
  private final NullSpec spec = study.getNulls().getFirst();
  private final Task run = study.getTasks().getFirst();

  @Test
  void nodesShowEveryValueThatIsGivenWithItsUnit() {
    assertThat(labels.title(array)).isEqualTo("Array: linear 16");
    assertThat(labels.row(array, "spacing")).isEqualTo("Spacing: 0.15 m");
    assertThat(labels.details(array)).isEqualTo("Frequency: 1GHz");
    assertThat(labels.title(scenario.getFaults().getFirst())).isEqualTo("7: stuck at 0.5@90°");
    assertThat(labels.title(spec)).isEqualTo("Null at 30°");
    assertThat(labels.row(spec, "depth")).isEqualTo("Depth: -100 dB");
    assertThat(labels.details(run)).isEqualTo("Seed: 7");
    assertThat(labels.summary(run.getLimits())).isEqualTo("Phase shifters: 6 bits");
    assertThat(labels.summary(run.getExpectations().getFirst()))
        .isEqualTo("Expect corrected sllDb\nAt most: -20");
  }

  @ParameterizedTest
  @ValueSource(strings = {"planar 6x4", "circular 24", "l-shaped 8x5", "triangular 4x4"})
  void anArrayIsReshapedByItsTitleAndStaysValid(String typed) {
    Study line = User.study("<array shape='linear' elements='16'/>");
    labels.enterTitle(line.getArray(), typed);
    assertThat(labels.titleEntry(line.getArray())).isEqualTo(typed);
    User.assertValid(line);
  }

  @Test
  void aNullTurnsIntoASectorAndBack() {
    labels.enterTitle(spec, "30..45.5");
    assertThat(labels.title(spec)).isEqualTo("Null from 30° to 45.5°");
    assertThat(labels.row(spec, "depth")).isEqualTo("Depth: -60 dB");
    User.assertValid(study);
    labels.enterTitle(spec, "20");
    assertThat(labels.titleEntry(spec)).isEqualTo("20");
    User.assertValid(study);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "spacing | 0,5 | The spacing must be a number without commas",
        "spacing | NaN | The spacing must be a number, not 'NaN'.",
        "spacing | 1d | 'd' is not a unit of length",
        "elements | 2.5 | Elements must be a whole number, not '2.5'.",
        "elements | 99999999999 | Elements is too large",
        "shape | 100% | Shape must be one of linear, planar"
      })
  void textOfAnotherTypeIsRefusedAndChangesNothing(String field, String typed, String reason) {
    String before = StudyFiles.text(study);
    fields.enter(array, field, typed);
    assertThat(user.refusals).singleElement().asString().startsWith(reason);
    assertThat(StudyFiles.text(study)).isEqualTo(before);
  }

  @Test
  void aTitleThatMeansNothingIsRefused() {
    labels.enterTitle(array, "planar 16");
    labels.enterTitle(spec, " ");
    assertThat(user.refusals).hasSize(2).first().asString().contains("planar 16x16");
    assertThat(labels.titleEntry(array)).isEqualTo("linear 16");
  }

  @Test
  void thePropertiesOfferWhatApplies() {
    assertThat(fields.fields(array)).contains("elements").doesNotContain("rows", "file");
    assertThat(fields.choices(run, "optimizer")).contains("convex", "pso");
    assertThat(fields.choices(run, "name")).isEmpty();
    assertThat(study.eContents())
        .filteredOn(new RunServices()::isRunnable)
        .containsExactly(scenario, run);
    assertThat(fields.caption(run.getLimits(), "maxEirpLoss")).isEqualTo("Most EIRP loss (dB)");
    assertThat(fields.help(spec, "at")).contains("point null");
    fields.enter(run, "seed", "");
    fields.enter(spec, "depth", "−70");
    assertThat(run.getSeed()).isEqualTo(1);
    assertThat(spec.getDepth()).isEqualTo(-70);
  }

  @Test
  void settingsFollowThePlugInAndAMisspeltIdIsRefused() {
    Excitation taper = study.getExcitation();
    labels.enterTitle(taper, "tailor");
    assertThat(user.refusals).singleElement().asString().contains("taylor", "not 'tailor'");
    labels.enterTitle(taper, "taylor");
    assertThat(settings.settingNames(taper, "settings")).containsExactly("sll", "nbar");
    assertThat(settings.settingEntry(taper, "settings", "sll")).isEqualTo("25");
    assertThat(settings.settingCaption(taper, "settings", "nbar")).contains("default");
    assertThat(settings.settingHelp(taper, "settings", "nbar")).contains("a whole number");
    settings.enterSetting(taper, "settings", "sll", " ");
    assertThat(taper.getSettings()).isEmpty();
  }

  @Test
  void aProblemShowsOnItsOwnNodeUntilItIsMended() {
    assertThat(problems.hasErrors(scenario)).isFalse();
    fields.enter(scenario.getFaults().getFirst(), "elements", "17");
    assertThat(problems.hasErrors(scenario)).isTrue();
    assertThat(problems.hasProblems(array)).isFalse();
    assertThat(problems.problemLine(scenario)).contains("no element 17");
    assertThat(problems.problemText(scenario).lines()).hasSizeGreaterThan(1);
    assertThat(problems.problemText(scenario).replace('\n', ' '))
        .isEqualTo(problems.problemLine(scenario));
    fields.enter(array, "elements", "20");
    assertThat(problems.hasErrors(scenario)).isFalse();
  }
}
