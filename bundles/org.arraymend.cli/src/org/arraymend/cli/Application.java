package org.arraymend.cli;

import static java.util.Objects.requireNonNull;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.jspecify.annotations.Nullable;

/** The command line as an Equinox application. */
public final class Application implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) {
    Object given = requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
    // Without this, Equinox adds its own message to a status other than 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return OwnProcess.run((String[]) given);
  }

  @Override
  public void stop() {
    // The framework outlives the command.
  }
}
