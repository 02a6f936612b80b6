/**
 * Antenna arrays and their far fields. Positions are in wavelengths, and elements are indexed from
 * 0.
 */
@NullMarked
package org.arraymend.core.array;

import org.jspecify.annotations.NullMarked;
