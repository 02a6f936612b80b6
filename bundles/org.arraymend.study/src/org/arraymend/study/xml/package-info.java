/**
 * XML with its layout kept: every character of a file is in the tree, so it can be written back as
 * it was. The JDK's parsers drop that layout. Nothing here can open a file or an address.
 */
@NullMarked
package org.arraymend.study.xml;

import org.jspecify.annotations.NullMarked;
