package org.arraymend.launcher;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The two applications in the product, and what each needs of it. */
enum Mode {
  COMMAND(
      Map.of("eclipse.application", "org.arraymend.cli.app", "osgi.instance.area", "@none"),
      List.of(
          "org.eclipse.equinox.common",
          "org.eclipse.equinox.registry",
          "org.eclipse.equinox.app",
          "org.arraymend.cli")),
  WORKBENCH(
      Map.of("eclipse.product", "org.arraymend.ui.product", "osgi.instance.area", "@noDefault"),
      List.of(
          "org.apache.felix.scr",
          "org.eclipse.equinox.common",
          "org.eclipse.equinox.event",
          "org.eclipse.core.runtime",
          "org.arraymend.ui"));

  /** The framework itself and the ways to start it. */
  private static final Pattern OUTSIDE =
      Pattern.compile(
          "org.eclipse.osgi|org.arraymend.launcher"
              + "|org.eclipse.equinox.(launcher|simpleconfigurator)");

  /** Our bundles that open no window, what they require, and the libraries for labs' plug-ins. */
  private static final Pattern HEADLESS =
      Pattern.compile(
          "org.arraymend.(?!ui|design|model.edit).*"
              + "|org.eclipse.core.(runtime|jobs|contenttype)"
              + "|org.eclipse.equinox.(app|common|preferences|registry)"
              + "|org.eclipse.emf.(common|ecore|ecore.xmi)"
              + "|org.apache.felix.scr|org.osgi.(service.(component|prefs)|util.*)"
              + "|org.apache.commons.commons-(csv|io|codec)|com.google.gson|picocli"
              + "|org.hipparchus.*|org.jspecify.*|wrapped.(JTransforms|JLargeArrays)");

  private final Map<String, String> settings;
  private final List<String> eagerBundles;

  Mode(Map<String, String> settings, List<String> eagerBundles) {
    this.settings = settings;
    this.eagerBundles = eagerBundles;
  }

  /** Framework properties. */
  Map<String, String> settings() {
    return settings;
  }

  /** Started in this order. Ours is among them so that a missing requirement is named. */
  List<String> eagerBundles() {
    return eagerBundles;
  }

  /** A command runs EMF standalone: it has no use for the platform's preferences and jobs. */
  boolean activatesOnUse(String bundle) {
    return this == WORKBENCH || !bundle.startsWith("org.eclipse.");
  }

  /** Whether to install the entry of the plugins folder that has this name. */
  boolean needs(String fileName) {
    int version = fileName.indexOf('_');
    if (version < 0 || fileName.startsWith(".")) {
      return false;
    }
    String bundle = fileName.substring(0, version);
    return !OUTSIDE.matcher(bundle).matches()
        && (this == WORKBENCH || HEADLESS.matcher(bundle).matches());
  }
}
