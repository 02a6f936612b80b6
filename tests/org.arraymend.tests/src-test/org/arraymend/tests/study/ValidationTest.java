package org.arraymend.tests.study;

import static org.arraymend.tests.study.Bench.LINE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.arraymend.model.ModelPackage;
import org.arraymend.model.Study;
import org.arraymend.model.support.Tags;
import org.arraymend.study.StudyProblem;
import org.arraymend.study.StudyValidator;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
  private final Bench bench;

  ValidationTest(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <array shape='planar' columns='4'/> | array.rows | needs 'rows'
          <array shape='linear' elements='x'/> | array.elements | must be a number
          <array shape='linear' elements='99999' spacing='0.6'/> | array.elements | 16,384
          <array shape='linear' elements='9' spacing='9999'/> | array.spacing | wavelengths across
          <array shape='linear' elements='9' spacing='-1'/> | array.spacing | positive
          <array shape='linear' elements='9' frequency='fast'/> | array.frequency | fast
          <array shape='linear' elements='9' subarray='4'/> | array.subarray | do not divide
          <array shape='linear' elements='9' coupling='s.s9p'/> | array.coupling | no file 's.s9p'
          <array shape='linear' elements='9' element='dipol'/> | array.element | dipole
          <array shape='layout' file='gone.csv'/> | array.file | no file 'gone.csv'
          <array shape='circular' elements='9'/><scenario name='a' failedRows='1'/> | scenario.failedRows | no rows
          <excitation taper='chebychev'/> | excitation.taper | did you mean 'chebyshev'?
          <excitation steer='200'/> | excitation.steer | 0° to 180°
          <excitation taper='taylor'><setting name='nbr' value='4'/></excitation> | setting.name | 'nbar'
          <excitation taper='taylor'><setting name='nbar' value='x'/></excitation> | setting.value | whole
          <scenario name='a' failed='17'/> | scenario.failed | no element 17
          <scenario name='a' failedSubarrays='1'/> | scenario.failedSubarrays | size is given
          <scenario name='a' failedRows='1'/> | scenario.failedRows | A line has no rows
          <scenario failed='1'/> | scenario.name | needs a name
          <scenario name='a'/><scenario name='a'/> | scenario.name | Two scenarios
          <scenario name='a'><fault elements='1' kind='stuck' amplitude='1'/></scenario> | fault.phase | needs
          <scenario name='a'><fault elements='1' kind='reduced-gain' gain='3'/></scenario> | fault.gain | negative
          <scenario name='a' failed='1'><fault elements='1' kind='stuck-phase' phase='0'/></scenario> | fault.elements | two faults
          <null at='88'/> | null.at | inside the main lobe
          <null at='60'/><goal beamwidth='80'/> | null.at | inside the main lobe
          <null from='20'/> | null.to | for a sector
          <null at='20' depth='40'/> | null.depth | negative
          <goal beamwidth='wide'/> | goal.beamwidth | 16x24 or healthy
          <goal beamwidth='10x20'/> | goal.beamwidth | one beamwidth
          <goal targetSll='30'/> | goal.targetSll | negative
          <limits phaseBits='0'/> | limits.phaseBits | 1 to 16
          <limits attenuatorStep='0.5'/> | limits.attenuatorRange | range
          <tolerances trials='1'/> | tolerances.trials | 20 to
          <run optimizer='convx'/> | run.optimizer | did you mean 'convex'?
          <run objective='musk'/> | run.objective | did you mean 'mask'?
          <run evaluations='0'/> | run.evaluations | budget
          <run/><run/> | run.name | Two tasks
          <run><expect figure='maskDb'/></run> | expect.atMost | needs
          <run><expect figure='nullDepthDb' atMost='-9'/></run> | expect.figure | no null
          <analysis><expect figure='gapDb' atMost='1'/></analysis> | expect.figure | no figure gapDb
          <tradeoff beamwidths='1..170:0.01'/> | tradeoff.beamwidths | at most 1000
          <sweep/> | sweep.failures | either
          <sweep failures='17'/> | sweep.failures | 16
          <sweep random='5' rates='5'/> | sweep.rates | from 0 to 1
          """)
  void laysEachErrorAtItsAttribute(String part, String place, String cause) {
    Study study = bench.study(part.startsWith("<array") ? part : LINE + part);
    assertThat(StudyValidator.validate(study, bench.resolver()))
        .singleElement()
        .satisfies(problem -> assertThat(problem.error()).isTrue())
        .satisfies(problem -> assertThat(placeOf(problem)).isEqualTo(place))
        .satisfies(problem -> assertThat(problem.message()).contains(cause));
  }

  @Test
  void aBrokenArrayHidesNothingThatCanBeCheckedWithoutIt() {
    Study study =
        bench.study(
            "<array shape='layout' file='gone' coupling='gone'/><excitation taper='x'/><null at='x'/><run optimizer='x'/>");
    assertThat(StudyValidator.validate(study, bench.resolver()))
        .map(ValidationTest::placeOf)
        .containsExactly(
            "array.file", "array.coupling", "excitation.taper", "null.at", "run.optimizer");
  }

  @Test
  void warnsOfWhatHasNoEffect() {
    Study study =
        bench.study(
            "<array shape='linear' elements='8' rows='2'/><scenario name='a'/><scenario name='b'/><run/>");
    List<StudyProblem> problems = StudyValidator.validate(study, bench.resolver());
    assertThat(problems).map(ValidationTest::placeOf).containsExactly("array.rows", "run.scenario");
    assertThat(problems).noneMatch(StudyProblem::error);
  }

  @Test
  void emfsOwnDiagnosticianFindsTheSameWithoutBeingSetUp() {
    Study study = bench.study(LINE + "<scenario name='a' failed='17'/>");
    Diagnostic diagnostic = Diagnostician.INSTANCE.validate(study);
    assertThat(diagnostic.getSeverity()).isEqualTo(Diagnostic.ERROR);
    assertThat(diagnostic.getChildren().getFirst().getData().subList(0, 2))
        .isEqualTo(
            List.of(study.getScenarios().getFirst(), ModelPackage.Literals.SCENARIO__FAILED));
    study.getScenarios().getFirst().setFailed("16");
    assertThat(Diagnostician.INSTANCE.validate(study).getSeverity()).isEqualTo(Diagnostic.OK);
  }

  private static String placeOf(StudyProblem problem) {
    EStructuralFeature feature = problem.feature();
    return Tags.tagOf(problem.object()) + "." + (feature == null ? "" : feature.getName());
  }
}
