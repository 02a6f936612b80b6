package org.arraymend.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.arraymend.compare.Comparison.Entrant;
import org.arraymend.compare.Comparison.Run;
import org.arraymend.compare.Comparison.Standing;
import org.arraymend.compare.Comparison.Terms;
import org.arraymend.compare.Records.Failure;
import org.arraymend.core.Decibels;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.SpecFigures;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Outcome;
import org.arraymend.engine.Outcome.Found;
import org.arraymend.engine.Result;
import org.arraymend.engine.Runner;
import org.arraymend.engine.Shortfalls;
import org.arraymend.engine.catalog.PluginException;
import org.arraymend.report.FaultText;

/** The region and the bound, found once, and the runs against them. */
final class Arena {
  /**
   * Past this many elements times sidelobes, one run keeps all threads busy, and its steering
   * vectors are too large to hold once for each thread.
   */
  private static final long LARGE = 50_000;

  /** At the region of all runs, before the engine has fitted a mask to it. */
  private final Problem given;

  private final Outcome reference;
  private final boolean stopped;
  private final Terms terms;
  private final int runsAtOnce;
  private final Runner each;
  private final ReadWriteLock memory = new ReentrantReadWriteLock();

  /** The job's method has its budget and its objective's settings filled in. */
  Arena(Runner runner, Job job, List<Entrant> entrants, int runs, Monitor monitor) {
    boolean masked = job.problem().specifiedMask().isPresent();
    Optional<Outcome> search = regionSearch(runner, job, monitor);
    given = search.map(found -> found.job().problem()).orElse(job.problem());
    Goal level = search.isEmpty() ? job.goal().minimizing(Goal.Minimize.LEVEL) : Goal.LEVEL;
    reference = reference(runner, new Job(given, level, Method.of(Method.CONVEX)), monitor);
    stopped = reference.stoppedEarly() || search.filter(Outcome::stoppedEarly).isPresent();
    Problem problem = reference.job().problem();
    Method method = job.method();
    List<String> warnings = new ArrayList<>(job.warnings());
    warnings.addAll(stopped ? List.of() : reference.warnings());
    terms =
        new Terms(
            entrants,
            method.objective(),
            method.objectiveSettings(),
            method.evaluations().orElseThrow(),
            method.seed(),
            runs,
            FaultText.deadElements(problem.faults()),
            problem.region().widthDeg(),
            Figures.maskDb(problem, problem.damagedWeights()),
            reference.proof().mask().stream().mapToDouble(Bound::levelDb).findAny(),
            reference.bound().filter(Bound::fromRelaxation).isPresent(),
            masked
                ? Optional.of(
                    new Comparison.Margins(
                        SpecFigures.of(problem, problem.damagedWeights()).marginDb(),
                        reference.proof().marginDb()))
                : Optional.empty(),
            stopped ? List.of() : search.orElse(reference).shortfalls(),
            List.copyOf(warnings));
    boolean large = (long) problem.size() * problem.mask().samples(1).size() > LARGE;
    runsAtOnce = large ? 1 : runner.threads();
    each = large ? runner : new Runner(runner.catalog(), 1);
  }

  /** The goal chooses the region in which every run minimizes the level, unless that is given. */
  static Optional<Outcome> regionSearch(Runner runner, Job job, Monitor monitor) {
    return job.goal().holdsRegion() || job.problem().specifiedMask().isPresent()
        ? Optional.empty()
        : Optional.of(runner.solve(job.withMethod(Method.of(Method.CONVEX)), monitor));
  }

  Terms terms() {
    return terms;
  }

  /** Whether a stop came before the region and the bound were found. */
  boolean wasStopped() {
    return stopped;
  }

  int runsAtOnce() {
    return runsAtOnce;
  }

  /**
   * Does one task and returns its record. There is none after a stop, unless a plug-in had to be
   * abandoned. Only a stop is taken from the monitor.
   */
  Optional<String> play(long task, Monitor monitor) {
    try {
      return monitor.shouldStop()
          ? Optional.empty()
          : Optional.of(aloneIfMemoryIsShort(task, monitor)).filter(line -> !monitor.shouldStop());
    } catch (PluginException e) {
      return e.wasAbandoned() || !monitor.shouldStop()
          ? Optional.of(Records.line(new Failure(String.valueOf(e.getMessage()), true)))
          : Optional.empty();
    }
  }

  /** Memory runs out for whoever asks next, so a run is blamed only if it fails by itself. */
  private String aloneIfMemoryIsShort(long task, Monitor monitor) {
    try {
      return holding(memory.readLock(), task, monitor);
    } catch (PluginException e) {
      if (!e.ranOutOfMemory() || runsAtOnce == 1) {
        throw e;
      }
    } catch (OutOfMemoryError e) {
      if (runsAtOnce == 1) {
        throw e;
      }
    }
    return holding(memory.writeLock(), task, monitor);
  }

  private String holding(Lock lock, long task, Monitor monitor) {
    lock.lock();
    try {
      return record(task, monitor);
    } finally {
      lock.unlock();
    }
  }

  private String record(long task, Monitor monitor) {
    Entrant entrant = terms.entrants().get((int) (task % terms.entrants().size()));
    if (reference.found().isEmpty() && !reference.shortfalls().isEmpty()) {
      return refusal(entrant, "None exist for this problem.");
    }
    long seed = terms.firstSeed() + task / terms.entrants().size();
    Job job = jobOf(entrant, seed).withProblem(reference.job().problem());
    long start = System.nanoTime();
    try {
      Outcome outcome = each.solveAgainst(job, reference.bound(), monitor.withoutProgress());
      double seconds = (System.nanoTime() - start) / 1e9;
      return outcome
          .found()
          .map(found -> Records.line(run(seed, found, seconds, outcome.shortfalls())))
          .orElseGet(() -> refusal(entrant, String.join(" ", outcome.shortfalls())));
    } catch (InvalidInputException e) {
      return refusal(entrant, String.valueOf(e.getMessage()));
    }
  }

  /** The leader's best run once more, with every figure measured. Empty after a stop. */
  Optional<Result> best(Comparison comparison, Runner runner, Monitor monitor) {
    Standing leader = comparison.ranked().getFirst();
    Entrant entrant = terms.entrants().get(comparison.standings().indexOf(leader));
    Run run = Collections.min(leader.runs(), Comparator.comparingDouble(Run::rank));
    try {
      return Optional.of(runner.correct(jobOf(entrant, run.seed()), monitor))
          .filter(result -> result.correction().isPresent() && !monitor.shouldStop());
    } catch (PluginException e) {
      // A plug-in that cannot repeat its run costs the report a picture, and nothing more.
      return Optional.empty();
    }
  }

  private Job jobOf(Entrant entrant, long seed) {
    return new Job(given, Goal.LEVEL, methodOf(terms, entrant, seed));
  }

  static Method methodOf(Terms terms, Entrant entrant, long seed) {
    return new Method(
        entrant.optimizer(),
        entrant.settings(),
        terms.objective(),
        terms.objectiveSettings(),
        seed,
        OptionalLong.of(terms.evaluations()));
  }

  private Run run(long seed, Found found, double seconds, List<String> missed) {
    Problem problem = reference.job().problem();
    boolean byMargin = terms.margins().isPresent() && found.movedTo().isEmpty();
    // A margin under 0 is a run's result, and no broken constraint.
    List<String> shortfalls =
        byMargin ? Shortfalls.ofConstraints(problem, found.weights()) : missed;
    return new Run(
        seed,
        found.maskDb().orElse(Decibels.FLOOR),
        byMargin ? SpecFigures.of(problem, found.weights()).marginDb() : OptionalDouble.empty(),
        found.evaluations(),
        seconds,
        found.movedTo().isPresent(),
        shortfalls,
        found.evaluations() > 0
            ? Checkpoints.read(found.history(), terms.evaluations())
            : List.of());
  }

  private static String refusal(Entrant entrant, String reason) {
    return Records.line(new Failure("'" + entrant.label() + "' gave no weights. " + reason, false));
  }

  private static Outcome reference(Runner runner, Job job, Monitor monitor) {
    try {
      return runner.solve(job, monitor);
    } catch (InvalidInputException e) {
      List<String> warning = List.of("There is no bound. " + e.getMessage());
      return new Outcome(job, Optional.empty(), Optional.empty(), List.of(), warning, false);
    }
  }
}
