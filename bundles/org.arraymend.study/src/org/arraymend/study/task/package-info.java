/** Puts each task's parts together into a plan. */
@NullMarked
package org.arraymend.study.task;

import org.jspecify.annotations.NullMarked;
