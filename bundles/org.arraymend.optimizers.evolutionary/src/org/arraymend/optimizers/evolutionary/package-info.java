@NullMarked
package org.arraymend.optimizers.evolutionary;

import org.jspecify.annotations.NullMarked;
