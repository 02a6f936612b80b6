/**
 * What the columns of a table mean for an array: elements, lengths, frequencies and complex values.
 */
@NullMarked
package org.arraymend.formats.columns;

import org.jspecify.annotations.NullMarked;
