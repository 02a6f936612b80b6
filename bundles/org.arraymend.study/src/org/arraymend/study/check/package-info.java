/** Collects what is wrong with a study, and remembers the costly steps that found it sound. */
@NullMarked
package org.arraymend.study.check;

import org.jspecify.annotations.NullMarked;
