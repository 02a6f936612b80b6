package org.arraymend.engine;

import static org.arraymend.engine.Shortfalls.sentence;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.Decibels;
import org.arraymend.core.problem.Figures;

/** What a user should know about a correction, though it misses nothing that was asked for. */
final class Cautions {
  private static final double OFF_PEAK_DB = 0.1;
  private static final double BACKED_OFF_DB = 1;

  private Cautions() {}

  static List<String> of(Job job, State damaged, Correction correction) {
    List<String> cautions = new ArrayList<>();
    Figures figures = correction.state().figures();
    double lossDb = figures.scanLossDb().orElse(0);
    if (lossDb > OFF_PEAK_DB) {
      cautions.add(
          sentence(
              "The corrected beam peaks at %s, %.2f dB above the steering direction.",
              figures.peak().orElseThrow(), lossDb));
    }
    double riseDb =
        figures.maskDb().orElse(Double.NaN) - damaged.figures().maskDb().orElse(Double.NaN);
    // Nulls are bought with the mask, so there a rise is no surprise.
    if (riseDb > Shortfalls.TOLERANCE_DB && job.problem().nulls().isEmpty()) {
      cautions.add(
          sentence("These weights leave the mask %.2f dB higher than no correction.", riseDb));
    }
    double backOffDb = -Decibels.ofField(correction.state().weights().largestAmplitude());
    if (backOffDb > BACKED_OFF_DB) {
      cautions.add(
          sentence(
              "To match a stuck amplitude, every element stays at least %.1f dB under full drive:"
                  + " limit the EIRP loss to keep more power.",
              backOffDb));
    }
    if (job.method().evaluations().isPresent()
        && correction.evaluations() == 0
        && !correction.stoppedEarly()) {
      cautions.add(
          sentence(
              "'%s' counts no evaluations, so the budget has no effect.",
              job.method().optimizer()));
    }
    return cautions;
  }
}
