@NullMarked
package org.arraymend.sweep;

import org.jspecify.annotations.NullMarked;
