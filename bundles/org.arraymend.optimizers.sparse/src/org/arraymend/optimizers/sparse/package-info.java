@NullMarked
package org.arraymend.optimizers.sparse;

import org.jspecify.annotations.NullMarked;
