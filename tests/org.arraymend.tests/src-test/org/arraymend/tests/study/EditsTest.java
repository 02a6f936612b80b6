package org.arraymend.tests.study;

import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__SPACING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.Expectation;
import org.arraymend.model.LengthUnit;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.study.Plan;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.edit.AngleEdits;
import org.arraymend.study.edit.LengthEdits;
import org.arraymend.study.edit.StudyEdits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edits that both editors share keep what the rest of a study means. */
class EditsTest {
  private final Bench bench;

  EditsTest(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @Test
  void noChangeOfUnitOrFrequencyMovesTheElements() {
    Study study =
        bench.study("<array shape='planar' columns='4' rows='4' spacing='0.6' spacingY='0.4'/>");
    ArraySpec array = study.getArray();
    List<Runnable> edits =
        List.of(
            () -> LengthEdits.setFrequency(array, "10 GHz"),
            () -> LengthEdits.setUnit(array, LengthUnit.MILLIMETRE),
            () -> LengthEdits.setSpacing(array, ARRAY_SPEC__SPACING, "0.01798754748 m"),
            () -> LengthEdits.setUnit(array, LengthUnit.AUTO),
            () -> LengthEdits.setFrequency(array, ""));
    for (Runnable edit : edits) {
      edit.run();
      Vector3 step = diagonalStep(saved(study));
      assertThat(step.x()).isCloseTo(0.6, within(1e-8));
      assertThat(step.y()).isCloseTo(0.4, within(1e-8));
    }
    assertThat(LengthEdits.spacingText(array, ARRAY_SPEC__SPACING)).isEqualTo("0.6 λ");
  }

  @Test
  void aUnitThatStoodInTheSpacingSurvivesAnEdit() {
    Study study =
        bench.study(
            "<array shape='planar' columns='4' rows='4' frequency='10GHz' spacing='15 mm' spacingY='12'/>");
    assertThat(StudyFiles.text(study)).contains("spacing='15 mm' spacingY='12'/>");
    LengthEdits.setSpacing(study.getArray(), ARRAY_SPEC__SPACING, "18");
    assertThat(diagonalStep(saved(study)).x()).isCloseTo(18 / 29.9792458, within(1e-9));
    LengthEdits.setUnit(study.getArray(), LengthUnit.WAVELENGTH);
    assertThat(diagonalStep(saved(study)).y()).isCloseTo(12 / 29.9792458, within(1e-9));
  }

  @Test
  void aRefusedTextChangesNothing() {
    Study study =
        bench.study("<array shape='planar' columns='4' rows='4' spacing='0.6' spacingY='0.4'/>");
    String before = StudyFiles.text(study);
    assertThatThrownBy(() -> LengthEdits.setFrequency(study.getArray(), "3.5"))
        .hasMessageContaining("3.5 GHz");
    assertThatThrownBy(() -> LengthEdits.setSpacing(study.getArray(), ARRAY_SPEC__SPACING, "15 mm"))
        .hasMessageContaining("needs the frequency");
    assertThat(StudyFiles.text(study)).isEqualTo(before);
  }

  @Test
  void theOtherAngleConventionMeansTheSameDirections() {
    Study study =
        bench.study(
            Bench.LINE
                + """
        <excitation steer='100'/><null at='30.1'/><null from='140' to='150'/>
        <mask axis='theta'><row angle='0' upper='-30'/><row angle='60' upper='-20'/>
        <row angle='60' upper='-10'/><row angle='70' upper='-10'/></mask>
        <run beams='85,90..100:5'/>""");
    Plan before = bench.plan(study);
    AngleEdits.setConvention(study, AngleConvention.BROADSIDE);
    Plan after = bench.plan(saved(study));
    assertThat(study.getExcitation().getSteer()).isEqualTo("-10");
    assertThat(after.beams())
        .extracting(job -> job.problem().healthy().steering().thetaDeg())
        .containsExactly(85.0, 90.0, 95.0, 100.0);
    assertThat(after.job().problem().specifiedMask().orElseThrow().key())
        .isEqualTo(before.job().problem().specifiedMask().orElseThrow().key());
    List<NullConstraint> nulls = after.job().problem().nulls();
    assertThat(nulls.getFirst().from().thetaDeg()).isCloseTo(30.1, within(1e-9));
    assertThat(List.of(nulls.getLast().from().thetaDeg(), nulls.getLast().to().thetaDeg()))
        .containsExactlyInAnyOrder(140.0, 150.0);
  }

  @Test
  void expectationsFollowTheirNulls() {
    Study study =
        bench.study(
            Bench.LINE
                + """
        <null at='20'/><null at='40'/><goal keepNulls='1'/>
        <run><null at='60'/>
        <expect figure='nullDepthDb' nullNumber='1' atMost='-20'/>
        <expect figure='nullDepthDb' nullNumber='2' atMost='-40'/>
        <expect figure='nullDepthDb' nullNumber='3' atMost='-60'/>
        <expect figure='nullDepthDb' nullNumber='5' atMost='-99'/></run>""");
    List<Expectation> expected = study.getTasks().getFirst().getExpectations();
    StudyEdits.keepingExpectations(study, () -> study.getNulls().move(0, 1));
    assertThat(expected).extracting(Expectation::getNullNumber).containsExactly(2, 1, 3, 5);
    assertThat(StudyEdits.consequenceOfDeleting(study.getNulls().getFirst())).isPresent();
    StudyEdits.delete(study.getNulls().getFirst());
    assertThat(expected)
        .extracting(e -> e.getNullNumber() + " " + e.getAtMost())
        .containsExactly("1 -20.0", "2 -60.0", "4 -99.0");
  }

  @Test
  void noTaskComesToMeanAnotherScenario() {
    Study study =
        bench.study(
            Bench.LINE
                + """
        <scenario name='a' failed='1'/><scenario name='b' failed='2'/>
        <run name='of-a' scenario='a'/><run name='of-b' scenario='b'/><sweep failures='1'/>""");
    Scenario doomed = study.getScenarios().getFirst();
    assertThat(StudyEdits.consequenceOfDeleting(doomed).orElseThrow())
        .contains("'of-a'")
        .doesNotContain("of-b");
    StudyEdits.delete(doomed);
    assertThat(faultsByTask(saved(study))).containsExactly(List.of(Fault.dead(1)), List.of());
  }

  @Test
  void aSecondScenarioDoesNotTakeTheFirstFromItsTasks() {
    Study study = bench.study(Bench.LINE + "<scenario name='a' failed='1'/><run/>");
    Scenario second = ModelFactory.eINSTANCE.createScenario();
    second.setName("b");
    StudyEdits.add(study, second);
    assertThat(faultsByTask(saved(study))).containsExactly(List.of(Fault.dead(0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <array shape='linear'/> | A linear array needs Elements.
      <array shape='linear' elements='8'/><null/> | A null needs either At for a point, or From and To for a sector.
      <array shape='linear' elements='8'/><run export='cst'/> | The export for CST needs a frequency: it holds positions in metres.
      <array shape='linear' elements='8'/><run><expect figure='sllDb'/></run> | An expectation needs At most, At least or both.
      <array shape='linear' elements='8' element='rows'/> | 'rows'
      """)
  void messagesNameTheFields(String body, String message) {
    assertThat(bench.resolver().check(bench.study(body), bench.folder()).getFirst().inFields())
        .contains(message);
  }

  private Study saved(Study study) {
    return StudyFiles.load(bench.write("saved.study", StudyFiles.text(study)));
  }

  private Vector3 diagonalStep(Study panel) {
    List<Vector3> positions = bench.resolver().aperture(panel, bench.folder()).layout().positions();
    return positions.get(5).minus(positions.getFirst());
  }

  private List<List<Fault>> faultsByTask(Study study) {
    return study.getTasks().stream()
        .map(task -> bench.resolver().resolve(study, bench.folder(), task).job().problem().faults())
        .toList();
  }
}
