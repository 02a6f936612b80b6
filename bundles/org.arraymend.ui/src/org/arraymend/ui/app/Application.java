package org.arraymend.ui.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.catalog.PluginFolders;
import org.arraymend.ui.common.Palette;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** Starts the workbench, with no question asked. */
public final class Application implements IApplication {
  private static final int BAD_INPUT = 2;
  private static final int MOST_SPARES = 20;

  @Override
  public Object start(@Nullable IApplicationContext context) {
    Object given = requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
    try {
      Arguments arguments = Arguments.parse(given instanceof String[] a ? List.of(a) : List.of());
      if (arguments.help()) {
        System.out.print(Arguments.USAGE);
        return EXIT_OK;
      }
      return run(arguments);
    } catch (InvalidInputException e) {
      System.err.println("arraymend ide: " + e.getMessage());
      // Without this, the launcher adds its own account of the exit status.
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
      return BAD_INPUT;
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }

  private static Object run(Arguments arguments) {
    Display display = openDisplay();
    Location workspace = Platform.getInstanceLocation();
    try {
      if (!workspace.isSet()) {
        choose(workspace, arguments);
      }
      List<String> notices = new ArrayList<>(PluginFolders.install(arguments.pluginFolders()));
      followTheSystemsTheme();
      PlatformUI.createAndRunWorkbench(display, new Advisor(arguments.files(), notices));
      return EXIT_OK;
    } finally {
      display.dispose();
      workspace.release();
    }
  }

  /** The system draws the controls, so the frames around them must be as light or as dark. */
  private static void followTheSystemsTheme() {
    InstanceScope.INSTANCE
        .getNode("org.eclipse.e4.ui.css.swt.theme")
        .put("themeid", "org.arraymend.ui.theme" + (Palette.DARK ? ".dark" : ""));
  }

  private static Display openDisplay() {
    try {
      URL compact =
          FileLocator.toFileURL(FrameworkUtil.getBundle(Application.class).getEntry("css/gtk.css"));
      System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", compact.getPath());
      return PlatformUI.createDisplay();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (SWTError | UnsatisfiedLinkError e) {
      throw new InvalidInputException(
          "The workbench needs a graphical display (on Linux, DISPLAY and GTK 3): "
              + e.getMessage());
    }
  }

  /** A second window on the default workspace gets a spare one, so that it opens all the same. */
  private static void choose(Location location, Arguments arguments) {
    Path usual = Path.of(System.getProperty("user.home"), "ArrayMend");
    Path wanted = arguments.workspace().orElse(usual);
    int spares = arguments.workspace().isPresent() ? 0 : MOST_SPARES;
    for (int spare = 0; spare <= spares; spare++) {
      Path folder = spare == 0 ? wanted : usual.resolveSibling("ArrayMend-" + (spare + 1));
      try {
        if (location.set(org.eclipse.core.runtime.URIUtil.toURL(folder.toUri()), true)) {
          return;
        }
      } catch (IOException e) {
        throw new InvalidInputException(
            "The workspace " + folder + " cannot be written to: choose another with --workspace.");
      }
    }
    throw new InvalidInputException(
        "The workspace " + wanted + " is in use: choose another with --workspace.");
  }
}
