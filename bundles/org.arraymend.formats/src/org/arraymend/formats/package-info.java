@NullMarked
package org.arraymend.formats;

import org.jspecify.annotations.NullMarked;
