package org.arraymend.core.problem;

/**
 * What the healthy array puts in its steering direction.
 *
 * @since 1.1
 */
public enum BeamKind {
  /** A peak. */
  SUM,
  /** A null between two lobes that lie along a line, or along a flat array's u axis. */
  DIFFERENCE_X,
  /** The same along a flat array's v axis. */
  DIFFERENCE_Y
}
