/** Lists of elements and their positions. */
@NullMarked
package org.arraymend.formats.layout;

import org.jspecify.annotations.NullMarked;
