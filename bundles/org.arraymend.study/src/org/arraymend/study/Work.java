package org.arraymend.study;

import java.util.List;
import org.arraymend.compare.ComparisonSpec;
import org.arraymend.sweep.SweepSpec;

/** What a task does with its job. */
public sealed interface Work {
  /** Measures it as it is. */
  record Analyse() implements Work {}

  /** Corrects it. */
  record Correct() implements Work {}

  /** Corrects it at each beamwidth, in degrees; with none given, at the default ones. */
  record TradeOff(List<Double> widthsDeg) implements Work {}

  /** Gives it to several optimizers. The job's own is the first of them. */
  record Compare(ComparisonSpec spec) implements Work {}

  /** Corrects it under many further failures. */
  record Sweep(SweepSpec spec) implements Work {}
}
