/** Finds and checks many study files, and reports on how their tasks ended. */
@NullMarked
package org.arraymend.study.batch;

import org.jspecify.annotations.NullMarked;
