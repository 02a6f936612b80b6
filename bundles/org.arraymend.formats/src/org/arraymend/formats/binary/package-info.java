/** The binary formats of numpy and MATLAB. */
@NullMarked
package org.arraymend.formats.binary;

import org.jspecify.annotations.NullMarked;
