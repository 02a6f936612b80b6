package org.arraymend.core.problem;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;

/**
 * A limit on what a correction may cost, at the design frequency.
 *
 * @param isEirp whether it is on the EIRP, or else on the efficiency
 * @param lossDb the most that may be lost
 */
record LossLimit(boolean isEirp, double lossDb) implements Requirement {
  @Override
  public String name() {
    return Sentences.of("the %s loss limit of %.2f dB", figure(), lossDb);
  }

  @Override
  public String key() {
    return figure() + " loss " + lossDb;
  }

  @Override
  public double gainExcessDb(Problem problem, double referencePower, double weightPower) {
    double least =
        isEirp
            ? problem.leastField() * problem.leastField()
            : problem.leastEfficiency() * weightPower;
    return Decibels.ofPower(least / referencePower);
  }

  @Override
  public String shortfall(double excessDb) {
    return Sentences.of(
        "The %s loss is %.2f dB, over the limit of %.2f dB.", figure(), lossDb + excessDb, lossDb);
  }

  @Override
  public String remedy() {
    return isEirp ? "raise --max-eirp-loss" : "raise --max-efficiency-loss";
  }

  @Override
  public Optional<Problem> droppedFrom(Problem problem) {
    Limits limits = problem.limits();
    double none = Double.POSITIVE_INFINITY;
    return Optional.of(
        problem.withLimits(
            isEirp ? limits.withMaxEirpLossDb(none) : limits.withMaxEfficiencyLossDb(none)));
  }

  @Override
  public boolean isKeptBy(Problem problem, UnaryOperator<Vector3> reflection) {
    return true;
  }

  private String figure() {
    return isEirp ? "EIRP" : "efficiency";
  }
}
