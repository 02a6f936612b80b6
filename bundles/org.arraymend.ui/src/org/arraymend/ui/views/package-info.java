/** The views that follow the active study. */
@NullMarked
package org.arraymend.ui.views;

import org.jspecify.annotations.NullMarked;
