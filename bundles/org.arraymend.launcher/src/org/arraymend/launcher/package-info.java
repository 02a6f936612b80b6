/** Starts Equinox. These classes run on the class path, beside the framework and not inside it. */
@NullMarked
package org.arraymend.launcher;

import org.jspecify.annotations.NullMarked;
