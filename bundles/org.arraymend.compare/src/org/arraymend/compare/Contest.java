package org.arraymend.compare;

import static org.arraymend.core.InvalidInputException.require;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.arraymend.compare.Comparison.Entrant;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.JobChecks;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Runner;
import org.arraymend.numerics.Parallel;
import org.arraymend.report.Origin;
import org.arraymend.store.shard.Campaign;
import org.arraymend.store.shard.Identity;
import org.arraymend.store.shard.Shard;
import org.arraymend.store.shard.ShardFolder;
import org.arraymend.store.shard.ShardStore;

/**
 * Runs a comparison. An optimizer that fails or refuses the problem is named in the result, and the
 * others go on. A stop drops the runs under way, since their budgets would not be equal.
 */
public final class Contest {
  /** What shards of a comparison call their kind. */
  public static final String KIND = "compare";

  private final Runner runner;
  private final Job job;
  private final List<Entrant> entrants;
  private final int runs;
  private final Origin origin;

  /** Refuses bad input. Of the job's method it takes the objective, the budget and the seed. */
  public Contest(Runner runner, Job job, ComparisonSpec spec, Origin origin) {
    this.runner = runner;
    this.origin = origin;
    runs = spec.runs();
    entrants = Entrants.of(spec.contenders(), runner.catalog());
    Method given = job.method();
    require(
        given.seed() <= Long.MAX_VALUE - runs,
        "The seed %d leaves no room for %d runs after it.",
        given.seed(),
        runs);
    this.job =
        job.withMethod(
            new Method(
                Method.CONVEX,
                Map.of(),
                given.objective(),
                runner
                    .catalog()
                    .objectives()
                    .get(given.objective())
                    .settings(given.objectiveSettings())
                    .asMap(),
                given.seed(),
                OptionalLong.of(given.evaluations().orElse(ComparisonSpec.DEFAULT_EVALUATIONS))));

    JobChecks.requireCorrectable(job);
    JobChecks.targetDb(job);
  }

  /** All runs, in memory. */
  public Comparison run(Monitor monitor) {
    var arena = new Arena(runner, job, entrants, runs, monitor);
    var tally = new Tally(arena.terms());
    Parallel.call(
        arena.runsAtOnce(),
        () -> {
          Parallel.range(tasks(), 1, (task, next) -> play(arena, task, tally, monitor));
          return tally;
        });
    return tally.comparison(Shard.WHOLE, true);
  }

  /** One shard's runs, stored in the folder and resumed from it. */
  public Comparison run(ShardFolder folder, Monitor monitor) {
    Shard shard = folder.shard();
    ShardStore.requireFreeFor(folder.folder().path(), campaign(), shard);
    var arena = new Arena(runner, job, entrants, runs, monitor);
    if (arena.wasStopped()) {
      return new Tally(arena.terms()).comparison(shard, false);
    }
    JsonObject context = Records.context(arena.terms());
    context.addProperty("title", origin.title());
    context.addProperty("command", origin.command());
    try (var store = folder.open(campaign(context))) {
      // The journal keeps runs in order. Those done ahead of one that hangs are still shown.
      Map<Long, String> unstored = new ConcurrentHashMap<>();
      store.fill(
          arena.runsAtOnce(),
          monitor,
          task -> {
            Optional<String> record = arena.play(task, monitor);
            record.ifPresent(line -> unstored.put(task, line));
            return record.orElse("");
          },
          (task, record) -> unstored.remove(task));
      Tally tally = tallyOf(store);
      unstored.forEach(tally::add);
      Comparison comparison = tally.comparison(shard, store.isComplete());
      return comparison.complete() && comparison.hasRuns()
          ? comparison.withBest(arena.best(comparison, runner, monitor))
          : comparison;
    }
  }

  /** The comparison that a store holds. */
  public static Comparison merged(ShardStore store) {
    return tallyOf(store).comparison(store.shard(), true);
  }

  private static Tally tallyOf(ShardStore store) {
    var tally = new Tally(Records.terms(store.campaign().context()));
    store.forEach(tally::add);
    return tally;
  }

  /**
   * The job whose correction repeats one run, given the comparison's own. It finds the region anew.
   */
  public static Job runJob(
      Runner runner,
      Job given,
      Comparison comparison,
      Comparison.Standing standing,
      Comparison.Run run,
      Monitor monitor) {
    Entrant entrant = comparison.terms().entrants().get(comparison.standings().indexOf(standing));
    Problem problem =
        Arena.regionSearch(runner, given, monitor)
            .map(found -> found.job().problem())
            .orElse(given.problem());
    return new Job(problem, Goal.LEVEL, Arena.methodOf(comparison.terms(), entrant, run.seed()));
  }

  /** Where the comparison in a store came from. */
  public static Origin originOf(ShardStore store) {
    JsonObject context = store.campaign().context();
    return new Origin(
        context.get("title").getAsString(), context.get("command").getAsString(), List.of());
  }

  /** What its shards have in common, without the work of finding the region. */
  public Campaign campaign() {
    return campaign(new JsonObject());
  }

  private Campaign campaign(JsonObject context) {
    String lineUp =
        entrants.stream()
            .map(
                entrant ->
                    entrant
                        + " "
                        + runner.catalog().optimizers().get(entrant.optimizer()).release())
            .collect(Collectors.joining(" ", runs + " ", ""));
    return new Campaign(
        KIND, Identity.of(job, runner.catalog(), origin.inputs(), lineUp), tasks(), context);
  }

  private int tasks() {
    return entrants.size() * runs;
  }

  private void play(Arena arena, int task, Tally tally, Monitor monitor) {
    Optional<String> record = arena.play(task, monitor);
    if (record.isPresent()) {
      int done = tally.add(task, record.get());
      monitor.progress(
          new Monitor.Progress(
              String.format(Locale.ROOT, "%s, %,d of %,d", KIND, done, tasks()),
              OptionalDouble.of((double) done / tasks()),
              OptionalDouble.empty(),
              OptionalDouble.empty()));
    }
  }
}
