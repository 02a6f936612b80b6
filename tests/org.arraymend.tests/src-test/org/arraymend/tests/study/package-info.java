@NullMarked
package org.arraymend.tests.study;

import org.jspecify.annotations.NullMarked;
