package org.arraymend.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.formats.layout.LayoutTable;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.Unit;

/**
 * An array's elements as a file lists them.
 *
 * @param layout in wavelengths, in the file's own order
 * @param failed the elements that the file marks as failed, from 0
 * @param names one for each element, or none
 * @param scale as it was given, with the file's own frequency if none was
 * @param subarrays the elements of each, from 0, in the order of their numbers; or none
 * @param weights those that the file lists beside the positions, not normalised
 * @param namesUnit whether the file says what unit its positions are in
 * @param rotated whether the file turns its elements, which a shared element pattern cannot follow
 */
public record LayoutFile(
    Layout layout,
    List<Integer> failed,
    List<String> names,
    Scale scale,
    List<List<Integer>> subarrays,
    Optional<Weights> weights,
    boolean namesUnit,
    boolean rotated) {

  /**
   * What turns lengths into wavelengths.
   *
   * @param waveSpeed in metres a second
   * @param unit of positions that name none; if empty, metres with a frequency, and else
   *     wavelengths
   */
  public record Scale(OptionalDouble frequencyHz, double waveSpeed, Optional<Unit> unit) {
    /** For light, with no unit given. */
    public static Scale of(OptionalDouble frequencyHz) {
      return new Scale(frequencyHz, Frequency.SPEED_OF_LIGHT, Optional.empty());
    }

    /** Needs a frequency. */
    public double wavelengthMetres() {
      return waveSpeed / frequencyHz.orElseThrow();
    }
  }

  /** Positions, failures and names alone, for light. */
  public LayoutFile(
      Layout layout, List<Integer> failed, List<String> names, OptionalDouble frequencyHz) {
    this(layout, failed, names, Scale.of(frequencyHz), List.of(), Optional.empty(), false, false);
  }

  /** An array that comes from no file. */
  public static LayoutFile of(Layout layout, Scale scale) {
    return new LayoutFile(
        layout, List.of(), List.of(), scale, List.of(), Optional.empty(), false, false);
  }

  /** For light, with positions that name no unit in metres if there is a frequency. */
  public static LayoutFile read(Path path, OptionalDouble frequencyHz, Consumer<String> notes) {
    return read(path, Scale.of(frequencyHz), notes);
  }

  /**
   * Reads a table, HFSS's index of elements in any of its forms, or acoular's list of microphones.
   *
   * @param notes takes a sentence for each thing that the user should know
   */
  public static LayoutFile read(Path path, Scale given, Consumer<String> notes) {
    var positions = new LayoutTable(TextFile.read(path), given, notes);
    return new LayoutFile(
        positions.layout(),
        positions.failed(),
        positions.names(),
        positions.scale(),
        positions.subarrays(),
        positions.weights(),
        positions.namesUnit(),
        positions.rotated());
  }

  /** The one that was given, or else the one that the file states. */
  public OptionalDouble frequencyHz() {
    return scale.frequencyHz();
  }
}
