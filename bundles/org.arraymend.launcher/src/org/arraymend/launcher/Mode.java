package org.arraymend.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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

  private static final Pattern HEADLESS = Pattern.compile(String.join("|", headlessBundles()));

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

  private static List<String> headlessBundles() {
    try (InputStream list = Mode.class.getResourceAsStream("headless-bundles.txt")) {
      String text = new String(requireNonNull(list).readAllBytes(), UTF_8);
      return text.lines().filter(line -> !line.startsWith("#")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
