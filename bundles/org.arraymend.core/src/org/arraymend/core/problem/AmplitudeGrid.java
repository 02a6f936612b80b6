package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Optional;

/**
 * The amplitudes that a channel can be set to, by code: an attenuator's steps in dB, or a gain code
 * k of 0 to 2ᴺ − 1 that gives k/(2ᴺ − 1).
 *
 * @since 1.1
 */
public final class AmplitudeGrid {
  private final Quantization attenuator;
  private final int bits;

  private AmplitudeGrid(Quantization attenuator, int bits) {
    this.attenuator = attenuator;
    this.bits = bits;
  }

  static Optional<AmplitudeGrid> of(Quantization grid, int bits) {
    require(bits >= 0 && bits <= 16, "A gain code has 1 to 16 bits, not %d.", bits);
    require(
        bits == 0 || !grid.hasAmplitudeSteps(),
        "Amplitudes are set by an attenuator's steps or by amplitude bits: give one of the two.");
    return bits > 0 || grid.hasAmplitudeSteps()
        ? Optional.of(new AmplitudeGrid(grid, bits))
        : Optional.empty();
  }

  /** Whether the amplitude rises in proportion to the code. An attenuator's falls with it. */
  public boolean isLinear() {
    return bits > 0;
  }

  /** The greatest code; the least is 0. */
  public int lastCode() {
    return isLinear() ? (1 << bits) - 1 : attenuator.lastAttenuatorCode();
  }

  /** From 0 to 1. */
  public double amplitudeOf(int code) {
    return isLinear() ? (double) code / lastCode() : attenuator.amplitudeOf(code);
  }

  /** The code nearest to an amplitude. */
  public int codeOf(double amplitude) {
    return isLinear()
        ? Math.clamp(Math.round(amplitude * lastCode()), 0, lastCode())
        : attenuator.attenuatorCode(amplitude);
  }
}
