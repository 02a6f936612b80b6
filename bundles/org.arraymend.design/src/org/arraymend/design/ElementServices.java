package org.arraymend.design;

import static org.arraymend.core.InvalidInputException.require;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.arraymend.model.ArrayElement;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.Scenario;
import org.arraymend.model.support.NumberList;
import org.arraymend.report.Numbers;

/** Shows and changes the state of an element in a scenario. */
public final class ElementServices {
  private static final List<String> DEAD = List.of("x", "dead", "failed");
  private static final List<String> WORKING = List.of("", "ok", "working");

  private final Prompts prompts;

  public ElementServices() {
    this(new Dialogs());
  }

  public ElementServices(Prompts prompts) {
    this.prompts = prompts;
  }

  /** "working", "dead", "faulty" or "flagged"; "unknown" where the scenario cannot be read. */
  public String stateIn(ArrayElement element, Scenario scenario) {
    return ElementStates.of(scenario)
        .map(states -> states.state(scenario, element.getNumber()))
        .orElse(ElementStates.UNKNOWN);
  }

  /** The text of a cell: none for a working element, so that the failures stand out. */
  public String cellIn(ArrayElement element, Scenario scenario) {
    String words = words(element, scenario);
    return words.equals(ElementStates.WORKING) ? "" : words;
  }

  /** The element's state, position and healthy weight. */
  public String tooltip(ArrayElement element, Scenario scenario) {
    return "Element %s: %s\nAt (%s, %s, %s) λ\nHealthy weight %s at %s°"
        .formatted(
            element.getNumber(),
            words(element, scenario),
            Numbers.plain(element.getX()),
            Numbers.plain(element.getY()),
            Numbers.plain(element.getZ()),
            Numbers.plain(element.getAmplitude()),
            Numbers.figure(element.getPhase()));
  }

  /** Restores a dead element, and fails any other. */
  public ArrayElement toggleIn(ArrayElement element, Scenario scenario) {
    set(scenario, List.of(element), !stateIn(element, scenario).equals(ElementStates.DEAD));
    return element;
  }

  /** Makes these elements dead. */
  public Scenario fail(Scenario scenario, List<ArrayElement> elements) {
    set(scenario, elements, true);
    return scenario;
  }

  /** Makes these elements work, whatever was wrong with them. */
  public Scenario restore(Scenario scenario, List<ArrayElement> elements) {
    set(scenario, elements, false);
    return scenario;
  }

  /** Takes what was typed into a cell. */
  public ArrayElement enterState(ArrayElement element, Scenario scenario, String typed) {
    String word = typed.strip().toLowerCase(Locale.ROOT);
    if (!typed.equals(cellIn(element, scenario))) {
      prompts.attempt(
          () -> {
            if (DEAD.contains(word) || WORKING.contains(word)) {
              set(scenario, List.of(element), DEAD.contains(word));
              return;
            }
            Optional<FaultSpec> fault = TypedFault.parse(word);
            require(
                fault.isPresent(),
                "'%s' is not a state: type x for a dead element, -3 dB for a weak one, phase 90,"
                    + " amplitude 0.5 or 0.5@90 for a stuck one, or nothing to restore it.",
                typed);
            ElementStates.of(scenario)
                .ifPresent(states -> states.give(scenario, element.getNumber(), fault.get()));
          });
    }
    return element;
  }

  private void set(Scenario scenario, List<ArrayElement> elements, boolean dead) {
    BitSet numbers = NumberList.of(elements.stream().mapToInt(ArrayElement::getNumber).toArray());
    prompts.attempt(
        () -> ElementStates.of(scenario).ifPresent(states -> states.set(scenario, numbers, dead)));
  }

  private static String words(ArrayElement element, Scenario scenario) {
    return ElementStates.of(scenario)
        .map(states -> states.words(scenario, element.getNumber()))
        .orElse(ElementStates.UNKNOWN);
  }
}
