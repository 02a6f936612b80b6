package org.arraymend.study;

import org.eclipse.emf.ecore.resource.Resource;

/** Something that could not be read, in the form in which EMF's resources list it. */
record TextError(String location, int line, String message) implements Resource.Diagnostic {
  @Override
  public String getMessage() {
    return message;
  }

  @Override
  public String getLocation() {
    return location;
  }

  @Override
  public int getLine() {
    return line;
  }

  @Override
  public int getColumn() {
    return 1;
  }
}
