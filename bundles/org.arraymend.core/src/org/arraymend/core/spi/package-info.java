/** What plug-ins implement, and what the host gives them. */
@NullMarked
package org.arraymend.core.spi;

import org.jspecify.annotations.NullMarked;
