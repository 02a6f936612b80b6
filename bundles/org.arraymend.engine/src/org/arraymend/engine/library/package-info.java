/**
 * ArrayMend as a library on a plain class path. With the packages of {@code org.arraymend.core},
 * this is the public API.
 */
@NullMarked
package org.arraymend.engine.library;

import org.jspecify.annotations.NullMarked;
