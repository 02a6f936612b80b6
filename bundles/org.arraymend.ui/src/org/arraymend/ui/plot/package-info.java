/** Drawing: charts, maps and their zoom, read-out and export. Knows nothing of studies. */
@NullMarked
package org.arraymend.ui.plot;

import org.jspecify.annotations.NullMarked;
