package org.arraymend.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arraymend.model.ArrayShape;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.study.file.StudyReader;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
  private static final ModelFactory MAKE = ModelFactory.eINSTANCE;
  private final String sample = Samples.text(1);
  private final Study study = Samples.study(sample);

  @Test
  void aNewStudyIsShort() {
    Study fresh = MAKE.createStudy();
    fresh.setArray(MAKE.createArraySpec());
    fresh.getArray().setElements(32);
    fresh.setExcitation(MAKE.createExcitation());
    fresh.getExcitation().setTaper("chebyshev");
    Studies.set(fresh.getExcitation().getSettings(), "sll", "30");
    fresh.getScenarios().add(scenario("edge"));
    fresh.getTasks().add(MAKE.createRun());
    fresh.getTasks().getFirst().setScenario(fresh.getScenarios().getFirst());
    fresh.getElements().add(MAKE.createArrayElement());
    assertThat(StudyFiles.text(fresh))
        .isEqualTo(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <study version="1">
              <array shape="linear" elements="32"/>
              <excitation taper="chebyshev">
                <setting name="sll" value="30"/>
              </excitation>
              <scenario name="edge"/>
              <run scenario="edge"/>
            </study>
            """);
  }

  @Test
  void anEditChangesOnlyItsOwnText() {
    study.getArray().setSpacingY(0.06);
    study.getLimits().setMaxEirpLoss(null);
    study.getNulls().getFirst().setDepth(-80.0);
    study.getScenarios().get(1).setName("old");
    assertThat(StudyFiles.text(study))
        .isEqualTo(
            sample
                .replace("'0.05'", "'0.06'")
                .replace(" maxEirpLoss=\"9\"", "")
                .replace("60:200\"", "60:200\" depth=\"-80\"")
                .replace("\"worn\"", "\"old\""));
  }

  @Test
  void additionsGoAfterTheirKindInTheFilesOwnStyle() {
    Study tabs =
        Samples.study(
            "<study version='1'>\r\n\t<scenario name='a'/> <!-- a -->\r\n\t<run/>\r\n</study>");
    tabs.getScenarios().add(scenario("b"));
    tabs.getTasks().getFirst().setGoal(MAKE.createGoalSpec());
    tabs.setArray(MAKE.createArraySpec());
    assertThat(StudyFiles.text(tabs).split("\r\n"))
        .containsExactly(
            "<study version='1'>",
            "\t<array shape=\"linear\"/>",
            "\t<scenario name='a'/> <!-- a -->",
            "\t<scenario name=\"b\"/>",
            "\t<run>",
            "\t\t<goal/>",
            "\t</run>",
            "</study>");
  }

  @Test
  void aDeletionKeepsTheCommentAboveAndUndoRestoresAll() {
    Scenario corner = study.getScenarios().removeFirst();
    assertThat(StudyFiles.text(study))
        .contains("<!-- What can go wrong. -->\n  <scenario name=\"worn\"")
        .doesNotContain("seen in the field");
    study.getScenarios().addFirst(corner);
    assertThat(StudyFiles.text(study)).isEqualTo(sample);
  }

  @Test
  void whatCouldNotBeReadStaysUntilItIsPutRight() {
    Study broken =
        Samples.study(
            "<study version='1'><array shape='linear' elements='x' colour='red'/><what/></study>");
    broken.setName("n");
    assertThat(StudyReader.misreadings(broken)).hasSize(3);
    broken.getArray().setElements(8);
    assertThat(StudyReader.misreadings(broken)).hasSize(2);
    assertThat(StudyFiles.text(broken))
        .isEqualTo(
            "<study version='1' name=\"n\"><array shape='linear' elements='8' colour='red'/><what/></study>");
  }

  @Property(seed = "4", tries = 60)
  void anySeriesOfEditsLoadsBackAsTheSameModel(@ForAll long seed) {
    var random = new Random(seed);
    Study edited = Samples.study(Samples.text(1));
    for (int step = 0; step < 8; step++) {
      Task task = edited.getTasks().get(random.nextInt(edited.getTasks().size()));
      switch (random.nextInt(6)) {
        case 0 -> edited.getTasks().move(random.nextInt(edited.getTasks().size()), task);
        case 1 ->
            edited
                .getScenarios()
                .add(random.nextInt(edited.getScenarios().size() + 1), scenario("s" + step));
        case 2 -> task.getNulls().addAll(List.copyOf(edited.getNulls()));
        case 3 -> task.setGoal(MAKE.createGoalSpec());
        case 4 -> task.setSeed(random.nextLong());
        default -> {
          List<EObject> parts = new ArrayList<>();
          edited.eAllContents().forEachRemaining(parts::add);
          EcoreUtil.delete(parts.get(random.nextInt(parts.size())), true);
        }
      }
    }
    String text = StudyFiles.text(edited);
    assertThat(EcoreUtil.equals(Samples.study(text), edited)).as(text).isTrue();
    assertThat(text).containsOnlyOnce("What can go wrong");
  }

  @Test
  void pathsFollowTheFileToAnotherFolder(@TempDir Path root) throws IOException {
    Path first = Files.createDirectories(root.resolve("lab/one")).resolve("a.study");
    String text =
        "<study version='1'><array shape='layout' file='./data/xy.csv' element='dipole'/></study>";
    Study loaded = StudyFiles.load(Files.writeString(first, text));
    StudyFiles.save(loaded, first);
    assertThat(first).hasContent(text);
    StudyFiles.save(loaded, root.resolve("copies/b.study"));
    assertThat(root.resolve("copies/b.study"))
        .hasContent(text.replace("./data", "../lab/one/data"));
    assertThat(loaded.getArray().getFile()).isEqualTo("./data/xy.csv");
  }

  @Test
  void anAbsolutePathFromAFlagIsSavedRelative(@TempDir Path root) {
    Study fresh = MAKE.createStudy();
    fresh.setArray(MAKE.createArraySpec());
    fresh.getArray().setShape(ArrayShape.LAYOUT);
    fresh.getArray().setFile(root.resolve("xy.csv").toString());
    fresh.getArray().setElement(root.resolve("dipole").toString());
    StudyFiles.save(fresh, root, root.resolve("a.study"));
    assertThat(root.resolve("a.study"))
        .content()
        .contains("file=\"xy.csv\"", "element=\"./dipole\"");
  }

  @Test
  void diagramsFindObjectsByNameAfterTheTextIsRearranged() {
    study.getScenarios().getFirst().setName("a #1/ü?");
    String fragment = study.eResource().getURIFragment(study.getScenarios().getFirst());
    study.getScenarios().move(1, 0);
    Study reloaded = Samples.study(StudyFiles.text(study));
    assertThat(reloaded.eResource().getEObject(fragment)).isSameAs(reloaded.getScenarios().get(1));
  }

  private static Scenario scenario(String name) {
    Scenario scenario = MAKE.createScenario();
    scenario.setName(name);
    return scenario;
  }
}
