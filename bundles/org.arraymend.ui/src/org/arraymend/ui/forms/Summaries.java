package org.arraymend.ui.forms;

import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.arraymend.model.Analysis;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Expectation;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.model.NullSpec;
import org.arraymend.model.OptimizerTask;
import org.arraymend.model.Run;
import org.arraymend.model.Scenario;
import org.arraymend.model.StateKind;
import org.arraymend.model.SweepTask;
import org.arraymend.model.Task;
import org.arraymend.model.TradeoffTask;
import org.arraymend.model.support.Studies;
import org.arraymend.report.Numbers;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** One line on an object, for a list. */
public final class Summaries {
  private Summaries() {}

  public static String of(EObject object) {
    return switch (object) {
      case Scenario scenario -> nameOf(scenario) + ": " + damage(scenario);
      case FaultSpec fault ->
          Objects.toString(fault.getElements(), "No element")
              + ": "
              + Caption.of(Literals.FAULT_KIND.getEEnumLiteral(fault.getKind().getValue()));
      case NullSpec spec -> ofNull(spec);
      case Task task -> Studies.nameOf(task) + ": " + work(task);
      case Expectation expectation ->
          Caption.of(Literals.FIGURE_KIND.getEEnumLiteral(expectation.getFigure().getValue()))
              + part(" of ", expectation.getOptimizer(), "")
              + (expectation.getOf() == StateKind.CORRECTED
                  ? ""
                  : ", " + expectation.getOf().getLiteral())
              + part(" of null ", expectation.getNullNumber(), "")
              + part(" ≥ ", expectation.getAtLeast(), "")
              + part(" ≤ ", expectation.getAtMost(), "");
      default -> object.eClass().getName();
    };
  }

  static String nameOf(Scenario scenario) {
    return Objects.toString(scenario.getName(), "unnamed");
  }

  private static String ofNull(NullSpec spec) {
    if (Stream.of(spec.getName(), spec.getAt(), spec.getFrom(), spec.getTo())
        .allMatch(Objects::isNull)) {
      return "No direction yet";
    }
    return part("", spec.getName(), ": ")
        + part("at ", spec.getAt(), "°")
        + part("", spec.getFrom(), "°")
        + part(" to ", spec.getTo(), "°")
        + part(", ", spec.getDepth(), " dB");
  }

  private static String damage(Scenario scenario) {
    var text = new StringJoiner("; ").setEmptyValue("no faults");
    for (EAttribute list : scenario.eClass().getEAllAttributes()) {
      if (list != Literals.SCENARIO__NAME && scenario.eGet(list) instanceof String numbers) {
        text.add(
            Caption.of(list).label().toLowerCase(Locale.ROOT)
                + " "
                + (numbers.length() > 60 ? numbers.substring(0, 60) + "…" : numbers));
      }
    }
    if (!scenario.getFaults().isEmpty()) {
      text.add(Numbers.count(scenario.getFaults().size(), "other fault"));
    }
    return text.toString();
  }

  private static String work(Task task) {
    String kind =
        switch (task) {
          case Analysis analysis -> "analyse";
          case ComparisonTask comparison -> "compare " + comparison.getOptimizer();
          case TradeoffTask tradeoff -> "trade-off by " + tradeoff.getOptimizer();
          case SweepTask sweep -> "sweep by " + sweep.getOptimizer();
          case Run run when run.getBeams() != null || run.getBeamsFile() != null ->
              "beam table by " + run.getOptimizer();
          default -> "correct by " + ((OptimizerTask) task).getOptimizer();
        };
    return task.getScenario() == null ? kind : kind + " (" + nameOf(task.getScenario()) + ")";
  }

  private static String part(String before, @Nullable Object value, String after) {
    if (value == null) {
      return "";
    }
    return before
        + (value instanceof Double number && Double.isFinite(number)
            ? Numbers.plain(number)
            : value)
        + after;
  }
}
