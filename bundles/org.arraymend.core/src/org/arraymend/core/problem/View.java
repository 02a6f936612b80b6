package org.arraymend.core.problem;

/**
 * The array at one frequency of a band.
 *
 * @param frequencyRatio that frequency over the design frequency
 * @param problem the same faults, hardware and requirements there, with no band. It takes the same
 *     weights, and its steering direction is where the healthy beam has squinted to
 * @param isPrincipal whether all directions are evaluated here. The views between the principal
 *     ones evaluate only narrow limits, such as nulls, through which the pattern slides
 * @since 1.1
 */
public record View(double frequencyRatio, Problem problem, boolean isPrincipal) {}
