package org.arraymend.core.spi;

/**
 * The most gain among the weights whose {@code Problem.levelDb} reaches a level. The solution's
 * {@link Bound} is then a value of that gain which no such weights pass, in dB relative to the
 * healthy array.
 *
 * @param gain which gain counts
 * @param levelDb the level to reach
 * @since 1.1
 */
public record GainAim(Gain gain, double levelDb) {
  /** What is maximised. */
  public enum Gain {
    /** {@code efficiencyDb}. */
    EFFICIENCY,
    /** {@code eirpDb}. */
    EIRP,
    /** Their sum, which has no bound. */
    BOTH
  }
}
