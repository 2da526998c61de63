package org.meantime.workbench.tests;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Display;

/** Watches how long the UI thread leaves a request waiting, and where it is meanwhile. */
final class Stalls extends Thread {
  private static final long TICK = 4_000_000;

  private final Display display;
  private long longest;
  private String place = "";

  Stalls(Display display) {
    this.display = display;
    setDaemon(true);
  }

  /** The longest wait since the last call. */
  synchronized String take() {
    String found = longest / 1_000_000 + " ms" + (longest > 25 * TICK ? " in " + place : "");
    longest = 0;
    return found;
  }

  @Override
  public void run() {
    Thread ui = display.getThread();
    while (!isInterrupted()) {
      AtomicBoolean served = new AtomicBoolean();
      Map<String, Integer> places = new HashMap<>();
      long start = System.nanoTime();
      display.asyncExec(() -> served.set(true));
      for (LockSupport.parkNanos(TICK); !served.get(); LockSupport.parkNanos(TICK)) {
        places.merge(placeOf(ui), 1, Integer::sum);
      }
      note(System.nanoTime() - start, places);
    }
  }

  private synchronized void note(long wait, Map<String, Integer> places) {
    if (wait > longest) {
      longest = wait;
      place = places.entrySet().stream()
          .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
          .limit(3)
          .map(entry -> "\n      " + entry.getValue() + " " + entry.getKey())
          .collect(Collectors.joining());
    }
  }

  private static String placeOf(Thread thread) {
    return Arrays.stream(thread.getStackTrace())
        .filter(frame -> frame.getClassName().startsWith("org.meantime")
            && !frame.toString().matches(".*(Lambda|lambda).*"))
        .limit(6)
        .map(frame -> frame.getClassName().replaceFirst(".*\\.", "") + "." + frame.getMethodName())
        .collect(Collectors.joining(" < "));
  }
}
