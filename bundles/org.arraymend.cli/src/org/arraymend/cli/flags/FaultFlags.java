package org.arraymend.cli.flags;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.SCENARIO__FAILED_COLUMNS;
import static org.arraymend.model.ModelPackage.Literals.SCENARIO__FAILED_ROWS;
import static org.arraymend.model.ModelPackage.Literals.SCENARIO__FAILED_SUBARRAYS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arraymend.model.FaultKind;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What is wrong with the array. Every flag here may be repeated. */
@HelpSection(HelpSection.Heading.FAULTS)
final class FaultFlags {
  private static final Map<FaultKind, String> EXAMPLES =
      Map.of(
          FaultKind.STUCK, "7=0.5@90",
          FaultKind.STUCK_PHASE, "7=90",
          FaultKind.STUCK_AMPLITUDE, "7=0.5",
          FaultKind.REDUCED_GAIN, "7=-3");

  @Option(
      names = "--failed",
      paramLabel = "LIST",
      description = "Dead elements, numbered from 1, such as 1-3,5.")
  private List<String> failed = new ArrayList<>();

  @Option(names = "--failed-rows", paramLabel = "LIST", description = "Dead rows of a lattice.")
  private List<String> rows = new ArrayList<>();

  @Option(names = "--failed-columns", paramLabel = "LIST", description = "Dead columns.")
  private List<String> columns = new ArrayList<>();

  @Option(names = "--failed-subarrays", paramLabel = "LIST", description = "Dead subarrays.")
  private List<String> subarrays = new ArrayList<>();

  @Option(
      names = "--stuck",
      paramLabel = "LIST=A@DEG",
      description = "Stuck at an amplitude (0 to 1) and a phase, such as 7=0.5@90.")
  private List<String> stuck = new ArrayList<>();

  @Option(names = "--stuck-phase", paramLabel = "LIST=DEG", description = "A stuck phase shifter.")
  private List<String> stuckPhase = new ArrayList<>();

  @Option(names = "--stuck-amplitude", paramLabel = "LIST=A", description = "A stuck attenuator.")
  private List<String> stuckAmplitude = new ArrayList<>();

  @Option(
      names = "--reduced-gain",
      paramLabel = "LIST=DB",
      description = "A weak element, such as 7=-3.")
  private List<String> reducedGain = new ArrayList<>();

  void addTo(StudyDraft draft) {
    Scenario scenario = ModelFactory.eINSTANCE.createScenario();
    scenario.setName("damage");
    scenario.setFailed(joined(failed));
    scenario.setFailedRows(joined(rows));
    scenario.setFailedColumns(joined(columns));
    scenario.setFailedSubarrays(joined(subarrays));
    addFaults(draft, scenario, FaultKind.STUCK, stuck);
    addFaults(draft, scenario, FaultKind.STUCK_PHASE, stuckPhase);
    addFaults(draft, scenario, FaultKind.STUCK_AMPLITUDE, stuckAmplitude);
    addFaults(draft, scenario, FaultKind.REDUCED_GAIN, reducedGain);
    if (scenario.getFaults().isEmpty()
        && List.of(failed, rows, columns, subarrays).stream().allMatch(List::isEmpty)) {
      return;
    }
    draft.study().getScenarios().add(scenario);
    draft.blame(scenario, SCENARIO__FAILED_ROWS, "--failed-rows");
    draft.blame(scenario, SCENARIO__FAILED_COLUMNS, "--failed-columns");
    draft.blame(scenario, SCENARIO__FAILED_SUBARRAYS, "--failed-subarrays");
  }

  private static @Nullable String joined(List<String> lists) {
    return lists.isEmpty() ? null : String.join(",", lists);
  }

  /** Reads "3,7=90,9=45": a value belongs to all the elements since the one before it. */
  private static void addFaults(
      StudyDraft draft, Scenario scenario, FaultKind kind, List<String> texts) {
    String flag = "--" + kind.getLiteral();
    for (String text : texts) {
      require(
          text.matches("[^=]+=[^=,]+(,[^=]+=[^=,]+)*+")
              && (kind == FaultKind.STUCK) == text.contains("@"),
          "%s: '%s' is not written like %s.",
          flag,
          text,
          String.valueOf(EXAMPLES.get(kind)));
      List<String> elements = new ArrayList<>();
      for (String item : text.split(",")) {
        String[] sides = item.split("=");
        elements.add(sides[0].strip());
        if (sides.length == 2) {
          FaultSpec fault = Values.naming(flag, () -> fault(kind, sides[1]));
          fault.setElements(String.join(",", elements));
          elements.clear();
          scenario.getFaults().add(fault);
          draft.blameWhole(fault, flag);
        }
      }
    }
  }

  private static FaultSpec fault(FaultKind kind, String value) {
    FaultSpec fault = ModelFactory.eINSTANCE.createFaultSpec();
    fault.setKind(kind);
    switch (kind) {
      case STUCK -> {
        String[] parts = value.split("@", -1);
        require(parts.length == 2, "'%s' is not an amplitude@phase such as 0.5@90.", value);
        fault.setAmplitude(Values.number(parts[0]));
        fault.setPhase(Values.number(parts[1]));
      }
      case STUCK_PHASE -> fault.setPhase(Values.number(value));
      case STUCK_AMPLITUDE -> fault.setAmplitude(Values.number(value));
      case REDUCED_GAIN -> fault.setGain(Values.number(value));
    }
    return fault;
  }
}
