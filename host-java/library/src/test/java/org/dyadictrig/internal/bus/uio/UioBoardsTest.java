package org.dyadictrig.internal.bus.uio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dyadictrig.BackendUnavailableException;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.internal.Warnings;
import org.dyadictrig.internal.backend.Backend;
import org.dyadictrig.internal.backend.BackendChooser;
import org.dyadictrig.internal.bus.RegisterBus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plain files stand in for sysfs and the device nodes; the native library is the real one. */
class UioBoardsTest {
  private static final int IDENTITY = 0x44594144;
  private static final int VERSION = 0x0001_0000;
  private static final int WINDOW = 0x10000;
  private static final int RESET_BYTE = 7 * 4;

  @TempDir Path root;
  @RegisterExtension final Warnings warnings = new Warnings();

  @Test
  void findsTheBoardByNameWhateverItsNumber() throws IOException {
    addBoard("uio0", "dyadic-trigger");
    addBoard("uio10", "dyadic-trig");
    Path first = addBoard("uio2", "dyadic-trig@43c00000");
    assertEquals(Optional.empty(), boards().whyNone());
    try (Backend device = open("")) {
      assertEquals("uio:" + first, device.info().name());
      assertEquals(24, device.info().core().orElseThrow().width());
    }
  }

  /** This board has no functions, so whatever is offered to it counts as a fallback. */
  @ParameterizedTest
  @CsvSource({", 4096", "7, 7", "1, 1"})
  void autoOffersItsBoardTheBatchesThatReachTheThreshold(Integer setting, int threshold)
      throws IOException {
    addBoard("uio0", "dyadic-trig");
    DyadicTrig.Builder builder = DyadicTrig.builder().bits(16);
    System.setProperty("dyadic.test.root", root.toString());
    try (DyadicTrig trig = (setting == null ? builder : builder.offloadThreshold(setting)).open()) {
      int[] words = new int[threshold];
      trig.sin(words, words, 1, threshold);
      trig.sin(words, words);
      assertEquals(threshold - 1, trig.statistics().shortBatchCalls());
      assertEquals(threshold, trig.statistics().fallbackCalls());
    } finally {
      System.clearProperty("dyadic.test.root");
    }
  }

  @Test
  void takesTheNextBoardWhenOneIsBusyAndFreesItOnClose() throws IOException {
    Path first = addBoard("uio0", "dyadic-trig");
    Path second = addBoard("uio1", "dyadic-trig");
    try (Backend one = open("");
        Backend other = open("")) {
      assertEquals("uio:" + first, one.info().name());
      assertEquals("uio:" + second, other.info().name());
      assertRefused("", "uio0 is busy", "uio1 is busy");
    }
    try (Backend again = open("")) {
      assertEquals("uio:" + first, again.info().name());
    }
  }

  @Test
  void opensByAnotherNameOrThroughSymbolicLink() throws IOException {
    Path node = addBoard("uio3", "fabric@80000000");
    open("fabric").close();
    open("fabric@80000000").close();
    open(Files.createSymbolicLink(root.resolve("link"), node).toString()).close();
    addBoard("uio4", "fabric@90000000");
    assertRefused("fabric", "several", "uio3", "uio4");
  }

  @Test
  void addsTheSysfsOffsetToTheMapping() throws IOException {
    Path node = addDevice("uio0", "dyadic-trig", 0x840, WINDOW + 0x1000, IDENTITY, VERSION);
    open("").close();
    assertEquals(0xa5, words(Files.readAllBytes(node)).getInt(0x840 + RESET_BYTE));
  }

  @ParameterizedTest
  @CsvSource({
    "0x010000ed, 0x10000, 0x10000, wrong bitstream",
    "0, 0, 0x10000, unprogrammed",
    "0x44594144, 0x20000, 0x10000, newer library",
    "0x44594144, 0x10000, 0x1000, 'reg'",
  })
  void writesNothingToWhatItCannotUse(int identity, int version, int size, String cause)
      throws IOException {
    Path node = addDevice("uio0", "dyadic-trig", 0, size, identity, version);
    byte[] before = Files.readAllBytes(node);
    assertRefused("", cause);
    // A refusal releases the lock, or this would say "busy".
    assertRefused("", cause);
    assertArrayEquals(before, Files.readAllBytes(node));
  }

  @ParameterizedTest
  @CsvSource({"size, ''", "size, 0x0", "size, lots", "offset, 0x2", "offset, 0x10000"})
  void refusesAnImpossibleMap(String attribute, String value) throws IOException {
    addBoard("uio0", "dyadic-trig");
    write("sys/class/uio/uio0/maps/map0/" + attribute, value);
    assertRefused("", "no usable memory map");
  }

  @Test
  void givesTheRemedyForEachMissingStep() throws IOException {
    Files.createDirectories(root.resolve("sys/firmware/devicetree/base"));
    assertRefused("", "module is not loaded", "of_id=");
    Files.createDirectories(root.resolve("sys/class/uio"));
    assertRefused("", "apply the device-tree overlay");
    addBoard("uio0", "gpio");
    assertRefused("", "uio0 'gpio'");
    assertTrue(boards().whyNone().orElseThrow().startsWith("no board found"));
    Files.createDirectories(root.resolve("sys/bus/platform/devices/43c00000.dyadic-trig"));
    assertRefused("", "has no driver", "of_id=");
    assertTrue(boards().whyNone().orElseThrow().contains("has no driver"));
  }

  @Test
  void givesPciCardsTheirOwnRemedies() throws IOException {
    List<String> messages = new ArrayList<>();
    messages.add(assertRefused("", "module is not loaded", "modprobe uio_pci_generic"));
    addBoard("uio0", "uio_pci_generic");
    messages.add(assertRefused("", "so open uio:uio_pci_generic"));
    assertTrue(boards().whyNone().orElseThrow().contains("open uio:uio_pci_generic"));
    // A machine with a device tree can have a PCI card too.
    addBoard("uio0", "gpio");
    Files.createDirectories(root.resolve("sys/firmware/devicetree/base"));
    messages.add(assertRefused("uio_pci_generic", "bind it to that driver"));
    messages.forEach(text -> assertFalse(text.matches(".*(device.tree|pdrv).*"), text));
  }

  @Test
  void saysSoWhenItMustPollPciCard() throws IOException {
    Path link = Files.createSymbolicLink(root.resolve("card"), addBoard("uio0", "uio_pci_generic"));
    open(link.toString()).close();
    Path config = write("sys/class/uio/uio0/device/config", "");
    open(link.toString()).close();
    warnings.assertSaid();
    // Not even root can open a folder for writing.
    Files.delete(config);
    Files.createDirectory(config);
    open(link.toString()).close();
    warnings.assertSaid("polling " + link);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "2147483648, true", "-2147483648, true", "10, false"})
  void saysSoWhenPciCardHasNoInterrupt(String irq, boolean polls) throws IOException {
    addBoard("uio0", "dyadic-trig");
    write("sys/class/uio/uio0/device/config", "");
    write("sys/class/uio/uio0/device/irq", irq);
    open("").close();
    warnings.assertSaid(polls ? new String[] {"the PCI card has none"} : new String[0]);
  }

  @Test
  void saysSoWhenPlatformDeviceHasNoInterrupt() throws IOException {
    addBoard("uio0", "dyadic-trig");
    Path property = write("sys/class/uio/uio0/device/of_node/interrupts", "");
    open("").close();
    String line = " 46:   0   0   GIC-0  61 Level     ";
    write("proc/interrupts", line + "dyadic-trig");
    open("").close();
    property = Files.move(property, property.resolveSibling("interrupts-extended"));
    open("").close();
    warnings.assertSaid();
    write("proc/interrupts", line + "dyadic-trigger");
    open("").close();
    Files.delete(property);
    open("").close();
    warnings.assertSaid("the kernel gave it none", "its device-tree node names none");
  }

  @Test
  void refusesPathsThatAreNoUioDevice() throws IOException {
    assertRefused(root.resolve("dev/uio7").toString(), "cannot find");
    assertRefused(write("dev/notes", "keep").toString(), "not a UIO device");
  }

  @Test
  void pollingEndsAtTheDeadlineWhenTheCoreHangs() throws IOException {
    Path node = addBoard("uio0", "dyadic-trig");
    byte[] registers = Files.readAllBytes(node);
    // CAPABILITIES: sin. STATUS: claimed, with one job submitted and none completed.
    Files.write(node, words(registers).putInt(2 * 4, 24 << 16 | 1).putInt(4 * 4, 0x210).array());
    assertRefused("", "hung");
  }

  @Test
  void leavesTheMappingOfRemovedDeviceUntouched() throws IOException {
    Path node = addBoard("uio0", "dyadic-trig");
    try (RegisterBus bus = boards().find("").get(0).opener().open()) {
      Files.delete(root.resolve("sys/class/uio/uio0/name"));
      // Any access to the mapping would now raise SIGBUS.
      Files.write(node, new byte[0]);
      String message =
          assertThrows(IOException.class, () -> bus.read(0, new int[1], 1)).getMessage();
      assertTrue(message.contains("was removed"), message);
    }
  }

  private UioBoards boards() {
    return new UioBoards(root);
  }

  private Backend open(String device) {
    return BackendChooser.named(() -> boards().find(device), FixedFormat.of(8));
  }

  private String assertRefused(String device, String... phrases) {
    String message =
        assertThrows(BackendUnavailableException.class, () -> open(device)).getMessage();
    for (String phrase : phrases) {
      assertTrue(message.contains(phrase), message);
    }
    return message;
  }

  private Path addBoard(String node, String name) throws IOException {
    return addDevice(node, name, 0, WINDOW, IDENTITY, VERSION);
  }

  private Path addDevice(String node, String name, int offset, int size, int identity, int version)
      throws IOException {
    String folder = "sys/class/uio/" + node;
    write(folder + "/name", name);
    write(folder + "/maps/map0/size", "0x%016x".formatted(size));
    write(folder + "/maps/map0/offset", "0x%x".formatted(offset));
    ByteBuffer registers = words(new byte[size]).position(offset);
    // A core of 24 bits with buffers of 1,024 words. It has no function, as a file cannot compute.
    registers.putInt(identity).putInt(version).putInt(24 << 16).putInt(40 << 16 | 1024);
    return Files.write(write("dev/" + node, ""), registers.array());
  }

  private Path write(String file, String line) throws IOException {
    Path path = root.resolve(file);
    Files.createDirectories(path.getParent());
    return Files.writeString(path, line + "\n");
  }

  private static ByteBuffer words(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }
}
