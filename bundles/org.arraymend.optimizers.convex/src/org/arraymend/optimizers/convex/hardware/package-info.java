/**
 * Searches for problems that are not convex: fixed amplitudes, settings on a grid, lower limits.
 */
@NullMarked
package org.arraymend.optimizers.convex.hardware;

import org.jspecify.annotations.NullMarked;
