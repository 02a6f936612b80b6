package org.arraymend.cli.flags;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.LIMITS_SPEC__ATTENUATOR_RANGE;
import static org.arraymend.model.ModelPackage.Literals.LIMITS_SPEC__ATTENUATOR_STEP;
import static org.arraymend.model.ModelPackage.Literals.TOLERANCE_SPEC__AMPLITUDE_ERROR;
import static org.arraymend.model.ModelPackage.Literals.TOLERANCE_SPEC__PHASE_ERROR;

import org.arraymend.model.ControlMode;
import org.arraymend.model.LimitsSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.ToleranceSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the hardware can do, how exactly, and what a correction may cost. */
@HelpSection(HelpSection.Heading.HARDWARE)
final class HardwareFlags {
  @Option(
      names = "--control",
      paramLabel = "NAME",
      description = "What may change: complex (default), amplitude or phase.")
  private String control = "complex";

  @Option(names = "--symmetric", description = "Switch off each dead element's mirror too.")
  private boolean symmetric;

  @Option(
      names = "--max-efficiency-loss",
      paramLabel = "DB",
      description = "Under the damaged array's |F|²/Σ|w|². Default: 3. 'none' lifts the limit.")
  private @Nullable String maxEfficiencyLoss;

  @Option(
      names = "--max-eirp-loss",
      paramLabel = "DB",
      description = "Under the healthy array's EIRP. Default: none.")
  private @Nullable String maxEirpLoss;

  @Option(names = "--phase-bits", paramLabel = "N", description = "The phase shifters' bits.")
  private @Nullable Integer phaseBits;

  @Option(
      names = "--attenuator",
      paramLabel = "STEP:RANGE",
      description = "The attenuators' step and range in dB, such as 0.5:31.5.")
  private @Nullable String attenuator;

  @Option(
      names = "--amplitude-bits",
      paramLabel = "N",
      description =
          "The bits of a gain code that is linear in amplitude, in place of --attenuator.")
  private @Nullable Integer amplitudeBits;

  @Option(
      names = "--amplitude-error",
      paramLabel = "DB",
      description = "Show the levels' spread under this rms amplitude error.")
  private @Nullable Double amplitudeError;

  @Option(
      names = "--phase-error",
      paramLabel = "DEG",
      description = "Show the levels' spread under this rms phase error.")
  private @Nullable Double phaseError;

  @Option(names = "--trials", paramLabel = "N", description = "Arrays drawn for it. Default: 500.")
  private @Nullable Integer trials;

  void addTo(StudyDraft draft) {
    addLimits(draft);
    if (amplitudeError != null || phaseError != null) {
      addTolerances(draft);
    } else {
      require(trials == null, "--trials needs --amplitude-error or --phase-error.");
    }
  }

  private void addLimits(StudyDraft draft) {
    LimitsSpec limits = ModelFactory.eINSTANCE.createLimitsSpec();
    limits.setControl(Values.naming("--control", () -> Values.choice(control, ControlMode.class)));
    limits.setSymmetric(symmetric);
    if (maxEfficiencyLoss instanceof String text) {
      limits.setMaxEfficiencyLoss(Values.naming("--max-efficiency-loss", () -> loss(text)));
    }
    if (maxEirpLoss instanceof String text) {
      limits.setMaxEirpLoss(Values.naming("--max-eirp-loss", () -> loss(text)));
    }
    limits.setAmplitudeBits(amplitudeBits);
    limits.setPhaseBits(phaseBits);
    if (attenuator instanceof String text) {
      Values.check("--attenuator", () -> setAttenuator(limits, text));
    }
    if (limits.eClass().getEAllAttributes().stream().anyMatch(limits::eIsSet)) {
      draft.study().setLimits(limits);
      draft.blame(limits, LIMITS_SPEC__ATTENUATOR_STEP, "--attenuator");
      draft.blame(limits, LIMITS_SPEC__ATTENUATOR_RANGE, "--attenuator");
    }
  }

  private void addTolerances(StudyDraft draft) {
    ToleranceSpec tolerances = ModelFactory.eINSTANCE.createToleranceSpec();
    tolerances.setAmplitudeError(amplitudeError == null ? 0 : amplitudeError);
    tolerances.setPhaseError(phaseError == null ? 0 : phaseError);
    if (trials instanceof Integer count) {
      tolerances.setTrials(count);
    }
    draft.study().setTolerances(tolerances);
    draft.blame(tolerances, TOLERANCE_SPEC__AMPLITUDE_ERROR, "--amplitude-error");
    draft.blame(tolerances, TOLERANCE_SPEC__PHASE_ERROR, "--phase-error");
  }

  private static double loss(String text) {
    return text.strip().matches("(?i)none|inf|infinity")
        ? Double.POSITIVE_INFINITY
        : Values.number(text);
  }

  private static void setAttenuator(LimitsSpec limits, String text) {
    String[] parts = text.split(":", -1);
    require(parts.length == 2, "'%s' is not a step:range in dB, such as 0.5:31.5.", text);
    limits.setAttenuatorStep(Values.number(parts[0]));
    limits.setAttenuatorRange(Values.number(parts[1]));
  }
}
