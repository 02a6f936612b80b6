/** Turns a study's array, excitation and scenarios into the core's values. */
@NullMarked
package org.arraymend.study.array;

import org.jspecify.annotations.NullMarked;
