package org.hexmorph.app.picture;

import org.hexmorph.app.replay.Frame;

/** What lies behind the bodies of a figure, and the colours that stand out against it. */
public enum Background {
  DARK(
      Palette.rgb(Palette.GROUND),
      Palette.rgb(Palette.BODY),
      Palette.rgb(Palette.BODY + Frame.CORE)),
  WHITE(0xffffff, 0x17695c, 0xf2c94c);

  final int ground;
  final int body;
  final int core;

  Background(int ground, int body, int core) {
    this.ground = ground;
    this.body = body;
    this.core = core;
  }

  int rgb(int family) {
    return family == 0 ? body : family == Frame.CORE ? core : Palette.rgb(Palette.BODY + family);
  }
}
