/** The convex optimizer against independent solvers, known traps and what must always hold. */
@NullMarked
package org.arraymend.tests.solver;

import org.jspecify.annotations.NullMarked;
