package org.dyadictrig.internal.bus.uio;

import static org.dyadictrig.internal.bus.uio.Guest.CORE;
import static org.dyadictrig.internal.bus.uio.Guest.CORE_SLOT;
import static org.dyadictrig.internal.bus.uio.Guest.DRIVER;
import static org.dyadictrig.internal.bus.uio.Guest.JAVA;
import static org.dyadictrig.internal.bus.uio.Guest.require;
import static org.dyadictrig.internal.bus.uio.Guest.requireRefusal;
import static org.dyadictrig.internal.bus.uio.Guest.shell;

import com.sun.jna.Function;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordBuffer;
import org.dyadictrig.internal.MpfrCheck;

/** The part of {@link GuestChecks} that gives the core huge pages. It ends by removing the core. */
public final class GuestDmaChecks {
  private static final String CARD = "/sys/bus/pci/devices/" + CORE_SLOT;
  private static final String FILE = "/dev/hugepages/dyadic-trig-" + CORE_SLOT;
  private static final int CAPABILITIES_VERSION = 0x2008_0522;
  private static final int CAP_SYS_ADMIN = 1 << 21;

  private GuestDmaChecks() {}

  /** The process that is killed. Its batch would take the model many seconds. */
  public static void main(String[] arguments) {
    try (DyadicTrig trig = DyadicTrig.open(CORE, 32)) {
      new Sines(trig, 400_000).done.join();
    }
  }

  static void run() throws Exception {
    infoGivesTheRemedy();
    hiddenAddressesMeanRegisters();
    killedProcessHarmsNobody();
    try (DyadicTrig trig = DyadicTrig.builder().backend("auto").offloadThreshold(1).open()) {
      // From here on the card needs bus mastering again: see tests/uio/pci_card.h.
      shell("dd if=/dev/zero of=" + CARD + "/config bs=1 seek=64 count=1 conv=notrunc");
      resultsComeByDma(trig);
      latecomerDoesNotStopTheTransfer(trig);
      strangerStopsItButDoesNoHarm(trig);
    }
    removalSendsBuffersToSoftware();
  }

  private static void infoGivesTheRemedy() throws Exception {
    String info = shell(JAVA + " -jar /dyadic.jar info --backend uio 2>/dev/null");
    String remedy = "fallocate -l 64M " + FILE;
    require(info.contains(FILE + " does not exist") && info.contains(remedy), info);
    shell("mkdir /dev/hugepages && mount -t hugetlbfs none /dev/hugepages && " + remedy);
  }

  private static void hiddenAddressesMeanRegisters() {
    // Two sets each of effective, permitted and inheritable capabilities, for this thread.
    int[] sets = new int[6];
    Object[] arguments = {new int[] {CAPABILITIES_VERSION, 0}, sets};
    Function.getFunction("c", "capget").invokeInt(arguments);
    sets[0] ^= CAP_SYS_ADMIN;
    Function.getFunction("c", "capset").invokeInt(arguments);
    try (DyadicTrig trig = DyadicTrig.open(CORE, 32)) {
      MpfrCheck.check(trig, TrigFunction.SIN, 10);
      String transfer = trig.backend().transfer();
      require(!transfer.startsWith("DMA") && transfer.contains("CAP_SYS_ADMIN"), transfer);
    }
    sets[0] ^= CAP_SYS_ADMIN;
    Function.getFunction("c", "capset").invokeInt(arguments);
  }

  /** Leaves the core in mid-job. */
  private static void killedProcessHarmsNobody() throws Exception {
    String victim = JAVA + " -cp /dyadic.jar:/checks " + GuestDmaChecks.class.getName();
    System.out.print(shell(String.join(" ", "/kill_in_transfer", CARD, FILE, victim)));
  }

  private static void resultsComeByDma(DyadicTrig trig) {
    require(trig.backend().transfer().startsWith("DMA"), trig.backend().transfer());
    for (TrigFunction function : TrigFunction.values()) {
      MpfrCheck.check(trig, function, 200);
    }
    require(isUntroubled(trig), "the next process matches MPFR by DMA, in all functions");
  }

  private static void latecomerDoesNotStopTheTransfer(DyadicTrig trig) throws Exception {
    Sines sines = new Sines(trig, 30_000);
    int refusals = 0;
    for (; !sines.done.isDone(); refusals++) {
      requireRefusal(CORE, "is busy");
      Thread.sleep(400);
    }
    require(
        refusals > 1 && sines.areRight() && isUntroubled(trig),
        "a batch in buffers goes on through " + refusals + " refusals of another instance");
  }

  /** Another program takes no lock, and its close ends the card's bus mastering. */
  private static void strangerStopsItButDoesNoHarm(DyadicTrig trig) throws Exception {
    Sines sines = new Sines(trig, 30_000);
    while (!sines.done.isDone() && isUntroubled(trig)) {
      Files.newInputStream(Path.of("/dev/uio0")).close();
      Thread.sleep(400);
    }
    require(
        sines.areRight() && !isUntroubled(trig), "a batch survives a stranger's open and close");
  }

  private static void removalSendsBuffersToSoftware() throws Exception {
    try (DyadicTrig trig = DyadicTrig.open("auto", 32)) {
      require(trig.backend().transfer().startsWith("DMA"), "auto uses DMA too");
      Sines sines = new Sines(trig, 400_000);
      Thread.sleep(500); // Into its first job, which takes seconds.
      shell("echo " + CORE_SLOT + " >" + DRIVER + "/unbind");
      require(
          sines.areRight() && trig.statistics().faults() == 1,
          "auto finishes a batch in buffers after the board's removal");
    }
  }

  private static boolean isUntroubled(DyadicTrig trig) {
    return trig.statistics().faults() == 0 && trig.statistics().retries() == 0;
  }

  /** A batch in buffers, submitted at once. */
  private static final class Sines {
    final CompletableFuture<Void> done;
    private final int[] angles;
    private final WordBuffer results;

    Sines(DyadicTrig trig, int calls) {
      angles = new Random(calls).ints(calls).toArray();
      WordBuffer operands = trig.allocate(calls);
      operands.ints().put(angles);
      results = trig.allocate(calls);
      require(operands.isShared() && results.isShared(), "the buffers lie in the huge pages");
      done = trig.submit(TrigFunction.SIN, calls, operands, results);
    }

    boolean areRight() {
      done.join();
      int[] expected = new int[angles.length];
      try (DyadicTrig software = DyadicTrig.open("software", 32)) {
        software.sin(angles, expected);
      }
      return results.ints().equals(IntBuffer.wrap(expected));
    }
  }
}
