package org.arraymend.sweep;

/**
 * What a sweep adds to a job.
 *
 * @param cases which failures to cover
 * @param specification what a good case meets
 * @param lookupTable whether to keep the corrected weights of every case
 */
public record SweepSpec(Cases cases, Specification specification, boolean lookupTable) {}
