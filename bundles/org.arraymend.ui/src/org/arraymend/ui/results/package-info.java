/** Figures as tables and sentences, and the files that hand them on. */
@NullMarked
package org.arraymend.ui.results;

import org.jspecify.annotations.NullMarked;
