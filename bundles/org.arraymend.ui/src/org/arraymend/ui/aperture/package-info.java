/** The picture of the elements. */
@NullMarked
package org.arraymend.ui.aperture;

import org.jspecify.annotations.NullMarked;
