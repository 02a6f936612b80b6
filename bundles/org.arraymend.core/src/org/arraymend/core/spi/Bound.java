package org.arraymend.core.spi;

/**
 * A level that no weights can get the mask under, proven by a dual solution.
 *
 * @param levelDb relative to the field in the steering direction
 * @param fromRelaxation whether the problem is not convex, so that the bound is that of an easier
 *     one, and no weights need reach it
 */
public record Bound(double levelDb, boolean fromRelaxation) {}
