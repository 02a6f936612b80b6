/** The searches over regions and gains by which convex solves are made to serve a goal. */
@NullMarked
package org.arraymend.engine.goal;

import org.jspecify.annotations.NullMarked;
