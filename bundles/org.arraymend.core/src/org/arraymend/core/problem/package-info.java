/** A damaged array with its constraints, and the figures that are measured on it. */
@NullMarked
package org.arraymend.core.problem;

import org.jspecify.annotations.NullMarked;
