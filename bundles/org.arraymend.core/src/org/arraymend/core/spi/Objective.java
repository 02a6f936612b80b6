package org.arraymend.core.spi;

/** A cost for heuristics, contributed to {@code org.arraymend.engine.objectives}. */
public interface Objective extends Contribution {}
