@NullMarked
package org.arraymend.diagnosis;

import org.jspecify.annotations.NullMarked;
