/** Runs the tasks of studies, holds their results against expectations, and reports on batches. */
@NullMarked
package org.arraymend.study.run;

import org.jspecify.annotations.NullMarked;
