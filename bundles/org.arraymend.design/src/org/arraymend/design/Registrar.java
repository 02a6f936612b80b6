package org.arraymend.design;

import org.eclipse.core.runtime.Platform;

/** Registers the viewpoint. Only Sirius creates it, when its registry of viewpoints starts. */
public final class Registrar {
  public Registrar() throws ReflectiveOperationException {
    Class<?> registry =
        Platform.getBundle("org.eclipse.sirius")
            .loadClass("org.eclipse.sirius.business.api.componentization.ViewpointRegistry");
    registry
        .getMethod("registerFromPlugin", String.class)
        .invoke(
            registry.getMethod("getInstance").invoke(null),
            "org.arraymend.design/description/arraymend.odesign");
  }
}
