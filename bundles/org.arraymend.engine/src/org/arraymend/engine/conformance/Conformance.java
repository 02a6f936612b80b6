package org.arraymend.engine.conformance;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Setting;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Outcome;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.engine.conformance.Verdict.Status;

/** The conformance test of one optimizer. It judges conduct, not how good the weights are. */
public final class Conformance {
  private static final long BUDGET = 2003;
  private static final int POLLS_BEFORE_STOP = 3;

  private final Catalog catalog;
  private final Method method;
  private final Duration patience;

  /** {@code patience} is how long one check may take before it counts as hung. */
  public Conformance(Catalog catalog, Method method, Duration patience) {
    this.catalog = catalog;
    this.method = method.withEvaluations(BUDGET);
    this.patience = patience;
    catalog.optimizers().get(method.optimizer()).settings(method.settings());
    catalog.objectives().get(method.objective()).settings(method.objectiveSettings());
  }

  /** Runs every check. The optimizer conforms where none has failed. */
  public List<Verdict> run() {
    List<Verdict> verdicts = new ArrayList<>();
    verdicts.add(check("describes itself and each setting", this::description));
    List<Problem> accepted = new ArrayList<>();
    for (Map.Entry<String, Problem> trial : TrialProblems.within(declaredFeatures()).entrySet()) {
      verdicts.add(
          check("gives usable weights for " + trial.getKey(), () -> usable(trial.getValue())));
      if (verdicts.getLast().status() == Status.PASSED) {
        accepted.add(trial.getValue());
      }
    }
    if (accepted.isEmpty()) {
      verdicts.add(new Verdict("solves at least one problem", Status.FAILED, "It solved none."));
      return verdicts;
    }
    Problem problem = accepted.getFirst();
    verdicts.add(
        check("repeats a seed's weights on any number of threads", () -> repeats(problem)));
    verdicts.add(check("keeps runs at the same time apart", () -> keepsApart(problem)));
    verdicts.add(check("takes the length of a run from its budget", () -> spends(problem)));
    verdicts.add(check("hands back weights when it is stopped", () -> stops(problem)));
    return verdicts;
  }

  private Set<Feature> declaredFeatures() {
    return catalog.optimizers().get(method.optimizer()).call(Optimizer::supports);
  }

  private Optional<String> description() {
    Entry<?> entry = catalog.optimizers().get(method.optimizer());
    List<Setting> settings = entry.settings();
    return complaint(entry.description().isBlank(), "Its description is empty.")
        .or(
            () ->
                complaint(
                    settings.stream().anyMatch(s -> s.description().isBlank()),
                    "A setting has no description."))
        .or(
            () ->
                complaint(
                    settings.stream().map(Setting::name).distinct().count() < settings.size(),
                    "Two settings share a name."));
  }

  /** The host itself refuses NaN, a wrong count and a weight on a failed element. */
  private Optional<String> usable(Problem problem) {
    Outcome outcome = solve(problem, method, 1, Monitor.NONE);
    return complaint(
        outcome.found().isEmpty(),
        "It found no weights: " + String.join(" ", outcome.shortfalls()));
  }

  private Optional<String> repeats(Problem problem) {
    Optional<Weights> first = weights(problem, 1, 1);
    weights(problem, 2, 1);
    return complaint(
        !first.equals(weights(problem, 1, 3)),
        "The weights differ: take all chance from host.random(), and keep no state between runs.");
  }

  private Optional<String> keepsApart(Problem problem) {
    List<CompletableFuture<Optional<Weights>>> together = new ArrayList<>();
    for (int seed = 0; seed < 4; seed++) {
      long own = seed;
      together.add(inBackground(() -> weights(problem, own, 1)));
    }
    List<Optional<Weights>> results = together.stream().map(CompletableFuture::join).toList();
    boolean same = true;
    for (int seed = 0; seed < results.size(); seed++) {
      same &= results.get(seed).equals(weights(problem, seed, 1));
    }
    return complaint(
        !same, "The weights differ: one instance serves all runs, so keep no state in it.");
  }

  private Optional<String> spends(Problem problem) {
    for (long budget : new long[] {1, 37, BUDGET}) {
      Outcome outcome = solve(problem, method.withEvaluations(budget), 1, Monitor.NONE);
      long spent = outcome.found().map(Outcome.Found::evaluations).orElse(-1L);
      if (spent != 0 && spent != budget) {
        return Optional.of(
            "It spent " + spent + " of " + budget + " evaluations: go on until search.isOver().");
      }
    }
    return Optional.empty();
  }

  private Optional<String> stops(Problem problem) {
    var polls = new AtomicInteger();
    var impatient =
        new Monitor() {
          @Override
          public boolean shouldStop() {
            return polls.updateAndGet(count -> Math.min(count + 1, POLLS_BEFORE_STOP))
                == POLLS_BEFORE_STOP;
          }
        };
    Outcome outcome = solve(problem, method.withEvaluations(Method.MAX_EVALUATIONS), 1, impatient);
    return complaint(outcome.found().isEmpty(), "It gave no weights.");
  }

  private Optional<Weights> weights(Problem problem, long seed, int threads) {
    return solve(problem, method.withSeed(seed), threads, Monitor.NONE)
        .found()
        .map(Outcome.Found::weights);
  }

  private Outcome solve(Problem problem, Method how, int threads, Monitor monitor) {
    return new Runner(catalog, threads)
        .solveAgainst(new Job(problem, Goal.HOLD, how), Optional.empty(), monitor);
  }

  private Verdict check(String name, Supplier<Optional<String>> test) {
    try {
      Optional<String> failure = inBackground(test).get(patience.toMillis(), TimeUnit.MILLISECONDS);
      return new Verdict(
          name, failure.isPresent() ? Status.FAILED : Status.PASSED, failure.orElse(""));
    } catch (TimeoutException e) {
      return new Verdict(
          name, Status.FAILED, "It had not returned after " + patience.toSeconds() + " s.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Verdict(name, Status.FAILED, "The check was interrupted.");
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      boolean refused =
          cause instanceof InvalidInputException || cause instanceof InfeasibleException;
      return new Verdict(
          name,
          refused ? Status.REFUSED : Status.FAILED,
          "" + (cause == null ? e : cause).getMessage());
    }
  }

  /** On a daemon thread, so that an optimizer that hangs cannot keep the process alive. */
  private static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> Thread.ofPlatform().daemon().start(task));
  }

  private static Optional<String> complaint(boolean due, String sentence) {
    return due ? Optional.of(sentence) : Optional.empty();
  }
}
