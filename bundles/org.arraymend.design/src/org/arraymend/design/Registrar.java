package org.arraymend.design;

/** Registers the viewpoint. Only Sirius creates it, when its registry of viewpoints starts. */
public final class Registrar {
  public Registrar() {
    SiriusApi.register("org.arraymend.design/description/arraymend.odesign");
  }
}
