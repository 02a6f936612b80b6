package org.arraymend.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.model.ArrayElement;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.report.Numbers;
import org.eclipse.emf.ecore.EObject;

/** Which elements the aperture diagram and the failure table show, and the diagram's legend. */
public final class ApertureServices {
  private static final String TITLE = "Aperture of ";

  /** The study's elements, or none where there is an {@link #obstacle}. */
  public List<ArrayElement> shownElements(Study study) {
    return Inspection.of(study).orElseThrow().elements();
  }

  /** The same for a diagram, whose nodes are from now on held at the elements' positions. */
  public List<ArrayElement> elementsPlacedOn(Scenario scenario, EObject diagram) {
    List<ArrayElement> elements =
        Inspection.of(scenario).map(Inspection::elements).orElse(List.of());
    Placement.hold(diagram);
    followName(scenario, diagram);
    return elements;
  }

  /** What a scenario's aperture diagram is called, until the user renames it. */
  public String apertureTitle(Scenario scenario) {
    return TITLE + new LabelServices().title(scenario);
  }

  /** The scenario of an aperture diagram, from the diagram or from one of its nodes. */
  public Scenario shownScenario(EObject view) {
    return Reflective.child(view, "target").orElse(null) instanceof Scenario scenario
        ? scenario
        : shownScenario(view.eContainer());
  }

  /** Why no elements are shown, or no text. */
  public String obstacle(EObject part) {
    return Inspection.of(part).map(Inspection::obstacle).orElse("");
  }

  /** What keeps the diagram from being right: the obstacle, or the scenario's own problems. */
  public String apertureProblems(Scenario scenario) {
    String obstacle = obstacle(scenario);
    return obstacle.isEmpty()
        ? new ProblemServices().problemText(scenario)
        : ProblemServices.wrap(obstacle);
  }

  /** Such as "3 dead". */
  public String tally(Scenario scenario, String state) {
    return count(scenario, state) + " " + state;
  }

  /** Whether any element is in this state. */
  public boolean shows(Scenario scenario, String state) {
    return count(scenario, state) > 0;
  }

  /** Which way the axes run. */
  public String axes(Scenario scenario) {
    return ElementStates.of(scenario).map(states -> states.canvas().axes()).orElse("");
  }

  /** In tens of pixels. */
  public int nodeSize(ArrayElement element) {
    return ElementStates.of(element).map(states -> states.canvas().nodeSize()).orElse(1);
  }

  /** The head of an element's line in a table. */
  public String heading(ArrayElement element) {
    return element.getNumber() + "  (amplitude " + Numbers.fixed(element.getAmplitude(), 3) + ")";
  }

  /** The legend is refreshed after the elements, so it still has the scenario's former name. */
  private void followName(Scenario scenario, EObject diagram) {
    String title = apertureTitle(scenario);
    Reflective.children(diagram, "ownedDiagramElements").stream()
        .filter(view -> Reflective.child(view, "target").equals(Optional.of(scenario)))
        .map(legend -> TITLE + Reflective.value(legend, "name").orElse("").toString().strip())
        .filter(former -> !former.equals(title))
        .forEach(
            former -> {
              if (SiriusApi.descriptorOf(diagram) instanceof EObject descriptor
                  && Reflective.value(descriptor, "name").equals(Optional.of(former))) {
                descriptor.eSet(descriptor.eClass().getEStructuralFeature("name"), title);
              }
            });
  }

  private static long count(Scenario scenario, String state) {
    return ElementStates.of(scenario)
        .map(
            states ->
                IntStream.rangeClosed(1, states.size())
                    .filter(number -> states.state(scenario, number).equals(state))
                    .count())
        .orElse(0L);
  }
}
