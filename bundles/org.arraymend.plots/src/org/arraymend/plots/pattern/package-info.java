/** Patterns on a cut, over u and v and in three dimensions, with their limits. */
@NullMarked
package org.arraymend.plots.pattern;

import org.jspecify.annotations.NullMarked;
