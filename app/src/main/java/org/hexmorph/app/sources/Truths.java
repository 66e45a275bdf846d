package org.hexmorph.app.sources;

import java.util.regex.Pattern;

/** How spreadsheets in several languages save false and true. */
final class Truths {
  private static final Pattern FALSE =
      Pattern.compile("(?iu)falsch|faux|falso|onwaar|fa\u0142sz|\u043b\u043e\u0436\u044c");
  private static final Pattern TRUE =
      Pattern.compile(
          "(?iu)wahr|vrai|verdadero|vero|verdadeiro|waar|prawda|\u0438\u0441\u0442\u0438\u043d\u0430");

  private Truths() {}

  /** Any other text stays as it is. */
  static String inEnglish(String cell) {
    return FALSE.matcher(cell).matches() ? "false" : TRUE.matcher(cell).matches() ? "true" : cell;
  }
}
