@NullMarked
package org.arraymend.tests.design;

import org.jspecify.annotations.NullMarked;
