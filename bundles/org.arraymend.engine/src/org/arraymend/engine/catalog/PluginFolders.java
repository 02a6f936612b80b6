package org.arraymend.engine.catalog;

import static org.arraymend.core.InvalidInputException.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.arraymend.core.InvalidInputException;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** Loads labs' bundles into the running product. */
public final class PluginFolders {
  private static final String IN_PLACE = "reference:file:";

  private final BundleContext context;
  private final List<String> problems = new ArrayList<>();

  private PluginFolders(BundleContext context) {
    this.context = context;
  }

  /**
   * Installs the jars in these folders and in the installation's {@code dropins}. Call it before
   * {@link Catalog#installed}. They last as long as the framework's configuration area, which the
   * launcher makes anew for each process.
   *
   * @return a sentence for each jar that could not be loaded; the others are loaded all the same
   */
  public static List<String> install(List<Path> folders) {
    Stream<Path> dropins =
        Stream.ofNullable(System.getProperty("arraymend.dropins"))
            .map(Path::of)
            .filter(Files::isDirectory);
    List<Path> jars =
        Stream.concat(folders.stream(), dropins)
            .flatMap(folder -> jarsIn(folder).stream())
            .distinct()
            .toList();
    if (jars.isEmpty()) {
      return List.of();
    }
    Bundle registry = FrameworkUtil.getBundle(RegistryFactory.class);
    if (registry == null) {
      throw new InvalidInputException("Outside the product, plug-ins go on the class path.");
    }
    var loader = new PluginFolders(registry.getBundleContext());
    Map<Path, Bundle> bundles = new LinkedHashMap<>();
    jars.forEach(jar -> loader.add(jar, bundles));
    // Only now, since one may need another.
    bundles.forEach(loader::start);
    return List.copyOf(loader.problems);
  }

  private static List<Path> jarsIn(Path folder) {
    require(Files.isDirectory(folder), "The plug-in folder %s does not exist.", folder);
    try (Stream<Path> files = Files.list(folder.toRealPath())) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InvalidInputException("The plug-in folder " + folder + " cannot be read.");
    }
  }

  private void add(Path jar, Map<Path, Bundle> bundles) {
    try (var archive = new JarFile(jar.toFile())) {
      Manifest manifest = archive.getManifest();
      String name =
          manifest == null ? null : manifest.getMainAttributes().getValue("Bundle-SymbolicName");
      if (name == null) {
        report(jar, "its manifest has no Bundle-SymbolicName");
      } else if (archive.getEntry("plugin.xml") != null
          && !name.replace(" ", "").contains("singleton:=true")) {
        report(jar, "its Bundle-SymbolicName needs ';singleton:=true' for its plugin.xml to count");
      } else {
        bundles.put(jar, context.installBundle(IN_PLACE + jar));
      }
    } catch (IOException e) {
      report(jar, "it is not a readable jar");
    } catch (BundleException e) {
      report(jar, reasonOf(e));
    }
  }

  private void start(Path jar, Bundle bundle) {
    try {
      bundle.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      report(jar, reasonOf(e));
      uninstall(jar, bundle);
      return;
    }
    if (bundle.getEntry("plugin.xml") != null
        && RegistryFactory.getRegistry()
                .getExtensions(ContributorFactoryOSGi.createContributor(bundle))
                .length
            == 0) {
      report(jar, "its plugin.xml is malformed or holds no extension");
    }
  }

  private void uninstall(Path jar, Bundle bundle) {
    try {
      bundle.uninstall();
    } catch (BundleException e) {
      report(jar, reasonOf(e));
    }
  }

  private static String reasonOf(BundleException e) {
    Throwable cause = e.getCause();
    String text = e.getMessage() + (cause == null ? "" : " " + cause);
    return text.strip().replaceAll("\\s+", " ").replaceFirst("\\.$", "");
  }

  private void report(Path jar, String reason) {
    problems.add("The plug-in " + jar + " is skipped: " + reason + ".");
  }
}
