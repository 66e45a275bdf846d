package elsewhere;

import java.io.Serializable;
import java.util.concurrent.atomic.AtomicBoolean;

/** A class that is not hexmorph's, and that no checkpoint may bring to life. */
public final class Foreign implements Serializable {
  public static final AtomicBoolean WAS_READ = new AtomicBoolean();

  private Object readResolve() {
    WAS_READ.set(true);
    return this;
  }
}
