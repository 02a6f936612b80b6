package org.arraymend.cli.session;

import com.google.gson.JsonElement;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arraymend.report.Json;
import org.arraymend.report.TextTable;

/** One call of the command line. Results go to standard output, all else to standard error. */
public final class Session {
  private static final String ERASE_LINE = "\r\033[K";

  private final List<String> arguments;
  private final Path directory;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean onTerminal;
  private final Set<String> warned = new HashSet<>();
  private boolean statusShown;
  private volatile boolean stoppable;
  private volatile boolean stopRequested;

  /** {@code onTerminal} says that a person watches standard error, so a line may be redrawn. */
  public Session(
      List<String> arguments,
      Path directory,
      PrintWriter out,
      PrintWriter err,
      boolean onTerminal) {
    this.arguments = List.copyOf(arguments);
    this.directory = directory;
    this.out = out;
    this.err = err;
    this.onTerminal = onTerminal;
  }

  /** As typed, from the command's name on. */
  public List<String> arguments() {
    return arguments;
  }

  /** Where relative paths start; the empty path in a real process. */
  public Path directory() {
    return directory;
  }

  /** The folder that --out names, even where the other arguments make no sense. */
  public Optional<Path> resultsFolder() {
    for (int k = 0; k < arguments.size(); k++) {
      String[] parts = arguments.get(k).split("=", 2);
      if (parts[0].equals("--out") && (parts.length > 1 || k + 1 < arguments.size())) {
        try {
          return Optional.of(directory.resolve(parts.length > 1 ? parts[1] : arguments.get(k + 1)));
        } catch (InvalidPathException e) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  /** The script that starts this installation, for other machines to call. */
  public String launcher() {
    return System.getProperty("arraymend.launcher", "arraymend");
  }

  /** A line for a POSIX shell that repeats this call. */
  public String commandLine() {
    return arguments.stream()
        .map(Session::quoted)
        .collect(Collectors.joining(" ", "arraymend ", ""));
  }

  /** One word for a POSIX shell, quoted where it needs it. */
  public static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Writes a result to standard output as it is. */
  public synchronized void print(String text) {
    eraseStatus();
    out.print(text);
    out.flush();
  }

  public void printJson(JsonElement document) {
    print(Json.text(document));
  }

  /** Writes one line to standard error. */
  public synchronized void note(String line) {
    eraseStatus();
    err.print(TextTable.printable(line) + "\n");
    err.flush();
  }

  /** Gives a warning, once however often it is raised. */
  public synchronized void warn(String sentence) {
    if (warned.add(sentence)) {
      note("warning: " + sentence);
    }
  }

  public void error(String sentence) {
    note("error: " + sentence);
  }

  /** Whether any output was lost, as on a full disk. */
  public boolean outputFailed() {
    return out.checkError();
  }

  /**
   * Asks the work to end with its best result so far.
   *
   * @return false where nothing listens, or it was asked before: the process should end at once
   */
  public boolean requestStop() {
    if (!stoppable || stopRequested) {
      return false;
    }
    stopRequested = true;
    note("Stopping with the best result so far. Interrupt again to quit at once.");
    return true;
  }

  void listenForStop() {
    stoppable = true;
  }

  /** Whether an interrupt has asked the work to end. */
  public boolean stopRequested() {
    return stopRequested;
  }

  boolean onTerminal() {
    return onTerminal;
  }

  /** Shows progress: in place on a terminal, and as a line of its own in a log. */
  synchronized void status(String line) {
    if (onTerminal) {
      err.print(ERASE_LINE + TextTable.printable(line));
      err.flush();
      statusShown = true;
    } else {
      note(line);
    }
  }

  private void eraseStatus() {
    if (statusShown) {
      err.print(ERASE_LINE);
      err.flush();
      statusShown = false;
    }
  }
}
