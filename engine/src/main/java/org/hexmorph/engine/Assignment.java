package org.hexmorph.engine;

/** The two sides of {@code NAME=VALUE}. */
public record Assignment(String name, String value) {
  /** Splits at the first equals sign and drops the space around each side. */
  public static Assignment parse(String text) {
    int equals = text.indexOf('=');
    if (equals < 0) {
      throw new InputException("Expected NAME=VALUE, but got " + InputException.quote(text) + ".");
    }
    return new Assignment(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
  }
}
