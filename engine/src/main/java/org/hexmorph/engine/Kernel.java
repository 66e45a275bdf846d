package org.hexmorph.engine;

import java.util.List;
import org.hexmorph.engine.internal.step.ScalarStencil;
import org.hexmorph.engine.internal.step.Stencil;
import org.hexmorph.engine.internal.step.VectorStencil;

/** The code that propagates tokens. All kernels give the same bits, so only speed differs. */
public final class Kernel {
  private static final Kernel SCALAR = scalar("as requested");

  /** Apart, so that a build for browsers never reaches the vector kernel. */
  private static final class Choice {
    static final Kernel PREFERRED = choose();
  }

  final Stencil stencil;
  private final String description;

  private Kernel(Stencil stencil, String description) {
    this.stencil = stencil;
    this.description = description;
  }

  /**
   * The vector kernel if this JVM can run it well, else the scalar one. The system property {@code
   * hexmorph.kernel=scalar} forces the latter.
   */
  public static Kernel preferred() {
    return Choice.PREFERRED;
  }

  public static Kernel scalar() {
    return SCALAR;
  }

  private static Kernel scalar(String reason) {
    return new Kernel(new ScalarStencil(), "scalar (" + reason + ")");
  }

  private static Kernel choose() {
    if ("scalar".equals(System.getProperty("hexmorph.kernel"))) {
      return SCALAR;
    }
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return scalar("Java was started without --add-modules jdk.incubator.vector");
    }
    String mode = System.getProperty("java.vm.info", "");
    if (mode.contains("interpreted")
        || mode.contains("emulated-client")
        || !System.getProperty("java.vm.name", "").contains("Server VM")) {
      return scalar("vectors need HotSpot's optimizing compiler");
    }
    String bits = System.getProperty("hexmorph.vectorBits", "128");
    if (!List.of("128", "256", "512").contains(bits)) {
      return scalar(
          "hexmorph.vectorBits is " + InputException.quote(bits) + ", but must be 128, 256 or 512");
    }
    Stencil vectors = new VectorStencil();
    return vectors.lanes() < 4
        ? scalar("the processor has no 128-bit vectors")
        : new Kernel(vectors, "vector (" + vectors.lanes() * Float.SIZE + "-bit)");
  }

  /** The kernel's name, with its width or the reason for falling back. */
  @Override
  public String toString() {
    return description;
  }
}
