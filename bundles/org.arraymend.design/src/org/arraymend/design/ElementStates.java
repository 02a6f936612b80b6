package org.arraymend.design;

import static org.arraymend.core.InvalidInputException.require;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.problem.Fault;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.Scenario;
import org.arraymend.model.support.NumberList;
import org.arraymend.report.FaultText;
import org.arraymend.study.Aperture;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What each scenario does to each element of an array, as of the study's last change. */
final class ElementStates {
  static final String WORKING = "working";
  static final String DEAD = "dead";
  static final String FAULTY = "faulty";
  static final String FLAGGED = "flagged";

  /** The state of every element in a scenario that cannot be read. */
  static final String UNKNOWN = "unknown";

  private final Aperture aperture;
  private final Function<Scenario, List<Fault>> diagnosed;
  private final Canvas canvas;
  private final Map<Scenario, Optional<Map<Integer, Fault>>> faults = new ConcurrentHashMap<>();

  /** {@code diagnosed} gives the faults of a scenario that names a measured field. */
  ElementStates(Aperture aperture, Function<Scenario, List<Fault>> diagnosed) {
    this.diagnosed = diagnosed;
    this.aperture = aperture;
    this.canvas = new Canvas(aperture.layout());
  }

  static Optional<ElementStates> of(EObject part) {
    return Inspection.of(part).flatMap(Inspection::states);
  }

  Canvas canvas() {
    return canvas;
  }

  int size() {
    return aperture.layout().size();
  }

  private boolean canRead(Scenario scenario) {
    return faultsIn(scenario).isPresent();
  }

  String state(Scenario scenario, int number) {
    if (aperture.flagged().get(number)) {
      return FLAGGED;
    }
    return fault(scenario, number)
        .map(fault -> fault.kind() == Fault.Kind.DEAD ? DEAD : FAULTY)
        .orElse(canRead(scenario) ? WORKING : UNKNOWN);
  }

  /** The state, with the fault spelled out. */
  String words(Scenario scenario, int number) {
    String state = state(scenario, number);
    return state.equals(FAULTY) ? FaultText.state(fault(scenario, number).orElseThrow()) : state;
  }

  /** Makes elements dead or working, whatever fault they had. Flagged ones stay dead. */
  void set(Scenario scenario, BitSet numbers, boolean dead) {
    BitSet free = unflagged(numbers);
    if (!dead && Values.given(scenario.getMeasured())) {
      var measured = new BitSet();
      free.stream().filter(n -> fault(scenario, n).isPresent()).forEach(measured::set);
      aperture.faults(scenario).forEach(listed -> measured.clear(listed.index() + 1));
      require(
          measured.isEmpty(),
          "The measured field shows a fault in element %s, so it cannot be restored here.",
          NumberList.format(measured));
    }
    aperture.setFailed(scenario, free, dead);
  }

  /** Gives an element a partial fault in place of any other. Equal faults share one list. */
  void give(Scenario scenario, int number, FaultSpec fault) {
    BitSet numbers = unflagged(NumberList.of(number));
    aperture.setFailed(scenario, numbers, false);
    for (FaultSpec known : scenario.getFaults()) {
      fault.setElements(known.getElements());
      if (EcoreUtil.equals(known, fault)) {
        numbers.or(aperture.elements(known.getElements()));
        known.setElements(NumberList.format(numbers));
        return;
      }
    }
    fault.setElements(NumberList.format(numbers));
    scenario.getFaults().add(fault);
  }

  private BitSet unflagged(BitSet numbers) {
    var free = (BitSet) numbers.clone();
    free.andNot(aperture.flagged());
    require(
        !free.isEmpty(),
        "The layout file flags element %s, which is therefore dead in every scenario.",
        NumberList.format(numbers));
    return free;
  }

  private Optional<Fault> fault(Scenario scenario, int number) {
    return faultsIn(scenario).map(all -> all.get(number));
  }

  private Optional<Map<Integer, Fault>> faultsIn(Scenario scenario) {
    return faults.computeIfAbsent(scenario, this::read);
  }

  private Optional<Map<Integer, Fault>> read(Scenario scenario) {
    try {
      // The aperture passes over a list that it cannot read, except when it is to edit it.
      aperture.setFailed(EcoreUtil.copy(scenario), new BitSet(), true);
      Map<Integer, Fault> byNumber = new ConcurrentHashMap<>();
      List<Fault> all =
          Values.given(scenario.getMeasured())
              ? diagnosed.apply(scenario)
              : aperture.faults(scenario);
      all.forEach(fault -> byNumber.put(fault.index() + 1, fault));
      return Optional.of(byNumber);
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }
}
