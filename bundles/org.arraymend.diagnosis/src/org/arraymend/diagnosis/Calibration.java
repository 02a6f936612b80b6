package org.arraymend.diagnosis;

import java.util.Arrays;
import java.util.List;
import org.arraymend.report.Numbers;

/**
 * The gain and phase of each channel that has no fault, or why the samples do not give them.
 *
 * @param channels in the order of their elements; empty where the samples do not allow
 * @param obstacle a clause that says why there are none; otherwise empty
 */
public record Calibration(List<ChannelGain> channels, String obstacle) {
  static Calibration of(List<ChannelGain> channels) {
    return new Calibration(List.copyOf(channels), "");
  }

  static Calibration unknown(String obstacle) {
    return new Calibration(List.of(), obstacle);
  }

  public boolean isKnown() {
    return !channels.isEmpty();
  }

  /**
   * The table that {@code --calibration} reads. A faulty or unexcited element gets 0 dB and 0°: its
   * fault already says what it radiates, which must not count twice.
   */
  public String csv(int elements) {
    String[] rows = new String[elements];
    Arrays.setAll(rows, n -> (n + 1) + ",0,0");
    for (ChannelGain channel : channels) {
      rows[channel.index()] =
          String.join(
              ",",
              Integer.toString(channel.index() + 1),
              Numbers.fixed(channel.gainDb(), 3),
              Numbers.fixed(channel.gain().phaseDeg(), 2));
    }
    return "element,gain_db,phase_deg\n" + String.join("\n", rows) + "\n";
  }
}
