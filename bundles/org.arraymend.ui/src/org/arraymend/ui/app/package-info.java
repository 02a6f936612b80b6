/** The application, its window, its menus and its first screen. */
@NullMarked
package org.arraymend.ui.app;

import org.jspecify.annotations.NullMarked;
