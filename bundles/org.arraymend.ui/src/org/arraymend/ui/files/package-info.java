/** Study files in the workspace: opening, creating and copying examples. */
@NullMarked
package org.arraymend.ui.files;

import org.jspecify.annotations.NullMarked;
