/** The installed optimizers, tapers and objectives: the only reader of the extension points. */
@NullMarked
package org.arraymend.engine.catalog;

import org.jspecify.annotations.NullMarked;
