/** The flags that several commands share, and the study that they describe. */
@NullMarked
package org.arraymend.cli.flags;

import org.jspecify.annotations.NullMarked;
