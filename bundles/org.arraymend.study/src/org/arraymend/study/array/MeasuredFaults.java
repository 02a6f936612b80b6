package org.arraymend.study.array;

import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.diagnosis.Diagnosis;
import org.arraymend.diagnosis.Measurements;
import org.arraymend.formats.MeasuredField;
import org.arraymend.model.Study;
import org.arraymend.study.Aperture;

/** Diagnoses the measured field that a scenario names. */
final class MeasuredFaults {
  private MeasuredFaults() {}

  /**
   * The faults found on elements for which the scenario lists none. An inconclusive diagnosis is
   * refused, since weights for the wrong faults must not be loaded.
   */
  static List<Fault> of(
      Study study,
      Path file,
      Path base,
      Aperture aperture,
      HealthyArray healthy,
      List<Fault> listed,
      Consumer<String> notes) {
    MeasuredField field =
        MeasuredField.read(
            file,
            Measurements.setup(study, base, aperture.frequencyHz(), aperture.layout().size()),
            notes);
    List<Integer> dead =
        listed.stream().filter(fault -> fault.kind() == Fault.Kind.DEAD).map(Fault::index).toList();
    Diagnosis diagnosis = Diagnosis.of(healthy, dead, field, () -> false);
    require(
        diagnosis.isConclusive(),
        "%s does not settle which elements have failed, so list them instead. %s",
        file.getFileName(),
        String.join(" ", diagnosis.doubts()));
    Set<Integer> known = listed.stream().map(Fault::index).collect(Collectors.toSet());
    return diagnosis.faults().stream().filter(fault -> !known.contains(fault.index())).toList();
  }
}
