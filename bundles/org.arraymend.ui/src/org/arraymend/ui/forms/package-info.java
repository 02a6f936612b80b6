/** Forms bound to the study model. */
@NullMarked
package org.arraymend.ui.forms;

import org.jspecify.annotations.NullMarked;
