/** Limits on a pattern that vary with direction: tables, regulators' envelopes, a healthy beam. */
@NullMarked
package org.arraymend.core.mask;

import org.jspecify.annotations.NullMarked;
