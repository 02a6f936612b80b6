@NullMarked
package org.arraymend.objectives;

import org.jspecify.annotations.NullMarked;
