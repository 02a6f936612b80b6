package org.arraymend.engine.catalog;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.spi.Contribution;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;
import org.jspecify.annotations.Nullable;

/** One installed contribution. Its class is loaded on first use. */
public final class Entry<T extends Contribution> {
  private static final Pattern BUILT_IN =
      Pattern.compile("org\\.arraymend\\.(optimizers\\..*|tapers|objectives)");

  private final String kind;
  private final String id;
  private final String plugin;
  private final String version;
  private final Callable<T> factory;
  private final boolean builtIn;
  private @Nullable T instance;

  /** {@code kind} is "optimizer", "taper" or "objective"; {@code plugin} is the bundle's name. */
  public Entry(String kind, String id, String plugin, String version, Callable<T> factory) {
    this.kind = kind;
    this.id = id;
    this.plugin = plugin;
    this.version = version;
    this.factory = factory;
    builtIn = isBuiltIn(plugin);
  }

  static boolean isBuiltIn(String plugin) {
    return BUILT_IN.matcher(plugin).matches();
  }

  public String kind() {
    return kind;
  }

  public String id() {
    return id;
  }

  public String plugin() {
    return plugin;
  }

  /** The plug-in's version. */
  public String version() {
    return version;
  }

  /** The version without its qualifier, the fourth part, which every build changes. */
  public String release() {
    return version.replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1");
  }

  /** Whether it ships with ArrayMend. */
  public boolean isBuiltIn() {
    return builtIn;
  }

  public String description() {
    return call(contribution -> contribution.description());
  }

  public List<Setting> settings() {
    return call(contribution -> List.copyOf(contribution.settings()));
  }

  /** Checks users' values against the declared settings, and fills in the defaults. */
  public Settings settings(Map<String, String> given) {
    List<Setting> declared = settings();
    List<String> names = declared.stream().map(Setting::name).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw new InvalidInputException(
            "The %s '%s' has no setting '%s'%s"
                .formatted(kind, id, name, Spelling.advice(name, names)));
      }
    }
    return Settings.of(declared, given);
  }

  /** Calls the contribution. What it throws, other than a refusal, is blamed on it by name. */
  public <R> R call(Function<T, R> use) {
    return builtIn ? blamed(use) : PluginCalls.tracked(this, () -> blamed(use));
  }

  /**
   * Like {@link #call(Function)}, for long work. A third-party plug-in that goes on after a stop,
   * or calls {@code System.exit}, is left behind with a {@link PluginException}.
   *
   * @param stop whether the work has been told to stop
   * @param helper a contribution that the work may call in turn, such as its objective
   */
  public <R> R call(Function<T, R> use, BooleanSupplier stop, Entry<?> helper) {
    List<Entry<?>> thirdParty =
        Stream.<Entry<?>>of(this, helper).filter(entry -> !entry.builtIn).toList();
    return thirdParty.isEmpty()
        ? call(use)
        : PluginCalls.supervised(thirdParty, stop, () -> call(use));
  }

  private <R> R blamed(Function<T, R> use) {
    try {
      return use.apply(load());
    } catch (InvalidInputException | InfeasibleException | PluginException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      if (builtIn) {
        throw e;
      }
      unload();
      throw new PluginException(this, e);
    } catch (Exception | Error e) {
      throw new PluginException(this, e);
    }
  }

  /** Frees whatever the instance has gathered. */
  private synchronized void unload() {
    instance = null;
  }

  private synchronized T load() {
    @Nullable T known = instance;
    if (known != null) {
      return known;
    }
    try {
      T created = factory.call();
      instance = created;
      return created;
    } catch (Exception | LinkageError e) {
      var failure = new PluginException(this, "could not be loaded: " + rootOf(e));
      failure.initCause(e);
      throw failure;
    }
  }

  private static Throwable rootOf(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return cause == null ? thrown : rootOf(cause);
  }
}
