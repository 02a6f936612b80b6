/**
 * The directions on which an array is evaluated, and the search for a pattern's peaks among them.
 */
@NullMarked
package org.arraymend.core.sky;

import org.jspecify.annotations.NullMarked;
