package org.arraymend.core.sky;

import org.arraymend.core.Vector3;

/**
 * A maximum of a pattern, refined between samples.
 *
 * @param direction a unit vector
 * @param power |F|² there, not normalised
 */
public record Peak(Vector3 direction, double power) {}
