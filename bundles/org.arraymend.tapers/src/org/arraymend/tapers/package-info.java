@NullMarked
package org.arraymend.tapers;

import org.jspecify.annotations.NullMarked;
