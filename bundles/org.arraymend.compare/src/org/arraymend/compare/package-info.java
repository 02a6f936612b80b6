@NullMarked
package org.arraymend.compare;

import org.jspecify.annotations.NullMarked;
