/** The manual, in a window that needs no browser. */
@NullMarked
package org.arraymend.ui.help;

import org.jspecify.annotations.NullMarked;
