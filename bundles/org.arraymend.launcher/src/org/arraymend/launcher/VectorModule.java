package org.arraymend.launcher;

/**
 * Switches on the JDK's Vector API. The flag {@code --add-modules} would do it too, but prints a
 * warning at every start and keeps the JVM from using its archived module graph.
 */
final class VectorModule {
  static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /**
   * Loads the module the way the JDK loads its own late modules, which needs {@code --add-exports
   * java.base/jdk.internal.module=ALL-UNNAMED}.
   *
   * @return whether it is there now; without it, the kernels take their plain path
   */
  static boolean load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
