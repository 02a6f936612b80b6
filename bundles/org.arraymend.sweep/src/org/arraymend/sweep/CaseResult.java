package org.arraymend.sweep;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;

/**
 * What became of one case. Levels are in dB, as in the figures of a single correction.
 *
 * @param status how it ended
 * @param beamwidthDeg the width of the main-lobe region in which both states are measured
 * @param damaged before the correction
 * @param corrected after it
 * @param boundDb the level that no weights can get under
 * @param marginBoundDb under a mask, the margin that no weights pass
 * @param weights for the lookup table, with the settings of any subarrays after them
 * @param note what was missed or went wrong, and any warning; may be empty
 */
public record CaseResult(
    Status status,
    double beamwidthDeg,
    Levels damaged,
    Levels corrected,
    OptionalDouble boundDb,
    OptionalDouble marginBoundDb,
    Optional<Weights> weights,
    String note) {

  private static final String SEPARATOR = "\t";

  /** How a case ended. */
  public enum Status {
    /** The goal and every constraint are met. */
    OK,
    /** There are weights, but they miss the goal or a constraint. */
    MISSED,
    /** There are no weights. */
    UNSOLVED,
    /** A plug-in failed. */
    ERROR;

    /** As it stands in a table. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One state of the array.
   *
   * @param maskDb the highest level outside the region, relative to the steering direction
   * @param eirpDb the field in the steering direction, relative to the healthy array's
   * @param sllDb the highest sidelobe, wherever it lies
   * @param marginDb under a mask
   * @param meetsSpecification whether it meets that, and the job's nulls and limits
   */
  public record Levels(
      OptionalDouble maskDb,
      OptionalDouble eirpDb,
      OptionalDouble sllDb,
      OptionalDouble marginDb,
      boolean meetsSpecification) {
    static final Levels NONE =
        new Levels(
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            false);

    private String encoded() {
      return String.join(SEPARATOR, text(maskDb), text(eirpDb), meetsSpecification ? "1" : "0");
    }

    private static Levels decoded(String[] fields, int at, int laterAt) {
      return new Levels(
          number(fields[at]),
          number(fields[at + 1]),
          later(fields, laterAt),
          later(fields, laterAt + 1),
          fields[at + 2].equals("1"));
    }
  }

  /** Puts the note on one line. */
  public CaseResult {
    note = note.isEmpty() ? note : note.replaceAll("[\\s\\p{Cntrl}]+", " ");
  }

  CaseResult withWeights(Optional<Weights> other) {
    return new CaseResult(
        status, beamwidthDeg, damaged, corrected, boundDb, marginBoundDb, other, note);
  }

  /** One line that gives back every number exactly. */
  String encoded() {
    return String.join(
        SEPARATOR,
        status.name(),
        Double.toString(beamwidthDeg),
        damaged.encoded(),
        corrected.encoded(),
        text(boundDb),
        note,
        weights.map(CaseResult::text).orElse(""),
        text(damaged.sllDb),
        text(damaged.marginDb),
        text(corrected.sllDb),
        text(corrected.marginDb),
        text(marginBoundDb));
  }

  static CaseResult decoded(String line) {
    String[] fields = line.split(SEPARATOR, -1);
    return new CaseResult(
        Status.valueOf(fields[0]),
        Double.parseDouble(fields[1]),
        Levels.decoded(fields, 2, 11),
        Levels.decoded(fields, 5, 13),
        number(fields[8]),
        later(fields, 15),
        fields[10].isEmpty() ? Optional.empty() : Optional.of(weights(fields[10])),
        fields[9]);
  }

  /** A field that the records of format 1 end before. */
  private static OptionalDouble later(String[] fields, int at) {
    return at < fields.length ? number(fields[at]) : OptionalDouble.empty();
  }

  private static String text(OptionalDouble value) {
    return value.isPresent() ? Double.toString(value.getAsDouble()) : "";
  }

  private static OptionalDouble number(String text) {
    return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
  }

  private static String text(Weights weights) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * Double.BYTES * weights.size());
    for (int n = 0; n < weights.size(); n++) {
      bytes.putDouble(weights.get(n).re()).putDouble(weights.get(n).im());
    }
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  private static Weights weights(String text) {
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(text));
    return Weights.of(
        bytes.remaining() / (2 * Double.BYTES),
        n -> new Complex(bytes.getDouble(), bytes.getDouble()));
  }
}
