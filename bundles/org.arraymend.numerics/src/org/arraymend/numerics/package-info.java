@NullMarked
package org.arraymend.numerics;

import org.jspecify.annotations.NullMarked;
