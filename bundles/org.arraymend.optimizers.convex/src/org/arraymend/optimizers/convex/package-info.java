@NullMarked
package org.arraymend.optimizers.convex;

import org.jspecify.annotations.NullMarked;
