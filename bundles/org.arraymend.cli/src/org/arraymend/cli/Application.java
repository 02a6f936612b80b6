package org.arraymend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.arraymend.cli.session.Session;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.jspecify.annotations.Nullable;
import sun.misc.Signal;

/** The command line as an Equinox application, on the process's own streams and signals. */
public final class Application implements IApplication {
  /** A shell reports a process that signal N ended as this plus N. */
  private static final int SIGNAL_STATUS = 128;

  @Override
  public Object start(@Nullable IApplicationContext context) {
    var arguments =
        (String[])
            Objects.requireNonNull(context)
                .getArguments()
                .get(IApplicationContext.APPLICATION_ARGS);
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
    // Without this, Equinox adds its own message to a status other than 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return Main.run(session);
  }

  @Override
  public void stop() {
    // The framework outlives the command.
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
