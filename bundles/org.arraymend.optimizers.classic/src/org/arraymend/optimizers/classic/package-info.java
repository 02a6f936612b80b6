@NullMarked
package org.arraymend.optimizers.classic;

import org.jspecify.annotations.NullMarked;
