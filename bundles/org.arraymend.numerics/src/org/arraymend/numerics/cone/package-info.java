/** An interior-point method for second-order cone programs that supply their own Newton matrix. */
@NullMarked
package org.arraymend.numerics.cone;

import org.jspecify.annotations.NullMarked;
