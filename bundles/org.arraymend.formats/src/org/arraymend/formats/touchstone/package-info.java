/** S-parameters from Touchstone files. */
@NullMarked
package org.arraymend.formats.touchstone;

import org.jspecify.annotations.NullMarked;
