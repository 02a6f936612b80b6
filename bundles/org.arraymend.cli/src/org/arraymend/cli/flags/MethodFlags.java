package org.arraymend.cli.flags;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.arraymend.engine.Method;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.OptimizerTask;
import org.arraymend.model.support.Studies;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How weights are found. */
@HelpSection(HelpSection.Heading.METHOD)
public final class MethodFlags {
  @Option(
      names = "--optimizer",
      paramLabel = "ID",
      description = "convex (default), or another from 'list'. 'compare' takes several: a,b,c.")
  private List<String> optimizers = new ArrayList<>();

  @Option(
      names = "--objective",
      paramLabel = "ID",
      description = "A heuristic's cost: mask (default), match or template.")
  private String objective = Method.MASK;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A setting of the optimizer or the objective; ID.NAME says whose.")
  private List<String> settings = new ArrayList<>();

  @Option(names = "--evaluations", paramLabel = "N", description = "A heuristic's budget.")
  private @Nullable Long evaluations;

  /** Sets the task's optimizer, objective, settings and budget. */
  public void applyTo(OptimizerTask task, Catalog catalog) {
    String joined = optimizers.isEmpty() ? Method.CONVEX : String.join(",", optimizers);
    List<String> ids = Stream.of(joined.split(",", -1)).map(String::strip).toList();
    require(
        ids.size() == 1 || task instanceof ComparisonTask,
        "--optimizer: give one optimizer here; the command 'compare' takes several.");
    List<Entry<?>> chosen = new ArrayList<>();
    for (String id : ids) {
      String name = task instanceof ComparisonTask ? id.split(":", 2)[0] : id;
      chosen.add(Values.naming("--optimizer", () -> catalog.optimizers().get(name)));
    }
    Entry<?> cost = Values.naming("--objective", () -> catalog.objectives().get(objective));
    task.setOptimizer(String.join(",", ids));
    task.setObjective(objective);
    task.setEvaluations(evaluations);
    for (String list : settings) {
      for (String setting : list.split(",(?=[^,]*=)")) {
        set(task, setting, chosen, cost);
      }
    }
  }

  private static void set(OptimizerTask task, String text, List<Entry<?>> chosen, Entry<?> cost) {
    String[] sides = text.split("=", 2);
    require(
        sides.length == 2 && !sides[0].isBlank() && !sides[1].isBlank(),
        "--set: '%s' is not written as NAME=VALUE.",
        text);
    String name = sides[0].strip();
    String value = sides[1].strip();
    boolean ofObjective =
        name.startsWith(cost.id() + ".")
            || (declares(cost, name) && chosen.stream().noneMatch(entry -> declares(entry, name)));
    if (ofObjective) {
      Studies.set(task.getObjectiveSettings(), without(cost, name), value);
    } else {
      boolean several = task instanceof ComparisonTask;
      Studies.set(task.getSettings(), several ? name : without(chosen.getFirst(), name), value);
    }
  }

  private static boolean declares(Entry<?> entry, String name) {
    return entry.settings().stream().anyMatch(setting -> setting.name().equals(name));
  }

  private static String without(Entry<?> owner, String name) {
    return name.startsWith(owner.id() + ".") ? name.substring(owner.id().length() + 1) : name;
  }
}
