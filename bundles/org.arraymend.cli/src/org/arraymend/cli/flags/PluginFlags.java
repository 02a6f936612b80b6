package org.arraymend.cli.flags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.PluginFolders;
import picocli.CommandLine.Option;

/** Where labs' plug-ins are. */
@HelpSection(HelpSection.Heading.METHOD)
public final class PluginFlags {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A folder of plug-in jars, besides the installation's dropins folder.")
  private List<Path> folders = new ArrayList<>();

  /** Loads the plug-ins, and warns of each that fails. */
  public Catalog catalog(Session session) {
    Values.naming("--plugins", () -> PluginFolders.install(folders)).forEach(session::warn);
    Catalog catalog = Catalog.installed();
    catalog.problems().forEach(session::warn);
    return catalog;
  }
}
