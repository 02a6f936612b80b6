package org.arraymend.launcher;

import java.util.Locale;

/**
 * Runs a command on a plain class path, for when no lab's plug-in is to be loaded. That spares the
 * start of Equinox, and lets Java's start-up cache hold every class already linked.
 */
public final class PlainLauncher {
  private PlainLauncher() {}

  /** The arguments are the user's. */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    Locale.setDefault(Locale.US);
    VectorModule.load();
    Object status =
        Class.forName("org.arraymend.cli.OwnProcess")
            .getMethod("run", String[].class)
            .invoke(null, (Object) arguments);
    System.exit((Integer) status);
  }
}
