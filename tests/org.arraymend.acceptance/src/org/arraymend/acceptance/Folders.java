package org.arraymend.acceptance;

import java.nio.file.Path;

/** Where the build has put things. */
public final class Folders {
  /** The checkout. */
  public static final Path ROOT = Path.of(System.getProperty("arraymend.root"));

  /** The built product, with its launcher. */
  public static final Path HOME = Path.of(System.getProperty("product.home"));

  private Folders() {}
}
