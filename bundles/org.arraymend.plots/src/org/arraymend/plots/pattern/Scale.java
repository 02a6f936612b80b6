package org.arraymend.plots.pattern;

/** What a pattern's levels are relative to. */
public enum Scale {
  /** Each pattern's own field in the steering direction, or a difference beam's higher lobe. */
  OWN_BEAM("Relative to each beam", "Level", "dB"),
  /** An isotropic radiator of the same power. */
  DIRECTIVITY("Directivity, in dBi", "Directivity", "dBi"),
  /** The healthy array's beam, with both at full drive, so that a loss of EIRP shows. */
  FULL_DRIVE("EIRP, relative to healthy", "EIRP against healthy", "dB");

  private final String label;
  private final String quantity;
  private final String unit;

  Scale(String label, String quantity, String unit) {
    this.label = label;
    this.quantity = quantity;
    this.unit = unit;
  }

  /** For a list of choices. */
  public String label() {
    return label;
  }

  public String unit() {
    return unit;
  }

  /** For an axis, with the unit. */
  public String axisLabel() {
    return quantity + " (" + unit + ")";
  }
}
