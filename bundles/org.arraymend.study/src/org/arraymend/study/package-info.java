@NullMarked
package org.arraymend.study;

import org.jspecify.annotations.NullMarked;
