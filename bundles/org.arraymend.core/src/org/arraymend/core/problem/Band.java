package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

import java.util.function.DoubleFunction;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;

/**
 * The frequencies over which one set of weights must hold. The region and the nulls keep their
 * angles, and the region follows a squint.
 *
 * @param fromHz the lowest
 * @param toHz the highest
 * @param designHz the one at which the problem's own array is given, and its phases are set
 * @param steeredByDelay whether the healthy steering is a true time delay, so that the beam does
 *     not squint. A correction's own phases are the same at every frequency either way
 * @param arrayAtHz the array at a frequency: its positions in that frequency's wavelengths, as
 *     {@link #scaled} gives them, with its element patterns and coupling there
 * @since 1.1
 */
public record Band(
    double fromHz,
    double toHz,
    double designHz,
    boolean steeredByDelay,
    DoubleFunction<AntennaArray> arrayAtHz) {
  /** The widest band, as its highest frequency over its lowest. */
  public static final double MAX_RATIO = 10;

  /** Refuses a band that is empty or too wide, or that misses the design frequency. */
  public Band {
    require(fromHz > 0 && toHz > fromHz, "A band runs from a lower frequency to a higher one.");
    require(
        toHz <= MAX_RATIO * fromHz,
        "The band spans a ratio of %.1f, and the limit is %.0f.",
        toHz / fromHz,
        MAX_RATIO);
    require(
        designHz >= fromHz && designHz <= toHz, "The design frequency must lie within the band.");
  }

  /** The same elements in the wavelengths of a frequency that is so many times higher. */
  public static Layout scaled(Layout layout, double ratio) {
    return Layout.of(layout.positions().stream().map(p -> p.times(ratio)).toList());
  }
}
