package org.arraymend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.arraymend.cli.session.Session;
import sun.misc.Signal;

/** A command that has the process to itself, with its streams and signals. */
public final class OwnProcess {
  /** A shell reports a process that signal N ended as this plus N. */
  private static final int SIGNAL_STATUS = 128;

  private OwnProcess() {}

  /** Returns the exit status. The launcher calls this by name where it starts no Equinox. */
  public static int run(String[] arguments) {
    var session =
        new Session(
            List.of(arguments),
            Path.of(""),
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            Boolean.getBoolean("arraymend.terminal"));
    // What a plug-in prints must not end up inside a JSON document.
    System.setOut(System.err);
    for (String name : List.of("INT", "TERM")) {
      Signal.handle(new Signal(name), signal -> interrupt(session, signal));
    }
    return Main.run(session);
  }

  private static void interrupt(Session session, Signal signal) {
    if (!session.requestStop()) {
      System.exit(SIGNAL_STATUS + signal.getNumber());
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, UTF_8);
  }
}
