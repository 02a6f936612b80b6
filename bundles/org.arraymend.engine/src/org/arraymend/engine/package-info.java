@NullMarked
package org.arraymend.engine;

import org.jspecify.annotations.NullMarked;
