/** Looks at an Eclipse from inside. It needs none of our other bundles. */
@NullMarked
package org.arraymend.probe;

import org.jspecify.annotations.NullMarked;
