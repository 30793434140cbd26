package org.dyadictrig.internal.driver;

/** The register map. A test holds every name and number to {@code rtl/bus/dyadic_registers.vh}. */
public final class Registers {
  public static final int IDENTITY_VALUE = 0x44594144;
  public static final int VERSION_MAJOR_VALUE = 1;
  public static final int RESET_KEY_VALUE = 0xa5;
  public static final int DMA_KEY_VALUE = 0x5a;
  public static final int REPORTS_OFFSET_VALUE = 0x200;
  public static final int FULL_SCALE_VALUE = 0x20;
  public static final int CRC_POLYNOMIAL_VALUE = 0xaf;

  public static final int IDENTITY_ADDRESS = 0;
  public static final int VERSION_ADDRESS = 1;
  public static final int CAPABILITIES_ADDRESS = 2;
  public static final int GEOMETRY_ADDRESS = 3;
  public static final int STATUS_ADDRESS = 4;
  public static final int DOORBELL_ADDRESS = 5;
  public static final int INTERRUPT_ADDRESS = 6;
  public static final int RESET_ADDRESS = 7;
  public static final int CLOCKS_ADDRESS = 8;
  public static final int BUSY_ADDRESS = 9;
  public static final int DMA_STATUS_ADDRESS = 0x10;
  public static final int DMA_DOORBELL_ADDRESS = 0x11;
  public static final int DMA_PROGRESS_ADDRESS = 0x12;
  public static final int WINDOW_LOW_ADDRESS = 0x13;
  public static final int WINDOW_HIGH_ADDRESS = 0x14;
  public static final int WINDOW_SIZE_ADDRESS = 0x15;
  public static final int DMA_ENABLE_ADDRESS = 0x16;
  public static final int OPERANDS_ADDRESS = 0x1000;
  public static final int RESULTS_ADDRESS = 0x2000;

  public static final int DESCRIPTOR_COMMAND_ADDRESS = 0;
  public static final int DESCRIPTOR_CALLS_ADDRESS = 1;
  public static final int DESCRIPTOR_A_ADDRESS = 2;
  public static final int DESCRIPTOR_B_ADDRESS = 3;
  public static final int DESCRIPTOR_FIRST_ADDRESS = 4;
  public static final int DESCRIPTOR_SECOND_ADDRESS = 5;
  public static final int DESCRIPTOR_TIES_ADDRESS = 6;
  public static final int DESCRIPTOR_MOST_TIES_ADDRESS = 7;

  public static final Field VERSION_MINOR = new Field(0, 16);
  public static final Field VERSION_MAJOR = new Field(16, 16);
  public static final Field CAPABILITIES_FUNCTIONS = new Field(0, 16);
  public static final Field CAPABILITIES_WIDTH = new Field(16, 6);
  public static final Field CAPABILITIES_COMPACT = new Field(24, 1);
  public static final Field CAPABILITIES_FAST = new Field(25, 1);
  public static final Field CAPABILITIES_DMA = new Field(26, 1);
  public static final Field CAPABILITIES_FULL_SCALE = new Field(27, 1);
  public static final Field GEOMETRY_WORDS = new Field(0, 16);
  public static final Field GEOMETRY_INTERVAL = new Field(16, 16);
  public static final Field STATUS_COMPLETED = new Field(0, 4);
  public static final Field STATUS_SUBMITTED = new Field(4, 4);
  public static final Field STATUS_REFUSED = new Field(8, 1);
  public static final Field STATUS_CLAIMED = new Field(9, 1);
  public static final Field STATUS_PROGRESS = new Field(16, 12);
  public static final Field DOORBELL_SUBMITTED = new Field(0, 4);
  public static final Field INTERRUPT_SEEN = new Field(0, 4);
  public static final Field INTERRUPT_ENABLE = new Field(4, 1);
  public static final Field RESET_KEY = new Field(0, 8);
  public static final Field DMA_STATUS_COMPLETED = new Field(0, 8);
  public static final Field DMA_STATUS_SUBMITTED = new Field(8, 8);
  public static final Field DMA_STATUS_ERRORS = new Field(16, 4);
  public static final Field DMA_STATUS_ENABLED = new Field(20, 1);
  public static final Field DMA_STATUS_ACTIVE = new Field(21, 1);
  public static final Field DMA_DOORBELL_SUBMITTED = new Field(0, 8);
  public static final Field DMA_DOORBELL_SEEN = new Field(8, 8);
  public static final Field DMA_DOORBELL_INTERRUPT = new Field(16, 1);
  public static final Field COMMAND_CALLS = new Field(0, 12);
  public static final Field COMMAND_FUNCTION = new Field(12, 4);
  public static final Field COMMAND_FORMAT = new Field(16, 6);
  public static final Field COMMAND_TAG = new Field(24, 8);
  public static final Field FLAGS_TIE = new Field(0, 1);
  public static final Field FLAGS_CLAMPED = new Field(1, 1);
  public static final Field REPORT_DONE = new Field(0, 1);
  public static final Field REPORT_CLAMPED = new Field(1, 1);
  public static final Field REPORT_TAG = new Field(24, 8);

  private Registers() {}

  /** Returns a job's command word, without its count of calls. */
  @SuppressWarnings("EnumOrdinal") // The ordinal is the core's function code.
  static int command(Batch batch, int tag) {
    int bits = batch.format().bits();
    return COMMAND_FUNCTION.with(batch.function().ordinal())
        | COMMAND_FORMAT.with(batch.hasFullScaleValues() ? FULL_SCALE_VALUE + bits - 1 : bits)
        | COMMAND_TAG.with(tag);
  }

  /** Some neighbouring bits of a word. */
  public record Field(int lsb, int bits) {
    /** Returns the field's value in a word. */
    public int of(int word) {
      return wrap(word >>> lsb);
    }

    /** Returns a word that holds only this field, with the value's lowest bits. */
    public int with(int value) {
      return wrap(value) << lsb;
    }

    /** Returns as many of the value's lowest bits as the field holds. */
    public int wrap(int value) {
      return value & ((1 << bits) - 1);
    }
  }
}
