package org.arraymend.report;

/** What results say of the program that made them. */
public final class Product {
  /** The release, as in the bundles' manifests. */
  public static final String VERSION = "1.1.0";

  private Product() {}
}
