/** Element patterns in every direction, from models and from samples. */
@NullMarked
package org.arraymend.formats.element;

import org.jspecify.annotations.NullMarked;
