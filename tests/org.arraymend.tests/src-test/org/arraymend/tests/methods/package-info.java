@NullMarked
package org.arraymend.tests.methods;

import org.jspecify.annotations.NullMarked;
