package org.arraymend.model.support;

import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What the editors call the model's fields. */
public final class Labels {
  /** By the feature's name, where that does not spell its label. */
  private static final Map<String, String> IRREGULAR =
      Map.ofEntries(
          Map.entry("spacingY", "Row spacing"),
          Map.entry("weights", "Weights file"),
          Map.entry("steer", "Steering"),
          Map.entry("targetSll", "Target level"),
          Map.entry("maxEfficiencyLoss", "Maximum efficiency loss"),
          Map.entry("maxEirpLoss", "Maximum EIRP loss"),
          Map.entry("specSll", "Specified level"),
          Map.entry("specBeamwidth", "Specified beamwidth"),
          Map.entry("specEirpLoss", "Specified EIRP loss"),
          Map.entry("measured", "Measured field"),
          Map.entry("phi", "φ"));

  private Labels() {}

  /** Such as "Phase bits" for {@code phaseBits}. */
  public static String of(EStructuralFeature feature) {
    String words = feature.getName().replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT);
    return IRREGULAR.getOrDefault(
        feature.getName(), Character.toUpperCase(words.charAt(0)) + words.substring(1));
  }
}
