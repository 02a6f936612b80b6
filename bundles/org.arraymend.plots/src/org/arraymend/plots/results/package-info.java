/** The plots of weights, and of each kind of task. */
@NullMarked
package org.arraymend.plots.results;

import org.jspecify.annotations.NullMarked;
