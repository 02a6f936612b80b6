/**
 * Searches for hardware that makes the problem non-convex: held amplitudes, and weights on a grid.
 */
@NullMarked
package org.arraymend.optimizers.convex.hardware;

import org.jspecify.annotations.NullMarked;
