/** Measured fields against positions and direction cosines. */
@NullMarked
package org.arraymend.formats.measured;

import org.jspecify.annotations.NullMarked;
