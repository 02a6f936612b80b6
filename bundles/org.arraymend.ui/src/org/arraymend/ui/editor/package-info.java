/** The study editor: its text, its model, its file and its pages. */
@NullMarked
package org.arraymend.ui.editor;

import org.jspecify.annotations.NullMarked;
