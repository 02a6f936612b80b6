package org.arraymend.acceptance;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arraymend.cli.Main;

/**
 * A user at a prompt, in some folder. A command is a line that is split at its spaces, followed by
 * any arguments that must stay whole.
 */
public final class Terminal {
  private final Path folder;
  private final List<String> launcher;
  private final Map<String, String> environment;

  /** With the built product's launcher. */
  public Terminal(Path folder) {
    this(
        folder,
        List.of(Folders.HOME.resolve("arraymend").toString()),
        Map.of("JAVA_HOME", System.getProperty("java.home")));
  }

  private Terminal(Path folder, List<String> launcher, Map<String, String> environment) {
    this.folder = folder;
    this.launcher = launcher;
    this.environment = environment;
  }

  /** With these words in place of the launcher. */
  public Terminal launcher(String... words) {
    return new Terminal(folder, List.of(words), environment);
  }

  /** With an environment variable. */
  public Terminal with(String name, String value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(name, value);
    return new Terminal(folder, launcher, more);
  }

  /** Runs the real product, in a process of its own. */
  public Outcome run(String line, Object... more) {
    try (Running running = start(line, more)) {
      return running.finish();
    }
  }

  /** Starts the real product, and does not wait. */
  public Running start(String line, Object... more) {
    var command =
        new ProcessBuilder(Stream.concat(launcher.stream(), words(line, more)).toList())
            .directory(folder.toFile());
    command.environment().putAll(environment);
    return new Running(command);
  }

  /** Runs a POSIX shell script, which ends at its first failing command. */
  public Outcome shell(String script) {
    return launcher("sh", "-ec").run("", script);
  }

  /** Runs the same command line in this JVM, without launcher and Equinox: many times faster. */
  public Outcome call(String line, Object... more) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status = Main.run(folder, out, err, words(line, more).toArray(String[]::new));
    return new Outcome(status, out.toString(), err.toString());
  }

  /** Writes a file in the folder. */
  public void write(String name, String text) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a file in the folder. */
  public String read(String name) {
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<String> words(String line, Object... more) {
    return Stream.concat(
        Stream.of(line.split(" ")).filter(word -> !word.isEmpty()),
        Stream.of(more).map(String::valueOf));
  }
}
