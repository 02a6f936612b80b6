package org.arraymend.cli.flags;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.cli.session.Backstop;
import org.arraymend.cli.session.ConsoleMonitor;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.model.OptimizerTask;
import org.arraymend.study.Plan;
import org.arraymend.study.Work;
import org.arraymend.study.run.Destination;
import org.arraymend.study.run.StudyRunner;
import org.arraymend.study.run.TaskResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How work is carried out. */
@HelpSection(HelpSection.Heading.METHOD)
public final class EngineFlags {
  @Mixin private final PluginFlags plugins = new PluginFlags();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: every core. The weights do not depend on it.")
  private int threads = Math.min(Runtime.getRuntime().availableProcessors(), Runner.MAX_THREADS);

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = Seconds.class,
      description = "Stop after 90 (seconds), 5m or 2h, with the best result so far.")
  private double limitSeconds = Double.POSITIVE_INFINITY;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  private long startNanos;

  /** Loads the plug-ins and starts the time limit's clock; call it once. */
  public Runner runner(Session session) {
    restartClock();
    Catalog catalog = plugins.catalog(session);
    return Values.naming("--threads", () -> new Runner(catalog, threads));
  }

  /** Puts the time limit into the task, so that a saved study keeps it. */
  public void applyTo(OptimizerTask task) {
    task.setTimeLimit(Double.isFinite(limitSeconds) ? Double.valueOf(limitSeconds) : null);
  }

  /** Gives the next task of a batch the whole time limit. */
  public void restartClock() {
    startNanos = System.nanoTime();
  }

  /** Reads and resolves a task, within the time limit. */
  public <T> T preparing(Session session, Supplier<T> work) {
    return Backstop.preparing(
        () -> session.stopRequested() || secondsSince(startNanos) >= limitSeconds, work);
  }

  /** Watches the time limit. From now on, an interrupt asks the work to stop. */
  public Monitor monitor(Session session) {
    long start = startNanos;
    return new ConsoleMonitor(session, limitSeconds, quiet, () -> secondsSince(start));
  }

  /** Runs a task under the time limits of the flag and of its study. */
  public TaskResult run(Session session, StudyRunner tasks, Plan plan, Destination destination) {
    Monitor monitor = monitor(session);
    long start = System.nanoTime();
    double ownLimit = plan.timeLimitSeconds().orElse(Double.POSITIVE_INFINITY);
    BooleanSupplier stop = () -> monitor.shouldStop() || secondsSince(start) >= ownLimit;
    Supplier<TaskResult> work = () -> tasks.run(plan, destination, monitor);
    return plan.work() instanceof Work.Analyse
        ? Backstop.preparing(stop, work)
        : Backstop.searching(stop, work);
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  private static final class Seconds implements ITypeConverter<Double> {
    private static final Pattern TIME = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(ms|s|min|m|h|)");
    private static final Map<String, Double> UNITS =
        Map.of("ms", 1e-3, "", 1.0, "s", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0);

    @Override
    public Double convert(@Nullable String text) {
      Matcher time = TIME.matcher(String.valueOf(text).strip());
      require(
          time.matches() && Values.number(time.group(1)) > 0,
          "'%s' is not a time such as 90, 5m or 2h.",
          String.valueOf(text));
      return Values.number(time.group(1)) * UNITS.getOrDefault(time.group(2), 1.0);
    }
  }
}
