/** Turns a study's goals, masks, nulls and limits into the core's values. */
@NullMarked
package org.arraymend.study.goal;

import org.jspecify.annotations.NullMarked;
