package org.arraymend.tests.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.design.FieldServices;
import org.arraymend.design.LabelServices;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.study.StudyFiles;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldServicesTest {
  private final User user = new User();
  private final FieldServices fields = new FieldServices(user);
  private final LabelServices labels = new LabelServices(user);
  private final Study study =
      User.study(
          """
          <array shape="linear" elements="16" spacing="0.5"/>
          <excitation taper="chebyshev" steer="100"><setting name="sll" value="25"/></excitation>
          <scenario name="edge" failed="1"><fault elements="7" kind="stuck-phase" phase="9"/></scenario>
          <null from="30" to="35"/>
          <mask><row angle="30" upper="-20"/><row angle="90" upper="-20"/></mask>
          <run name="a" optimizer="pso">
            <goal beamwidth="30"/>
            <mask/>
            <limits attenuatorStep="0.5" attenuatorRange="30"/>
            <expect figure="sllDb" atMost="-20"/>
            <setting name="population" value="12"/>
          </run>
          <sweep name="b" failures="1"/>
          """);
  private final ArraySpec array = study.getArray();
  private final Task run = study.getTasks().getFirst();

  @Test
  void clearingAnyValueLeavesAValidStudy() {
    User.assertValid(study);
    List<EObject> parts = new ArrayList<>();
    study.eAllContents().forEachRemaining(parts::add);
    for (EObject part : parts) {
      for (EAttribute attribute : part.eClass().getEAllAttributes()) {
        if (part.eIsSet(attribute) && part.eContainer() != null) {
          fields.enter(part, attribute.getName(), "");
          User.assertValid(study);
        }
      }
    }
    assertThat(StudyFiles.text(study)).doesNotContain("<setting", "steer", "beamwidth");
    assertThat(array.getElements()).isEqualTo(16);
    assertThat(user.refusals).isNotEmpty().noneMatch(reason -> reason.contains("<"));
  }

  /** At 10 GHz a wavelength is 29.9792458 mm. */
  @Test
  void lengthsKeepThePhysicalArray() {
    fields.enter(array, "frequency", "10 GHz");
    assertThat(labels.row(array, "spacing")).isEqualTo("Spacing: 0.5 λ");
    fields.enter(array, "unit", "mm");
    assertThat(fields.entry(array, "spacing")).isEqualTo("14.9896229 mm");
    fields.enter(array, "spacing", "29.9792458mm");
    fields.enter(array, "frequency", "");
    assertThat(fields.entry(array, "spacing")).isEqualTo("1 λ");
    fields.enter(array, "frequency", "3.5");
    assertThat(user.refusals).singleElement().asString().contains("3.5 GHz");
  }

  @Test
  void anotherConventionKeepsTheDirections() {
    fields.enter(study, "angles", "broadside");
    assertThat(study.getExcitation().getSteer()).isEqualTo("-10");
  }

  @Test
  void aRowOfSeveralValuesIsTyped() {
    assertThat(labels.valuesEntry(run.getGoal())).isEqualTo("Beamwidth = 30");
    labels.enterValues(run.getGoal(), "target level = -25; minimize=width;");
    assertThat(run.getGoal().getBeamwidth()).isNull();
    assertThat(run.getGoal().getTargetSll()).isEqualTo(-25);

    String limits = labels.valuesEntry(run.getLimits());
    labels.enterValues(run.getLimits(), limits + "; maxEfficiencyLoss = none");
    assertThat(fields.entry(run.getLimits(), "maxEfficiencyLoss")).isEqualTo("none");
    assertThat(run.getLimits().getAttenuatorRange()).isEqualTo(30);

    var expected = run.getExpectations().getFirst();
    labels.enterValues(expected, labels.valuesEntry(expected).replace("-20", "-22"));
    assertThat(expected.getAtMost()).isEqualTo(-22);

    labels.enterValues(array, "frequency = 10GHz; band = 9.5GHz..10.5GHz");
    assertThat(labels.details(array).lines()).hasSize(2);
    assertThat(array.getElements()).isEqualTo(16);
    assertThat(user.refusals).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "20 | '20' names no field",
        "width = 20 | There is no field 'width' here. The fields are Beamwidth,",
        "beamwidth = 20; Beamwidth = 21 | Beamwidth is given twice",
        "beamwidth = 20; targetSll = low | Target level must be a number"
      })
  void aRowWithOneBadValueChangesNothing(String typed, String reason) {
    labels.enterValues(run.getGoal(), typed);
    assertThat(user.refusals).singleElement().asString().startsWith(reason);
    assertThat(labels.valuesEntry(run.getGoal())).isEqualTo("Beamwidth = 30");
  }
}
