/** Loads, saves and validates studies, and turns their tasks into the engine's jobs. */
@NullMarked
package org.arraymend.study;

import org.jspecify.annotations.NullMarked;
