package org.arraymend.diagnosis;

import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;

/**
 * What one working channel does to its setting, relative to the other channels.
 *
 * @param index of its element, from 0
 * @param gain its field over its healthy field
 * @param uncertainty the root mean square error of that complex number
 */
public record ChannelGain(int index, Complex gain, double uncertainty) {
  public double gainDb() {
    return Decibels.ofField(gain.abs());
  }

  /** One standard deviation of the gain. */
  public double uncertaintyDb() {
    return 20 / Math.log(10) * relativeDeviation();
  }

  /** One standard deviation of the phase. */
  public double uncertaintyDeg() {
    return Math.toDegrees(relativeDeviation());
  }

  /** Half of the error's power lies along the gain, and half across it. */
  private double relativeDeviation() {
    return uncertainty / Math.sqrt(2) / gain.abs();
  }
}
