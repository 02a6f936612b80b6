package org.arraymend.cli.flags;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.cli.session.ConsoleMonitor;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.model.OptimizerTask;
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

  /** Loads the plug-ins; call it once. */
  public Runner runner(Session session) {
    Catalog catalog = plugins.catalog(session);
    return Values.naming("--threads", () -> new Runner(catalog, threads));
  }

  /** Puts the time limit into the task, so that a saved study keeps it. */
  public void applyTo(OptimizerTask task) {
    task.setTimeLimit(Double.isFinite(limitSeconds) ? Double.valueOf(limitSeconds) : null);
  }

  /** Starts the time limit's clock. From now on, an interrupt asks the work to stop. */
  public Monitor monitor(Session session) {
    long start = System.nanoTime();
    return new ConsoleMonitor(
        session, limitSeconds, quiet, () -> (System.nanoTime() - start) / 1e9);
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
