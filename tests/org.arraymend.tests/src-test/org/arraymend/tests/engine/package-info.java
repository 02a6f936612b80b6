@NullMarked
package org.arraymend.tests.engine;

import org.jspecify.annotations.NullMarked;
