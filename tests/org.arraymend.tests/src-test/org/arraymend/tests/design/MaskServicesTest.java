package org.arraymend.tests.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.arraymend.design.FieldServices;
import org.arraymend.design.LabelServices;
import org.arraymend.design.MaskServices;
import org.arraymend.design.ProblemServices;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.junit.jupiter.api.Test;

class MaskServicesTest {
  private final User user = new User();
  private final MaskServices masks = new MaskServices(user);
  private final LabelServices labels = new LabelServices(user);
  private final Study study = User.study("<array shape='planar' columns='8' rows='8'/><run/>");
  private final Task task = study.getTasks().getFirst();

  @Test
  void rowsAreAddedInOrderAndTyped() {
    masks.addRow(study);
    MaskSpec mask = study.getMask();
    masks.addRow(mask.getRows().getFirst());
    labels.enterValues(mask.getRows().get(1), "angle = 45; upper = -26");
    assertThat(rows())
        .containsExactly("30°: at most -20 dB", "45°: at most -26 dB", "90°: at most -20 dB");
    User.assertValid(study);
    new FieldServices(user).enter(mask, "axis", "theta-phi");
    assertThat(rows()).first().isEqualTo("30:0°: at most -20 dB");
  }

  @Test
  void oneSourceDisplacesTheOthersButAMisspeltOneDoesNot() {
    masks.addRow(study);
    MaskSpec mask = study.getMask();
    labels.enterTitle(mask, "itu-s46");
    labels.enterTitle(mask, "healthy:much");
    assertThat(user.refusals).hasSize(2).first().asString().contains("itu-s465");
    assertThat(rows()).hasSize(2);
    labels.enterTitle(mask, "healthy:2");
    assertThat(masks.maskHeading(mask)).isEqualTo("Mask of the study: healthy:2");
    User.assertValid(study);

    user.agrees = false;
    masks.addRow(mask);
    assertThat(labels.title(mask)).isEqualTo("Mask: healthy:2");
    labels.enterTitle(mask, "spec.csv");
    assertThat(mask.getTolerance()).isNull();
    assertThat(labels.titleEntry(mask)).isEqualTo("spec.csv");
  }

  @Test
  void aTaskLiftsTheStudysMaskOrHasProblemsOfItsOwn() {
    user.picks = "healthy";
    masks.addMask(study);
    user.picks = "none";
    masks.addMask(task);
    assertThat(masks.allMasks(study)).containsExactly(study.getMask(), task.getMask());
    assertThat(Studies.maskOf(study, task)).isEmpty();

    masks.addRow(task.getMask());
    labels.enterValues(task.getMask().getRows().getLast(), "angle = 10; upper = -20");
    assertThat(new ProblemServices().problemLine(task.getMask())).contains("must not fall");
    assertThat(new ProblemServices().hasErrors(task)).isFalse();
  }

  private List<String> rows() {
    return study.getMask().getRows().stream().map(labels::title).toList();
  }
}
