package org.arraymend.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Starts the product. Unlike Equinox's own launcher it reads none of the user's arguments, writes
 * nothing to the installation or the home folder, and loads only the bundles that are needed.
 */
public final class Launcher {
  private final Path home = Path.of(System.getProperty("arraymend.home")).toAbsolutePath();
  private final Mode mode;
  private final List<String> plugins = new ArrayList<>();
  private final ScratchFolder storage;

  private Launcher(Mode mode, ScratchFolder storage) throws IOException {
    this.mode = mode;
    this.storage = storage;
    String[] names = home.resolve("plugins").toFile().list();
    if (names == null) {
      throw new IOException(home.resolve("plugins") + " cannot be read.");
    }
    Arrays.stream(names).filter(mode::needs).sorted().forEach(plugins::add);
  }

  /**
   * The first argument is {@code command} or {@code workbench}, followed by the user's; or {@code
   * prepare}, which saves the resolved framework for later commands. The system property {@code
   * arraymend.home} is the installation's folder.
   */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.US);
    Mode mode = arguments[0].equals("workbench") ? Mode.WORKBENCH : Mode.COMMAND;
    int status = 1;
    try (var storage = new ScratchFolder()) {
      var launcher = new Launcher(mode, storage);
      status =
          arguments[0].equals("prepare")
              ? launcher.prepare()
              : launcher.run(Arrays.copyOfRange(arguments, 1, arguments.length));
    } catch (IOException | BundleException e) {
      System.err.println("error: ArrayMend cannot start: " + e.getMessage());
    } catch (Exception e) {
      e.printStackTrace();
    }
    // System.exit would have Equinox save a state that nobody reads.
    Runtime.getRuntime().halt(status);
  }

  private int run(String[] arguments) throws Exception {
    if (Files.isDirectory(savedState())) {
      storage.fillFrom(savedState());
    }
    startFramework();
    Object result = EclipseStarter.run(arguments);
    if (mode == Mode.WORKBENCH) {
      EclipseStarter.shutdown();
    }
    return result instanceof Integer status ? status : 0;
  }

  private int prepare() throws Exception {
    startFramework();
    EclipseStarter.shutdown();
    storage.saveAs(savedState());
    return 0;
  }

  /** Named after the bundles, their place and the system, so that each has a state of its own. */
  private Path savedState() {
    String system = System.getProperty("java.version") + " " + System.getProperty("os.version");
    int identity = List.of(home.toString(), plugins, system).hashCode();
    return home.resolve("lib").resolve("state-" + Integer.toHexString(identity));
  }

  private void startFramework() throws Exception {
    Map<String, String> settings = new HashMap<>(mode.settings());
    // Equinox cuts this path short at a '#', and only uses it as the base of others.
    settings.put("osgi.install.area", locationOf(home.getRoot()));
    settings.put("osgi.configuration.area", locationOf(storage.path()));
    settings.put("osgi.user.area", "@none");
    // Which bundles activate on first use is decided in install.
    settings.put("osgi.compatibility.eagerStart.LazyActivation", "false");
    if (VectorModule.load()) {
      settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, VectorModule.NAME);
    }
    EclipseStarter.setInitialProperties(settings);
    BundleContext framework = EclipseStarter.startup(new String[0], null);
    if (framework.getBundles().length == 1) {
      install(framework);
    } else if (Arrays.stream(framework.getBundles()).anyMatch(Launcher::isUnresolved)) {
      // Equinox drops the saved wiring when Java offers other modules than when it was saved.
      resolveAll(framework);
    }
    for (String name : mode.eagerBundles()) {
      for (Bundle bundle : framework.getBundles()) {
        if (name.equals(bundle.getSymbolicName())) {
          bundle.start(Bundle.START_TRANSIENT);
        }
      }
    }
  }

  private void install(BundleContext framework) throws BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (String name : plugins) {
      Path file = home.resolve("plugins").resolve(name);
      bundles.add(framework.installBundle("reference:" + locationOf(file)));
    }
    resolveAll(framework);
    for (Bundle bundle : bundles) {
      String policy = bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY);
      boolean lazy = policy != null && policy.startsWith(Constants.ACTIVATION_LAZY);
      if (lazy && mode.activatesOnUse(bundle.getSymbolicName()) && !isUnresolved(bundle)) {
        bundle.start(Bundle.START_ACTIVATION_POLICY);
      }
    }
  }

  private static boolean isUnresolved(Bundle bundle) {
    return bundle.getState() == Bundle.INSTALLED;
  }

  private static void resolveAll(BundleContext framework) {
    framework
        .getBundle()
        .adapt(FrameworkWiring.class)
        .resolveBundles(List.of(framework.getBundles()));
  }

  private static String locationOf(Path path) {
    return path.toFile().toURI().toString();
  }
}
