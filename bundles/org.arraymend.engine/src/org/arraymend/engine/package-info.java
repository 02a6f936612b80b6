/** Runs one job: finds the region, calls the optimizer, measures its weights and adds the bound. */
@NullMarked
package org.arraymend.engine;

import org.jspecify.annotations.NullMarked;
