@NullMarked
package org.arraymend.design;

import org.jspecify.annotations.NullMarked;
