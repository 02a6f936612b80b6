package org.arraymend.diagnosis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.Fault;
import org.arraymend.report.FaultText;
import org.arraymend.report.Numbers;
import org.arraymend.report.TextTable;

/** A diagnosis for people, with elements numbered from 1. */
public final class DiagnosisText {
  private DiagnosisText() {}

  /** The whole text but the doubts, which belong on standard error. */
  public static String of(Diagnosis diagnosis) {
    String headline =
        Numbers.count(diagnosis.elements(), "element")
            + (diagnosis.isNear() ? ", measured at " : ", measured in ")
            + samples(diagnosis)
            + (diagnosis.hasPhase() ? " with phase" : " without phase");
    return headline
        + "\n\n"
        + (diagnosis.findings().isEmpty() ? "" : findings(diagnosis) + "\n")
        + notes(diagnosis);
  }

  /** Such as "48 directions". */
  public static String samples(Diagnosis diagnosis) {
    return Numbers.count(diagnosis.samples(), diagnosis.isNear() ? "probe position" : "direction");
  }

  /** A row for each faulty element, under headings. */
  public static TextTable findings(Diagnosis diagnosis) {
    var table = new TextTable("Element", "Fault", "Gain (dB)", "Phase (°)", "").leftColumns(2);
    for (Finding finding : diagnosis.findings()) {
      boolean dead = finding.fault().kind() == Fault.Kind.DEAD;
      table.row(
          Integer.toString(finding.fault().index() + 1),
          dead ? "dead" : FaultText.state(finding.fault()),
          dead ? "" : Numbers.fixed(Decibels.ofField(finding.gain().abs()), 1),
          dead ? "" : Numbers.fixed(finding.gain().phaseDeg(), 1),
          finding.certain() ? "" : "in doubt");
    }
    return table;
  }

  /** The answer, the residual and the verdict: a label and a phrase in each row. */
  public static TextTable notes(Diagnosis diagnosis) {
    var table = new TextTable().leftColumns(2);
    table.row("Failed", diagnosis.faulty().isEmpty() ? "none" : Doubts.ranges(diagnosis.faulty()));
    diagnosis.alternatives().forEach(elements -> table.row("Or", Doubts.listed(elements)));
    if (!diagnosis.knownDead().isEmpty()) {
      table.row("Flagged", Doubts.listed(diagnosis.knownDead()) + ", taken as dead");
    }
    Vector3 offset = diagnosis.offset();
    if (offset.length() > 0) {
      String parts =
          DoubleStream.of(offset.x(), offset.y(), offset.z())
              .mapToObj(Numbers::figure)
              .collect(Collectors.joining(", "));
      table.row(
          "Offset", "the array stood (" + parts + ") wavelengths from the origin of the phase");
    }
    String residual = Numbers.fixed(diagnosis.residualDb(), 1) + " dB of the measured power";
    String without = " (" + Numbers.fixed(diagnosis.healthyResidualDb(), 1) + " dB without them)";
    table.row("Residual", diagnosis.findings().isEmpty() ? residual : residual + without);
    table.row("Channels", channels(diagnosis.calibration()));
    return table.row(
        "Verdict",
        diagnosis.isConclusive() ? "conclusive" : "inconclusive: the data cannot decide");
  }

  private static String channels(Calibration calibration) {
    if (!calibration.isKnown()) {
      return "not estimated: " + calibration.obstacle();
    }
    List<ChannelGain> all = calibration.channels();
    return Numbers.fixed(rms(all, ChannelGain::gainDb), 2)
        + " dB and "
        + Numbers.fixed(rms(all, channel -> channel.gain().phaseDeg()), 1)
        + "° rms, known to ±"
        + Numbers.fixed(rms(all, ChannelGain::uncertaintyDb), 2)
        + " dB and ±"
        + Numbers.fixed(rms(all, ChannelGain::uncertaintyDeg), 1)
        + "°";
  }

  private static double rms(List<ChannelGain> channels, ToDoubleFunction<ChannelGain> value) {
    return Math.sqrt(channels.stream().mapToDouble(value).map(v -> v * v).average().orElseThrow());
  }
}
