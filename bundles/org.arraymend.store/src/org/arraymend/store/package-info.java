/** Writes files so that none is torn, mixed with another run's, or lost. */
@NullMarked
package org.arraymend.store;

import org.jspecify.annotations.NullMarked;
