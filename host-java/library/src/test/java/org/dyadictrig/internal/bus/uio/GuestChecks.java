package org.dyadictrig.internal.bus.uio;

import static org.dyadictrig.internal.bus.uio.Guest.CORE;
import static org.dyadictrig.internal.bus.uio.Guest.CORE_SLOT;
import static org.dyadictrig.internal.bus.uio.Guest.DRIVER;
import static org.dyadictrig.internal.bus.uio.Guest.JAVA;
import static org.dyadictrig.internal.bus.uio.Guest.require;
import static org.dyadictrig.internal.bus.uio.Guest.requireFailure;
import static org.dyadictrig.internal.bus.uio.Guest.requireRefusal;
import static org.dyadictrig.internal.bus.uio.Guest.shell;

import com.sun.jna.Function;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.FutureTask;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.internal.MpfrCheck;
import org.dyadictrig.reference.FixedReference;

/**
 * Runs as root in the guest of tests/uio/guest, and nowhere else. The guest has two PCI cards: the
 * simulated core, and QEMU's "edu" device as a stranger.
 */
public final class GuestChecks {
  private static final String STRANGER_SLOT = "0000:00:09.0";
  private static final int NOBODY = 65534;
  private static final int ANGLE = 0x1234_5678;

  private GuestChecks() {}

  /** Leaves the core bound, with memory, under the name that the device-tree overlay gives it. */
  public static void main(String[] arguments) throws Exception {
    requireRefusal("uio", "module is not loaded");
    shell("insmod /uio.ko && insmod /uio_pci_generic.ko && echo 1234 d7ad >" + DRIVER + "/new_id");
    otherDriversAreLeftAlone();
    resultsComeByInterrupt();
    secondProcessIsBusy();
    ordinaryUserIsRefusedAndThenPolls();
    removalFailsNamedBackend();
    removalSendsAutoToSoftware();
    bindUnderOverlayName();
    GuestDmaChecks.run();
    bindUnderOverlayName();
  }

  private static void otherDriversAreLeftAlone() throws Exception {
    shell("echo 1234 11e8 >" + DRIVER + "/new_id");
    requireRefusal("uio", "uio0 'uio_pci_generic'");
    requireRefusal("uio:uio_pci_generic", "choose one of uio:/dev/uio0, uio:/dev/uio1");
    try (DyadicTrig trig = DyadicTrig.open("auto", 32)) {
      require(trig.backend().name().equals("software"), "auto takes no other driver's device");
    }
    String mapped = Files.readString(Path.of("/proc/self/maps"));
    require(!mapped.contains("dyadic_uio"), "so far, the UIO library was not even loaded");
    requireRefusal("uio:/dev/uio1", "wrong bitstream");
    shell("echo " + STRANGER_SLOT + " >" + DRIVER + "/unbind");
  }

  private static void resultsComeByInterrupt() throws IOException {
    long before = interrupts();
    try (DyadicTrig trig = DyadicTrig.open("uio:uio_pci_generic", 32)) {
      for (TrigFunction function : TrigFunction.values()) {
        MpfrCheck.check(trig, function, function == TrigFunction.SINCOS ? 1500 : 200);
      }
      System.out.println(
          "ok: " + trig.statistics().deviceCalls() + " calls of all functions match MPFR");
    }
    // Each interrupt masks the line, so a second one shows that the library unmasked it.
    long count = interrupts() - before;
    require(count >= 8, "the kernel delivered " + count + " interrupts");
  }

  private static void secondProcessIsBusy() throws Exception {
    try (DyadicTrig trig = DyadicTrig.open(CORE, 16)) {
      String second = JAVA + " -jar /dyadic.jar eval sin 0";
      String output = shell(second + " --backend " + CORE + " 2>&1; test $? = 1");
      require(output.contains("is busy"), "a second process is told: " + output.strip());
      MpfrCheck.check(trig, TrigFunction.ATAN2, 10);
    }
  }

  /** Only root may unmask a PCI device's interrupt. */
  private static void ordinaryUserIsRefusedAndThenPolls() throws Exception {
    useFilesAs(NOBODY);
    requireRefusal(CORE, "udev rule");
    useFilesAs(0);
    shell("chmod 666 /dev/uio0");
    long before = interrupts();
    useFilesAs(NOBODY);
    DyadicTrig opened = DyadicTrig.open(CORE, 23);
    useFilesAs(0);
    try (DyadicTrig trig = opened) {
      MpfrCheck.check(trig, TrigFunction.ACOS, 40);
      MpfrCheck.check(trig, TrigFunction.TAN, 40);
    }
    require(interrupts() - before <= 1, "with the line masked, polling gives the same results");
  }

  private static void removalFailsNamedBackend() throws Exception {
    try (DyadicTrig trig = DyadicTrig.open(CORE, 32)) {
      requireFailure(() -> sinesDuringRemoval(trig), "/dev/uio0 was removed");
    }
  }

  private static void removalSendsAutoToSoftware() throws Exception {
    bindUnderOverlayName();
    try (DyadicTrig trig = DyadicTrig.open("auto", 32)) {
      require(trig.backend().name().equals(CORE), "auto finds the board by its name");
      int sine = FixedReference.word("sin", 32, ANGLE, 0);
      boolean right = Arrays.stream(sinesDuringRemoval(trig)).allMatch(word -> word == sine);
      require(right && trig.statistics().faults() == 1, "auto survives the board's removal");
    }
  }

  /** Runs a batch that would take minutes, and unbinds the driver after its first results. */
  private static int[] sinesDuringRemoval(DyadicTrig trig) throws Exception {
    FutureTask<String> removal =
        new FutureTask<>(
            () -> {
              while (trig.statistics().deviceCalls() == 0) {
                Thread.sleep(20);
              }
              return shell("echo " + CORE_SLOT + " >" + DRIVER + "/unbind");
            });
    Thread remover = new Thread(removal);
    remover.setDaemon(true);
    remover.start();
    int[] words = new int[500_000];
    Arrays.fill(words, ANGLE);
    try {
      trig.sin(words, words);
      return words;
    } finally {
      if (trig.statistics().deviceCalls() > 0) {
        removal.get();
      }
    }
  }

  private static void bindUnderOverlayName() throws Exception {
    shell("echo " + CORE_SLOT + " >" + DRIVER + "/bind && echo dyadic-trig@43c00000 >/tmp/name");
    shell("mount --bind /tmp/name /sys/class/uio/uio0/name");
  }

  private static long interrupts() throws IOException {
    return Long.parseLong(Files.readString(Path.of("/sys/class/uio/uio0/event")).strip());
  }

  /** Changes whose permissions this thread has when it opens a file. */
  private static void useFilesAs(int user) {
    Function.getFunction("c", "setfsuid").invokeInt(new Object[] {user});
  }
}
