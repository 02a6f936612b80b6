/** The directions on which an array is judged, and the search for a pattern's peaks among them. */
@NullMarked
package org.arraymend.core.sky;

import org.jspecify.annotations.NullMarked;
