/** Text files and tables as people save them. Knows nothing of antennas. */
@NullMarked
package org.arraymend.formats.table;

import org.jspecify.annotations.NullMarked;
