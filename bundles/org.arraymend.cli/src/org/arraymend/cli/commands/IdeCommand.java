package org.arraymend.cli.commands;

import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.arraymend.cli.flags.Values;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.store.AtomicFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Checks the workbench's arguments. When they pass, the launcher script starts the workbench with
 * them, in a process that has the bundles for it.
 */
@Command(
    name = "ide",
    description = "Open the workbench: a study editor with pattern charts.",
    footer = {"  arraymend ide", "  arraymend ide repair.study", "  arraymend ide --sirius"})
public final class IdeCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "Studies to open.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "Where projects and the window's layout are kept. Default: ~/ArrayMend.")
  private @Nullable Path workspace;

  @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of plug-in jars.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--sirius",
      description =
          "With the Sirius diagrams and tables. A checkout builds them on first use."
              + " The default workspace is ~/ArrayMend-Sirius.")
  private boolean sirius;

  @Override
  public ExitStatus run(Session session) {
    files.forEach(file -> require(Files.isRegularFile(file), "There is no file %s.", file));
    plugins.forEach(dir -> require(Files.isDirectory(dir), "--plugins: %s is no folder.", dir));
    if (workspace instanceof Path folder) {
      Values.check("--workspace", () -> AtomicFiles.requireWritable(folder));
    }
    require(
        !sirius || hasSirius(),
        "This installation has no Sirius. In a checkout of ArrayMend, ./arraymend ide --sirius"
            + " builds one that has; docs/sirius.md has the other ways.");
    require(hasDisplay(), "The workbench needs a display, and DISPLAY is not set.");
    return ExitStatus.DONE;
  }

  private static boolean hasSirius() {
    String[] bundles = Path.of(System.getProperty("arraymend.home", ""), "plugins").toFile().list();
    return bundles != null
        && Stream.of(bundles).anyMatch(name -> name.startsWith("org.eclipse.sirius_"));
  }

  private static boolean hasDisplay() {
    return !System.getProperty("os.name").equals("Linux")
        || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .anyMatch(name -> !System.getenv().getOrDefault(name, "").isEmpty());
  }
}
