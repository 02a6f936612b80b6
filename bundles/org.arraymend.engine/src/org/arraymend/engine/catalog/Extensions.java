package org.arraymend.engine.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import org.arraymend.core.spi.Contribution;
import org.arraymend.core.spi.Objective;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Taper;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Reads the three extension points. */
final class Extensions {
  private static final String POINT_PREFIX = "org.arraymend.engine.";

  private final Map<String, String> versions = new HashMap<>();
  private final List<String> problems = new ArrayList<>();

  private Extensions() {}

  static Catalog read() {
    var reader = new Extensions();
    Bundle self = FrameworkUtil.getBundle(RegistryFactory.class);
    IExtensionRegistry registry = self == null ? reader.ofClassPath() : reader.ofEquinox(self);
    return new Catalog(
        reader.entries(registry, "optimizer", Optimizer.class),
        reader.entries(registry, "taper", Taper.class),
        reader.entries(registry, "objective", Objective.class),
        reader.problems);
  }

  private <T extends Contribution> List<Entry<T>> entries(
      IExtensionRegistry registry, String kind, Class<T> type) {
    IConfigurationElement[] elements =
        registry.getConfigurationElementsFor(POINT_PREFIX + kind + "s");
    // Ours come first, so that a plug-in cannot take an id on which the bound depends.
    Arrays.sort(
        elements,
        Comparator.comparing((IConfigurationElement e) -> !Entry.isBuiltIn(pluginOf(e)))
            .thenComparing(Extensions::pluginOf));
    List<Entry<T>> entries = new ArrayList<>();
    for (IConfigurationElement element : elements) {
      String id = element.getAttribute("id");
      String plugin = pluginOf(element);
      if (id == null || !id.matches("[a-z0-9][a-z0-9._-]*")) {
        problems.add(
            "Plug-in %s has a contribution to '%ss' that is skipped: its id must be lower-case letters, digits, '-', '_' or '.'."
                .formatted(plugin, kind));
      } else {
        String version = versions.getOrDefault(plugin, "unknown");
        entries.add(
            new Entry<>(
                kind,
                id,
                plugin,
                version,
                () -> type.cast(element.createExecutableExtension("class"))));
      }
    }
    return entries;
  }

  private IExtensionRegistry ofEquinox(Bundle any) {
    for (Bundle bundle : any.getBundleContext().getBundles()) {
      versions.put(bundle.getSymbolicName(), bundle.getVersion().toString());
    }
    return RegistryFactory.getRegistry();
  }

  private IExtensionRegistry ofClassPath() {
    Object token = new Object();
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, token, token);
    try {
      for (URL url :
          Collections.list(Extensions.class.getClassLoader().getResources("plugin.xml"))) {
        String root = url.toString().replaceFirst("plugin\\.xml$", "");
        Attributes headers = headersOf(root);
        String plugin = String.valueOf(headers.getValue("Bundle-SymbolicName")).split(";")[0];
        if (!plugin.startsWith("org.eclipse.")) {
          versions.put(plugin, String.valueOf(headers.getValue("Bundle-Version")));
          try (InputStream xml = url.openStream()) {
            registry.addContribution(
                xml,
                ContributorFactorySimple.createContributor(plugin),
                false,
                plugin,
                null,
                token);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return registry;
  }

  private static Attributes headersOf(String root) throws IOException {
    try (InputStream in = URI.create(root + "META-INF/MANIFEST.MF").toURL().openStream()) {
      return new Manifest(in).getMainAttributes();
    }
  }

  private static String pluginOf(IConfigurationElement element) {
    return element.getContributor().getName();
  }
}
