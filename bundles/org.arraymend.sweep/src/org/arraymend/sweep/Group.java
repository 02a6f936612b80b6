package org.arraymend.sweep;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.arraymend.sweep.CaseResult.Status;

/** The statistics of the cases at one failure rate, or of all in an exhaustive sweep. */
public final class Group {
  private final OptionalDouble rate;
  private final Map<Figure, Distribution> distributions = new EnumMap<>(Figure.class);
  private final long[] byStatus = new long[Status.values().length];
  private long cases;
  private long metBefore;
  private long metAfter;

  /** A figure whose distribution is kept. */
  public enum Figure {
    DAMAGED_MASK("damagedMaskDb", "Mask level, damaged (dB)", r -> r.damaged().maskDb()),
    CORRECTED_MASK("correctedMaskDb", "Mask level, corrected (dB)", r -> r.corrected().maskDb()),
    BOUND("boundDb", "Bound (dB)", CaseResult::boundDb),
    BEAMWIDTH(
        "beamwidthDeg",
        "Beamwidth (°)",
        r -> r.corrected().maskDb().stream().map(level -> r.beamwidthDeg()).findAny()),
    DAMAGED_EIRP("damagedEirpDb", "EIRP, damaged (dB)", r -> r.damaged().eirpDb()),
    CORRECTED_EIRP("correctedEirpDb", "EIRP, corrected (dB)", r -> r.corrected().eirpDb()),
    DAMAGED_SLL("damagedSllDb", "Sidelobe level, damaged (dB)", r -> r.damaged().sllDb()),
    CORRECTED_SLL("correctedSllDb", "Sidelobe level, corrected (dB)", r -> r.corrected().sllDb()),
    DAMAGED_MARGIN("damagedMarginDb", "Margin, damaged (dB)", r -> r.damaged().marginDb()),
    CORRECTED_MARGIN("correctedMarginDb", "Margin, corrected (dB)", r -> r.corrected().marginDb()),
    MARGIN_BOUND("marginBoundDb", "Bound on the margin (dB)", CaseResult::marginBoundDb);

    private final String key;
    private final String label;
    private final Function<CaseResult, OptionalDouble> value;

    Figure(String key, String label, Function<CaseResult, OptionalDouble> value) {
      this.key = key;
      this.label = label;
      this.value = value;
    }

    OptionalDouble of(CaseResult result) {
      return value.apply(result);
    }

    String key() {
      return key;
    }

    /** With its unit. */
    public String label() {
      return label;
    }
  }

  Group(OptionalDouble rate) {
    this.rate = rate;
  }

  void add(CaseResult result) {
    cases++;
    byStatus[result.status().ordinal()]++;
    metBefore += result.damaged().meetsSpecification() ? 1 : 0;
    metAfter += result.corrected().meetsSpecification() ? 1 : 0;
    for (Figure figure : Figure.values()) {
      distribution(figure).add(figure.value.apply(result));
    }
  }

  /** From 0 to 1; empty in an exhaustive sweep. */
  public OptionalDouble rate() {
    return rate;
  }

  public long cases() {
    return cases;
  }

  public long count(Status status) {
    return byStatus[status.ordinal()];
  }

  /** Over the cases that have the figure: an unsolved case has no corrected one. */
  public Distribution distribution(Figure figure) {
    return distributions.computeIfAbsent(figure, absent -> new Distribution());
  }

  /** The cases that meet the specification with the healthy weights left as they are. */
  public Share before() {
    return share(metBefore);
  }

  /** The cases that meet the specification once corrected. */
  public Share after() {
    return share(metAfter);
  }

  private Share share(long met) {
    return rate.isPresent() ? Share.ofSample(met, cases) : Share.ofAll(met, cases);
  }
}
