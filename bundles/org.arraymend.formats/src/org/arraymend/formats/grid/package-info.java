/** Smooth interpolation of complex values on a cut or on the sphere. Knows nothing of files. */
@NullMarked
package org.arraymend.formats.grid;

import org.jspecify.annotations.NullMarked;
