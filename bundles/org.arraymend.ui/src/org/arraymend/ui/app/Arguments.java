package org.arraymend.ui.app;

import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * What follows {@code arraymend ide}.
 *
 * @param files studies to open
 * @param pluginFolders where labs' bundles are
 * @param workspace the folder of projects and settings, if not the default
 * @param help whether only the usage is wanted
 */
record Arguments(
    List<Path> files, List<Path> pluginFolders, Optional<Path> workspace, boolean help) {
  static final String USAGE =
      """
      Usage: arraymend ide [--workspace DIR] [--plugins DIR]... [FILE]...
      Opens the workbench, with these studies in it.
        --workspace DIR   Where projects and window settings are kept (default: ~/ArrayMend).
        --plugins DIR     Load the plug-ins in this folder too.
      """;

  /** An option with one dash belongs to Eclipse, and is passed over with its value. */
  static Arguments parse(List<String> words) {
    Deque<String> rest = new ArrayDeque<>(words);
    List<Path> files = new ArrayList<>();
    List<Path> plugins = new ArrayList<>();
    Optional<Path> workspace = Optional.empty();
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (word.startsWith("--") && word.contains("=")) {
        rest.push(word.substring(word.indexOf('=') + 1));
        word = word.substring(0, word.indexOf('='));
      }
      switch (word) {
        case "--help", "-h" -> {
          return new Arguments(List.of(), List.of(), Optional.empty(), true);
        }
        case "--workspace" -> workspace = Optional.of(folderAfter(word, rest));
        case "--plugins" -> plugins.add(folderAfter(word, rest));
        default -> takeOther(word, rest, files);
      }
    }
    return new Arguments(files, plugins, workspace, false);
  }

  private static Path folderAfter(String option, Deque<String> rest) {
    require(!rest.isEmpty(), "%s needs a folder.", option);
    return Path.of(rest.remove()).toAbsolutePath().normalize();
  }

  private static void takeOther(String word, Deque<String> rest, List<Path> files) {
    require(!word.startsWith("--"), "There is no option %s: see --help.", word);
    if (!word.startsWith("-")) {
      require(Files.isRegularFile(Path.of(word)), "There is no file %s.", word);
      files.add(Path.of(word).toAbsolutePath().normalize());
    } else if (!rest.isEmpty() && !rest.element().matches("-.*|.*\\.study")) {
      rest.remove();
    }
  }
}
