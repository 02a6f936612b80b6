@NullMarked
package org.arraymend.optimizers.swarm;

import org.jspecify.annotations.NullMarked;
