/** Checks that an optimizer keeps the promises on which comparisons and sweeps rely. */
@NullMarked
package org.arraymend.engine.conformance;

import org.jspecify.annotations.NullMarked;
