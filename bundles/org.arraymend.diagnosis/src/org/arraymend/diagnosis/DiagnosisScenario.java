package org.arraymend.diagnosis;

import java.util.List;
import org.arraymend.core.Decibels;
import org.arraymend.core.problem.Fault;
import org.arraymend.model.FaultKind;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Scenario;
import org.arraymend.report.FaultText;
import org.arraymend.report.Numbers;

/** A diagnosis as a part of a study. */
public final class DiagnosisScenario {
  private DiagnosisScenario() {}

  /** A new scenario with the faults that were found. No study holds it yet. */
  public static Scenario of(Diagnosis diagnosis, String name) {
    Scenario scenario = ModelFactory.eINSTANCE.createScenario();
    scenario.setName(name);
    List<Integer> dead = FaultText.deadElements(diagnosis.faults());
    scenario.setFailed(dead.isEmpty() ? null : Numbers.ranges(dead).replace(" ", ""));
    diagnosis.faults().stream()
        .filter(fault -> fault.kind() != Fault.Kind.DEAD)
        .forEach(fault -> scenario.getFaults().add(spec(fault)));
    return scenario;
  }

  private static FaultSpec spec(Fault fault) {
    FaultSpec spec = ModelFactory.eINSTANCE.createFaultSpec();
    spec.setElements(Integer.toString(fault.index() + 1));
    spec.setKind(FaultKind.valueOf(fault.kind().name()));
    switch (spec.getKind()) {
      case STUCK -> {
        spec.setAmplitude(fault.amplitude());
        spec.setPhase(fault.phaseDeg());
      }
      case STUCK_PHASE -> spec.setPhase(fault.phaseDeg());
      case STUCK_AMPLITUDE -> spec.setAmplitude(fault.amplitude());
      case REDUCED_GAIN -> spec.setGain(Math.rint(100 * Decibels.ofField(fault.amplitude())) / 100);
    }
    return spec;
  }
}
