package org.arraymend.report.html;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.arraymend.engine.Method;
import org.arraymend.engine.Result;
import org.arraymend.report.Origin;
import org.arraymend.report.TextTable;
import org.arraymend.sweep.SweepPlan;
import org.arraymend.sweep.SweepText;

/** What decided a run, with every default spelled out. */
final class RunFacts {
  private RunFacts() {}

  /** The input files, if there are any. */
  static TextTable of(Origin origin) {
    var facts = new TextTable();
    if (!origin.inputs().isEmpty()) {
      facts.row(
          "Input files",
          origin.inputs().stream().map(Path::toString).collect(Collectors.joining(", ")));
    }
    return facts;
  }

  /** With the method, where one was run. */
  static TextTable of(Origin origin, Result result) {
    TextTable facts = of(origin);
    if (!result.plugins().isEmpty()) {
      boolean searched = result.correction().filter(c -> c.evaluations() > 0).isPresent();
      add(facts, result.job().method(), searched);
      facts.row("Plug-ins", joined(result.plugins(), " "));
    }
    return facts;
  }

  static TextTable of(SweepPlan plan) {
    TextTable facts = of(plan.origin());
    add(facts, plan.method(), !plan.method().optimizer().equals(Method.CONVEX));
    return facts;
  }

  private static void add(TextTable facts, Method method, boolean usesObjective) {
    facts.row("Optimizer", withSettings(method.optimizer(), method.settings()));
    if (usesObjective) {
      facts.row("Objective", withSettings(method.objective(), method.objectiveSettings()));
      method
          .evaluations()
          .ifPresent(most -> facts.row("Budget", SweepText.whole(most) + " evaluations"));
    }
    facts.row("Seed", Long.toString(method.seed()));
  }

  static String withSettings(String id, Map<String, String> settings) {
    return settings.isEmpty() ? id : id + " (" + joined(settings, "=") + ")";
  }

  private static String joined(Map<String, String> pairs, String between) {
    return pairs.entrySet().stream()
        .map(pair -> pair.getKey() + between + pair.getValue())
        .collect(Collectors.joining(", "));
  }
}
