@NullMarked
package org.arraymend.core;

import org.jspecify.annotations.NullMarked;
