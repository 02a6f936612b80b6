/** The formats of far fields, each read into samples. */
@NullMarked
package org.arraymend.formats.pattern;

import org.jspecify.annotations.NullMarked;
