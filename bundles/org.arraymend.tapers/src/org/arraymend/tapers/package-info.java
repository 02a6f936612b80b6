/** The built-in tapers. */
@NullMarked
package org.arraymend.tapers;

import org.jspecify.annotations.NullMarked;
