package org.arraymend.study.array;

import static org.arraymend.model.ModelPackage.Literals.FAULT_SPEC__AMPLITUDE;
import static org.arraymend.model.ModelPackage.Literals.FAULT_SPEC__ELEMENTS;
import static org.arraymend.model.ModelPackage.Literals.FAULT_SPEC__GAIN;
import static org.arraymend.model.ModelPackage.Literals.FAULT_SPEC__KIND;
import static org.arraymend.model.ModelPackage.Literals.FAULT_SPEC__PHASE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.arraymend.core.Decibels;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.problem.Fault;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.Scenario;
import org.arraymend.study.Aperture;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EAttribute;

/** Turns a scenario into faults. What cannot be read is reported and left out. */
public final class Damage {
  private static final List<EAttribute> VALUES =
      List.of(FAULT_SPEC__AMPLITUDE, FAULT_SPEC__PHASE, FAULT_SPEC__GAIN);

  private Damage() {}

  public static BitSet dead(Scenario scenario, Aperture aperture, Diagnostics diagnostics) {
    BitSet dead = aperture.flagged();
    for (EAttribute list : Aperture.LISTS) {
      diagnostics
          .attempt(scenario, list, () -> aperture.elementsIn(scenario, list))
          .ifPresent(dead::or);
    }
    return dead;
  }

  public static List<Fault> faults(Scenario scenario, Aperture aperture, Diagnostics diagnostics) {
    BitSet taken = dead(scenario, aperture, diagnostics);
    List<Fault> faults = new ArrayList<>();
    taken.stream().forEach(number -> faults.add(Fault.dead(number - 1)));
    for (FaultSpec spec : scenario.getFaults()) {
      List<EAttribute> values =
          switch (spec.getKind()) {
            case STUCK -> List.of(FAULT_SPEC__AMPLITUDE, FAULT_SPEC__PHASE);
            case STUCK_PHASE -> List.of(FAULT_SPEC__PHASE);
            case STUCK_AMPLITUDE -> List.of(FAULT_SPEC__AMPLITUDE);
            case REDUCED_GAIN -> List.of(FAULT_SPEC__GAIN);
          };
      BitSet numbers =
          diagnostics
              .attempt(spec, FAULT_SPEC__ELEMENTS, () -> untaken(spec, aperture, taken))
              .orElseGet(BitSet::new);
      taken.or(numbers);
      if (diagnostics.requireOnly(spec, FAULT_SPEC__KIND, VALUES, values)) {
        diagnostics
            .attempt(
                spec,
                values.getFirst(),
                () -> numbers.stream().mapToObj(number -> fault(spec, number - 1)).toList())
            .ifPresent(faults::addAll);
      }
    }
    return faults;
  }

  private static BitSet untaken(FaultSpec spec, Aperture aperture, BitSet taken) {
    BitSet numbers = aperture.elements(spec.getElements());
    InvalidInputException.require(!numbers.isEmpty(), "A fault needs its 'elements', such as 7.");
    int twice = numbers.stream().filter(taken::get).findFirst().orElse(0);
    InvalidInputException.require(
        twice == 0,
        aperture.flagged().get(twice)
            ? "Element %d is flagged as failed in the layout file or the weights file, and cannot have another fault."
            : "Element %d is given two faults.",
        twice);
    return numbers;
  }

  private static Fault fault(FaultSpec spec, int index) {
    return switch (spec.getKind()) {
      case STUCK -> Fault.stuck(index, spec.getAmplitude(), spec.getPhase());
      case STUCK_PHASE -> Fault.stuckPhase(index, spec.getPhase());
      case STUCK_AMPLITUDE -> Fault.stuckAmplitude(index, spec.getAmplitude());
      case REDUCED_GAIN -> {
        InvalidInputException.require(
            spec.getGain() <= 0,
            "A reduced gain is given in negative dB, not as %s.",
            Values.format(spec.getGain()));
        yield Fault.reducedGain(index, Decibels.toField(spec.getGain()));
      }
    };
  }
}
