package org.arraymend.engine;

import static org.arraymend.core.problem.Requirement.TOLERANCE_DB;
import static org.arraymend.engine.Shortfalls.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Decibels;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;

/** What a user should know about a correction, though it misses nothing that was asked for. */
final class Cautions {
  private static final double OFF_PEAK_DB = 0.1;
  private static final double HIDDEN_LOBE_DB = 0.5;
  private static final double BACKED_OFF_DB = 1;
  private static final double DEAR_EIRP_DB = 3;

  private final Job job;
  private final Figures before;
  private final Figures after;
  private final List<String> sentences = new ArrayList<>();

  private Cautions(Job job, Figures before, Figures after) {
    this.job = job;
    this.before = before;
    this.after = after;
  }

  static List<String> of(Job job, State damaged, Correction correction) {
    var cautions = new Cautions(job, damaged.figures(), correction.state().figures());
    if (correction.state().weights().equals(damaged.weights())) {
      return List.of();
    }
    cautions.checkPointing();
    cautions.checkLevels();
    cautions.checkPower(correction.state().weights().largestAmplitude());
    cautions.checkBudget(correction);
    return cautions.sentences;
  }

  private void checkPointing() {
    double lossDb = after.scanLossDb().orElse(0);
    if (lossDb > OFF_PEAK_DB && !isShaped()) {
      say(
          "The corrected beam peaks at %s, %.2f dB above the steering direction.",
          after.peak().orElseThrow(), lossDb);
    }
  }

  private void checkLevels() {
    Problem problem = job.problem();
    double riseDb = difference(after.sllDb(), before.sllDb());
    boolean searched = !job.goal().holdsRegion() && problem.specifiedMask().isEmpty();
    if (searched && riseDb > TOLERANCE_DB) {
      say(
          "These weights leave the sidelobes %.2f dB higher than no correction%s.",
          riseDb, cause());
    }
    double maskRiseDb = difference(after.maskDb(), before.maskDb());
    // Nulls are bought with the mask, so there a rise is no surprise.
    if (job.goal().holdsRegion()
        && job.goal().gain().isEmpty()
        && problem.specifiedMask().isEmpty()
        && maskRiseDb > TOLERANCE_DB
        && problem.nulls().isEmpty()) {
      say("These weights leave the mask %.2f dB higher than no correction.", maskRiseDb);
    }
    if (difference(after.sllDb(), after.maskDb()) > HIDDEN_LOBE_DB && !isShaped()) {
      say(
          "A sidelobe of %.2f dB lies inside the main-lobe region, where the mask does not see it.",
          after.sllDb().orElseThrow());
    }
  }

  /** What rules out the damaged weights, as the end of a sentence. */
  private String cause() {
    Problem problem = job.problem();
    return problem.requirements().stream()
        .filter(r -> !r.isGoal() && r.excessDb(problem, problem.damagedWeights()) > TOLERANCE_DB)
        .map(Requirement::name)
        .findFirst()
        .or(() -> Optional.of("the hardware's grid").filter(words -> problem.isQuantized()))
        .or(() -> Optional.of("the symmetry").filter(words -> problem.limits().symmetric()))
        .or(() -> Optional.of("pointing the beam").filter(words -> job.goal().restores()))
        .map(words -> ": " + words + " forces it")
        .orElse(", which the goal allows");
  }

  private boolean isShaped() {
    return job.problem().features().contains(Feature.SHAPED_BEAM);
  }

  private void checkPower(double largestAmplitude) {
    double backOffDb = -Decibels.ofField(largestAmplitude);
    double costDb = difference(before.eirpDb(), after.eirpDb());
    if (backOffDb > BACKED_OFF_DB) {
      say(
          "To match a stuck amplitude, every element stays at least %.1f dB under full drive:"
              + " limit the EIRP loss to keep more power.",
          backOffDb);
    } else if (costDb > DEAR_EIRP_DB && narrowsTheBeam()) {
      say(
          "The narrowest region is narrower than the healthy beam, and costs %.1f dB of EIRP:"
              + " limit that loss to keep more power.",
          costDb);
    }
  }

  private boolean narrowsTheBeam() {
    return job.goal().minimizes(Goal.Minimize.WIDTH)
        && job.problem().region().widthDeg() < job.problem().healthy().region().widthDeg();
  }

  private void checkBudget(Correction correction) {
    if (job.method().evaluations().isPresent()
        && correction.evaluations() == 0
        && !correction.stoppedEarly()) {
      say("'%s' counts no evaluations, so the budget has no effect.", job.method().optimizer());
    }
  }

  private void say(String format, Object... arguments) {
    sentences.add(sentence(format, arguments));
  }

  /** NaN, which passes no threshold, where a figure does not exist. */
  private static double difference(OptionalDouble one, OptionalDouble other) {
    return one.orElse(Double.NaN) - other.orElse(Double.NaN);
  }
}
