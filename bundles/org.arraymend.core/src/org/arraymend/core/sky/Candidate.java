package org.arraymend.core.sky;

/**
 * A sample that stands no lower than its neighbours, and so lies near a peak.
 *
 * @param a its first coordinate on the piece that found it
 * @param b its second coordinate, where the piece has two
 * @param power |F|² at the sample
 */
record Candidate(double a, double b, double power) {}
