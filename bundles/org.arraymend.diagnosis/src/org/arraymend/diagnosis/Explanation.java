package org.arraymend.diagnosis;

import java.util.BitSet;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/** A set of faults, fitted to the evidence. */
interface Explanation {
  static Explanation of(Evidence evidence, List<Suspect> suspects) {
    return evidence.hasPhase()
        ? FieldFit.of(evidence, suspects)
        : new MagnitudeFit(evidence, suspects);
  }

  /** With their fitted gains. */
  List<Suspect> suspects();

  /** In nats: lower is likelier. */
  double cost();

  /** The measurement less the fit. */
  double[] residual();

  /** Offers each fault that could be added, with an estimate of the cost that it would bring. */
  void offerFaults(ObjDoubleConsumer<Suspect> taker);

  Explanation with(Suspect suspect);

  /** The faulty elements. */
  default BitSet elements() {
    var elements = new BitSet();
    suspects().forEach(suspect -> elements.set(suspect.index()));
    return elements;
  }
}
