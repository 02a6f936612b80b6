/** Feeds mutated files to every reader. */
@NullMarked
package org.arraymend.tests.fuzz;

import org.jspecify.annotations.NullMarked;
