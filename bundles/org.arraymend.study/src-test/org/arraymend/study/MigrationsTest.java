package org.arraymend.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.FaultKind;
import org.arraymend.model.Run;
import org.arraymend.model.Study;
import org.arraymend.study.file.Migrations;
import org.arraymend.study.file.StudyReader;
import org.arraymend.study.xml.XmlElement;
import org.arraymend.study.xml.XmlException;
import org.junit.jupiter.api.Test;

class MigrationsTest {
  private static final Migrations TWO_STEPS =
      new Migrations(List.of(appendToName("+2"), appendToName("+3")));

  @Test
  void everyVersionHasASampleThatStillMeansTheSame() {
    for (int version = 1; version <= Migrations.ALL.present(); version++) {
      StudyResource resource = Samples.resource(Samples.text(version));
      assertThat(resource.getErrors()).isEmpty();
      Study study = resource.study().orElseThrow();
      assertThat(study.getDescription()).isEqualTo("Tom & Jerry's θ");
      assertThat(study.getArray().getSpacing()).isEqualTo(0.05);
      assertThat(study.getScenarios().get(1).getFaults().get(3).getKind())
          .isEqualTo(FaultKind.REDUCED_GAIN);
      assertThat(study.getLimits().getPhaseBits()).isEqualTo(6);
      var swarm = (Run) study.getTasks().get(2);
      assertThat(swarm.getScenario()).isSameAs(study.getScenarios().get(1));
      assertThat(swarm.getEvaluations()).isEqualTo(2000);
      assertThat(swarm.getObjectiveSettings().getFirst().getName()).isEqualTo("level");
      assertThat(((ComparisonTask) study.getTasks().get(3)).getRuns()).isEqualTo(3);
    }
  }

  @Test
  void stepsRunInOrderFromTheFilesVersion() throws XmlException {
    assertThat(migrated(1)).isEqualTo("<!-- kept --><study version='3' name='x+2+3'/>");
    assertThat(migrated(2)).isEqualTo("<!-- kept --><study version='3' name='x+3'/>");
    assertThat(migrated(3)).isEqualTo("<!-- kept --><study version='3' name='x'/>");
  }

  @Test
  void aNewerVersionIsRefusedBeforeItsUnknownTags() {
    StudyResource resource = Samples.resource("<study version='99'><future/></study>");
    assertThat(resource.study()).isEmpty();
    assertThat(resource.getErrors())
        .singleElement()
        .satisfies(
            error -> assertThat(error.getMessage()).contains("version 99", "newer ArrayMend"));
  }

  private static String migrated(int version) throws XmlException {
    return StudyFiles.text(
        StudyReader.read("<!-- kept --><study version='" + version + "' name='x'/>", TWO_STEPS));
  }

  private static Consumer<XmlElement> appendToName(String suffix) {
    return root ->
        root.attributes()
            .replaceAll(a -> a.name().equals("name") ? a.withValue(a.value() + suffix) : a);
  }
}
