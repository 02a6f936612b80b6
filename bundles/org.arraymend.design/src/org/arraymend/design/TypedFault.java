package org.arraymend.design;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.model.FaultKind;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.study.file.Values;

/** Reads a partial fault from a cell: in the cell's own words, or in short. */
final class TypedFault {
  private static final String NUMBER = "[-+−]?[\\d.,]+(?:e[-+]?\\d+)?";
  private static final Pattern WORDS =
      Pattern.compile(
          ("(?:stuck\\s*(?:at)?\\s*)?(?:(?<both>#)\\s*[@∠]\\s*(?<at>#)\\s*°?"
                  + "|(?:phase|@)\\s*(?<phase>#)\\s*°?"
                  + "|amplitude\\s*(?<amplitude>#))"
                  + "|down\\s*(?:by)?\\s*(?<loss>#)\\s*(?:db)?"
                  + "|(?:gain)?\\s*(?<gain>#)\\s*db")
              .replace("#", NUMBER));

  private TypedFault() {}

  /** A fault without elements, from text in lower case; empty if the text names none. */
  static Optional<FaultSpec> parse(String typed) {
    Matcher words = WORDS.matcher(typed);
    if (!words.matches()) {
      return Optional.empty();
    }
    FaultSpec fault = ModelFactory.eINSTANCE.createFaultSpec();
    if (words.group("both") != null) {
      fault.setKind(FaultKind.STUCK);
      fault.setAmplitude(amplitude(words.group("both")));
      fault.setPhase(Values.number(words.group("at"), "The phase"));
    } else if (words.group("phase") != null) {
      fault.setKind(FaultKind.STUCK_PHASE);
      fault.setPhase(Values.number(words.group("phase"), "The phase"));
    } else if (words.group("amplitude") != null) {
      fault.setKind(FaultKind.STUCK_AMPLITUDE);
      fault.setAmplitude(amplitude(words.group("amplitude")));
    } else {
      double gain =
          words.group("gain") == null
              ? -Values.number(words.group("loss"), "The loss")
              : Values.number(words.group("gain"), "The gain");
      require(gain < 0, "A reduced gain is negative, as in -3 dB or down by 3 dB.");
      fault.setKind(FaultKind.REDUCED_GAIN);
      fault.setGain(gain);
    }
    return Optional.of(fault);
  }

  private static double amplitude(String text) {
    double amplitude = Values.number(text, "The amplitude");
    require(amplitude >= 0 && amplitude <= 1, "A stuck amplitude is from 0 to 1, not %s.", text);
    return amplitude;
  }
}
