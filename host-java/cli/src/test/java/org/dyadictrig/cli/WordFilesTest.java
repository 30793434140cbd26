package org.dyadictrig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyadictrig.reference.FixedReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of words as FPGA tools save them. In the tables, '~' ends a line. */
class WordFilesTest {
  private static final String ILA = "Sample in Buffer,Sample in Window,TRIGGER,";

  @TempDir Path folder;

  /** Reads a file of that name, or standard input for a dash. */
  private Run read(String arguments, String name, String content) throws IOException {
    String text = content.replace('~', '\n').replace("ILA:", ILA);
    if (name.equals("-")) {
      return Run.eval(arguments, text);
    }
    return Run.eval(arguments + " --input", "", Files.writeString(folder.resolve(name), text));
  }

  private static String sines(int bits, int... angles) {
    return IntStream.of(angles)
        .mapToObj(angle -> FixedReference.word("sin", bits, angle, 0) + "\n")
        .collect(Collectors.joining());
  }

  @Rows(
      """
      a.hex  ! sin ! face~0123~1e00
      A.MEM  ! sin ! // rom~@0 FACE 01_23 // 4567~/* 89ab~ cdef */ @2~~1e00/* 0 */
      a.vmem ! sin ! /* made by a tool */~@00000000 face 123 1e00
      a.memh ! sin ! # note~0xface~0x123~0x1e00
      a.memb ! sin ! 1111_1010_1100_1110~100100011~@2 0001111000000000
      a.mem  ! sin --radix bin ! 1111101011001110~100100011~1111000000000
      a.mem  ! sin --radix 10 ! -1330~291~7680
      a.hex  ! sin --column 2 ! 0 face~1 0123~2 1e00
      a.hex  ! sin --skip 1 ! v2.0 raw~face 123 1e00
      a.txt  ! sin --radix 16 ! Bench log~face~0123~1e00
      a.txt  ! sin --radix 8 ! 175316~443~17000
      a.csv  ! sin --radix hex ! t,phase~0,face~1,0123~2,1e00
      -      ! sin --radix 16 ! face~0123~1e00
      -      ! sin --radix 16 ! // rom~@0~face 0123~1e00
      a.coe  ! sin ! memory_initialization_radix=16;~memory_initialization_vector=~face,~123,~1e00;
      a.coe  ! sin ! ; 3 words~MEMORY_INITIALIZATION_RADIX = 10 ; 7~Memory_Initialization_Vector = 64206 291~; 8~7680~;
      a.coe  ! sin ! Radix = 10;~Width = 16;~CoefData = -1330, 291, 7680; 9~Taps = 3;
      a.coe  ! sin --radix 16 ! memory_initialization_vector=face,123,1e00;
      -      ! sin ! ; rom 1~Name=rom;~radix=2;~coefdata=1111101011001110,100100011,1111000000000;
      a.csv  ! sin ! ILA:dds/phase[15:0]~Radix - UNSIGNED,UNSIGNED,UNSIGNED,HEX~0,0,1,face~1,1,0,0123~2,2,0,1e00
      a.csv  ! sin --column w ! ILA:u/w[31:16],v~Radix - UNSIGNED,UNSIGNED,UNSIGNED,SIGNED,ASCII~0,0,1,-1330,a~1,1,0,291,b~2,2,0,7680,c
      a.csv  ! sin --column 2 --skip 1 ! n,w[15:0]~Radix - UNSIGNED,OCTAL~0,175316~1,000443~2,017000
      -      ! sin ! n,phase[15:0]~Radix - UNSIGNED,BINARY~0,1111101011001110~1,100100011~2,1111000000000
      a.mem  ! sin ! // rom~@0 1111_1010_1100_1110 0000000100100011~0001111000000000
      a.mif  ! sin ! 1111101011001110~0000000100100011~0001111000000000
      a.mif  ! sin ! WIDTH=16;~DEPTH=3;~CONTENT BEGIN~2 : 1e00;~0 : FACE 123;~END;
      a.mif  ! sin ! % a~1 : 2; %~depth = 3; -- words~width = 16;~data_radix = dec;~content~begin~[0..2]:-1330;~1:291; % b % 2:~7680--c~;end ;
      a.mif  ! sin ! WIDTH=16; DEPTH=3; ADDRESS_RADIX=BIN; DATA_RADIX=UNS; CONTENT BEGIN [0..10] : 64206 291; 10 : 7680; END;
      a.mif  ! sin --radix 8 ! WIDTH=16;~DEPTH=3;~CONTENT BEGIN 0 : 175316 443 17000; END;
      -      ! sin ! -- rom~WIDTH=16;~DEPTH=3;~DATA_RADIX=BIN;~CONTENT BEGIN~0 : 1111101011001110;~1 : 0000000100100011;~2 : 0001111000000000;~END;
      a.txt  ! sin --radix 16 ! Signal Legend:~  Key  Signal Name~  0 = clk~  1 = top:t|phase[15..0]~Data Table:~ Signals-> 0 1~sample~ -1 X XXXX~ 0  1 FACE~ 1  0 0123~ 2  1 1E00
      """)
  void readsTheWordsInTheirRadix(String name, String arguments, String file) throws IOException {
    assertEquals(
        sines(16, -1330, 0x123, 0x1e00), read(arguments + " --raw --bits 16", name, file).result());
    List<String> degrees =
        read(arguments + " --bits 16 --format json", name, file).column("degrees");
    assertEquals("42.1875", degrees.get(2), "they are words without --raw too");
  }

  @Rows(
      """
      a.txt ! sin ! 1111101011001110~0000000100100011~0001111000000000
      -     ! sin ! 1111101011001110~0000000100100011~0001111000000000
      a.csv ! sin ! ILA:phase[15:0]~0,0,1,1111101011001110~1,1,0,0000000100100011~2,2,0,0001111000000000
      a.csv ! sin ! Groups:~u|phase[15..0] = u|phase[15], u|phase[14]~~Data:~time unit: ns, u|phase[15..0], u|phase[15], ~0, XXXXXXXXXXXXXXXX, X, ~1, 1111101011001110, 1, ~2, 0000000100100011, 0, ~3, 0001111000000000, 0,
      a.csv ! sin --column w ! "SIGNAL LEGEND:",~Key, Signal Name~"0 = w[15..0]",~Data Table:~Signals-> 0~sample~0, 1111101011001110~1, 0000000100100011~2, 0001111000000000
      """)
  void rawWordsWithADigitForEachBitAreBinary(String name, String arguments, String file)
      throws IOException {
    Run run = read(arguments + " --raw --bits 16", name, file);
    assertEquals(sines(16, -1330, 0x123, 0x1e00), run.result());
    run.assertEnded(0, "read as binary; if they are not, give --radix");
  }

  @Rows(
      """
      a.txt ! 00000010~00000025 ! 10 25
      a.mem ! 00000010~0000002a ! 16 42
      a.txt ! 7~00000010        ! 7 10
      a.mif ! 7~10              ! 7 10
      a.csv ! n,phase[7:0]~Radix - UNSIGNED,HEX~0,00000010 ! 16
      a.csv ! Groups:~n,phase~0,7 ! 7
      a.mif ! WIDTH=8; DEPTH=12; CONTENT BEGIN [1..A] : 1 2 3; END; ! 0 1 2 3 1 2 3 1 2 3 1 0
      """)
  void theRestOfTheFileSaysWhatAWordIs(String name, String file, String words) throws IOException {
    assertEquals(
        List.of(Run.split(words)),
        read("sin --raw --bits 8 --format json", name, file).column("angle"));
  }

  @Test
  void aLaterWordThatIsNotBinaryStopsTheRun() throws IOException {
    for (String name : List.of("-", "a.txt", "a.mem")) {
      Run run = read("sin --raw --bits 8", name, "00000010~".repeat(9) + "00000012~00000010");
      run.assertRefused("line 10: '00000012' is not 8 binary digits");
      assertEquals(sines(8, 2).repeat(9), run.out());
    }
  }

  @Rows(
      """
      a.csv ! ILA:design_1_i/rx/i[11:0],design_1_i/rx/q[11:0],design_1_i/valid~Radix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,HEX,HEX~0,0,1,f9c,d44,1
      a.csv ! ILA:rx_i/data[11:0],rx_q/data[11:0]~0,0,1,-100,-700
      a.csv ! ILA:u_i|adc_q[11..0],u_i|adc_q[11],u_i|adc_i[11..0]~0,0,1,-700,1,111110011100
      a.mem ! 110101000100 111110011100
      a.csv ! ILA:rx/i[11:0],rx/q[11:0]~Radix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,SIGNED~0,0,1,f9c,-700
      a.csv ! ILA:adc_q[9:0],adc_i[11:0]~Radix - UNSIGNED,UNSIGNED,UNSIGNED,SIGNED,HEX~0,0,1,-700,f9c
      a.hex ! d44~f9c
      """)
  void readsPairsWithTheirSigns(String name, String file) throws IOException {
    assertEquals(
        FixedReference.word("atan2", 12, -700, -100) + "\n",
        read("atan2 --raw --bits 12", name, file).result());
  }

  @Rows(
      """
      a.hex ! sin ! c00g~0000 ! line 1: 'c00g' is not a word in radix 16
      a.mem ! sin ! 0000~xxxx ! line 2: 'xxxx' is not a word in radix 16
      a.mem ! sin ! @ 10~0000 ! line 1: '@' is not a word
      a.mem ! sin ! 0000 /* 1000~2000 ! ends inside a /* comment
      a.mem ! sin --bits 16 ! 12345 ! '12345' is outside
      a.hex ! sin ! :020000040000FA ! this is Intel HEX
      a.hex ! atan2 ! 1 2 3 ! the last y has no x
      a.hex ! sin --digits 5 ! 4000 ! is a fixed-point word
      a.hex ! sinpi ! 4000 ! is a fixed-point word
      a.coe ! sin ! memory_initialization_vector=10; ! no radix is declared
      a.coe ! sin ! radix=3;~coefdata=1; ! the radix '3' is not
      a.coe ! sin ! radix=2;~coefdata=1,2; ! line 2: '2' is not a word in radix 2
      a.coe ! sin ! radix=16;~coefdata=~1;~2; ! line 4: '2' is outside any
      a.coe ! sin ! radix=16; coefdata=1; ! no line starts with
      a.coe ! sin --column 2 ! radix=16;~coefdata=1; ! has no columns
      a.csv ! sin ! n,phase[15:0]~Radix - UNSIGNED,HEX~0,c000 ! is a word of 16 bits, not 32
      a.csv ! sin ! n,phase[15:0]~Radix - UNSIGNED,SIGNED~0,5 ! is a word of 16 bits, not 32
      a.csv ! atan2 ! i[11:0],q[11:0]~Radix - HEX,HEX~f9c,001 ! is a word of 12 bits, not 32
      a.csv ! asin --bits 8 ! n,value[7:0]~Radix - UNSIGNED,UNSIGNED~0,250 ! '250' is outside
      a.csv ! sin ! n,phase~Radix - UNSIGNED,ASCII~0,7 ! column 2 has the radix 'ASCII'
      a.mif ! sin ! WIDTH=16; DEPTH=1; CONTENT BEGIN~0 : 1; END; ! line 2: '1' is a word of 16 bits, not 32
      a.mif ! sin ! WIDTH=32; DEPTH=2; CONTENT BEGIN 0 : 1; ! it has no END
      a.mif ! sin ! WIDTH=32; DEPTH=2; CONTENT BEGIN 2 : 1; END; ! expected an address from 0 to 1 but found '2'
      a.mif ! sin ! WIDTH=32; DEPTH=2; CONTENT BEGIN [1..0] : 1; END; ! an address from 1 to 1
      a.mif ! sin ! WIDTH=32; DEPTH=2; CONTENT BEGIN 1 : 1 2; END; ! '2' lies past the end
      a.mif ! sin ! WIDTH=32; DEPTH=9; CONTENT BEGIN 0 : 1~1 : 2; END; ! line 2: expected ';' but found ':'
      a.mif ! sin ! WIDTH=32; DEPTH=1; CONTENT BEGIN 0 : 1; END; 1 : 2; ! '1' follows END
      a.mif ! sin ! WIDTH=32; CONTENT BEGIN END; ! WIDTH and DEPTH must
      a.mif ! sin ! DEPTH=9999999999; ! expected a DEPTH from 1 to 4194304
      a.mif ! sin ! DATA_RADIX=FLT; ! 'FLT' is not BIN
      a.mif ! sin ! % WIDTH=32; ! ends inside a % comment
      a.csv ! sin --raw ! n,phase[7:0]~0,10000001 ! is a word of 8 bits, not 32
      a.txt ! sin --raw --bits 8 ! 00000010~0000011 ! line 2: '0000011' is not 8 binary digits
      a.txt ! sin --raw --bits 8 ! 00000010~1 2 ! line 2: expected one operand
      a.txt ! sin --raw ! c000~e000~0000 ! line 1: 'c000' may be hex or a name
      a.txt ! sin ! Bench log~~ffff~1000 ! line 3: 'ffff' may be hex or a name
      a.txt ! atan2 --raw ! ff a0~12 34 ! line 1: 'ff a0' may be hex or a name
      a.txt ! sin --raw ! 1000~2a00 ! line 2: '2a00' is not a number; for hex words, give --radix 16
      a.txt ! sin --raw ! c000~e000 ! give --radix 16
      -     ! sin --raw ! @0~1000 ! give --radix 16
      """)
  void namesTheLineAndTheCause(String name, String arguments, String file, String message)
      throws IOException {
    read(arguments, name, file).assertRefused(message);
  }

  @Rows(
      """
      a.txt ! sin --raw ! 1000~0800~0400 ! '0800' looks like hex, but is read as decimal
      a.mem ! sin --raw --bits 16 ! 1000 ! a .mem file is read as words in radix 16
      a.mem ! sin --raw ! c000~e000 ! 'c000' is read as a word of 32 bits, which has 8 digits
      a.mem ! sin --raw ! 0 @10 1 @20 2 ! line 1 jumps to another address
      a.mem ! atan2 --raw ! 1 2 ! pairs: y, then x
      a.coe ! sin --raw --radix 10 ! radix=16;~coefdata=1; ! --radix is obeyed
      a.mif ! sin --raw ! WIDTH=32; DEPTH=4; CONTENT BEGIN 1 : 1; END; ! 3 of the 4 addresses have no word
      a.csv ! sin --raw ! Groups:~Data:~time unit: ns, phase,~0, X,~1, 1,~2, X, ! has an X for every signal
      a.csv ! sin --raw --column rx/w ! tx/w[31:0],top/rx/w[31:0]~1,2 ! reading 'top/rx/w[31:0]'
      a.csv ! sin --column 2 ! Gain,2~Time (s),CH1~0,0.5 ! above line 2 are skipped as settings
      a.txt ! sin --raw ! adc~100 ! line 1 is the header
      """)
  void saysOnceWhatItAssumes(String name, String arguments, String file, String note)
      throws IOException {
    Run run = read(arguments, name, file);
    assertFalse(run.result().isEmpty());
    assertEquals(1, run.err().lines().filter(line -> line.contains(note)).count(), run.err());
  }

  @Test
  void theRadixAppliesToOperandsAndSilencesTheNote() {
    assertEquals(
        new Run(0, sines(16, -16384, 0x800), ""),
        Run.eval("sin c000 0800 --raw --bits 16 --radix 16"));
    assertEquals(
        new Run(0, sines(16, 800), ""), Run.eval("sin --raw --bits 16 --radix 10", "0800"));
    Run.eval("sin 0 --radix 3").assertRefused("is not 2, 8, 10 or 16");
  }

  @Test
  void numbersThatAreNoWordsStayNumbersUnderAnyName() throws IOException {
    assertEquals("0x1.0p0\n", read("sinpi --raw", "a.hex", "0x1.0p-1").result());
  }

  @Test
  void decimalWordsInAMemoryFileAreAnnounced() {
    Run run = Run.of("eval", "sin", "--raw", "0", "--output", "" + folder.resolve("out.hex"));
    assertTrue(run.err().contains("--radix 10"), run.err());
  }

  @ParameterizedTest
  @CsvSource({"a.mem, '', ' '", "a.coe, radix=16;~coefdata=, ','"})
  void aMemoryMayBeOneVeryLongLine(String name, String start, String separator) throws IOException {
    int[] angles = new Random(4).ints(30_000, -128, 128).toArray();
    String words =
        IntStream.of(angles)
            .mapToObj(angle -> String.format("%02x", angle & 0xff))
            .collect(Collectors.joining(separator));
    assertEquals(sines(8, angles), read("sin --raw --bits 8", name, start + words).result());
    read("sin", name, start + "0".repeat(200_000)).assertRefused("longer than the limit");
  }

  /** Each X is a long comment, whose length is stepped to move its end across a cut. */
  @Rows(
      """
      a.mem ! //X~20 #X~40 /*X*/ c0/*~X~*/
      a.hex ! 20 // X~40/*X*/c0
      a.coe ! ;X~radix=16;X~coefdata=20,~; X~40, c0;X
      a.mif ! --X~WIDTH=8; %X% DEPTH=3; CONTENT BEGIN 0 : 20 40 --X~c0; END;
      -     ! ; X~radix=16;~coefdata=20,40,c0;
      a.txt ! # X~32~// X~64~192
      """)
  void aCommentMayHaveAnyLength(String name, String file) throws IOException {
    for (String filler : List.of("11 ,", "1111")) {
      for (int length = 2 * 65_536 - 12; length <= 2 * 65_536; length++) {
        String comment = "note" + filler.repeat(length).substring(4, length);
        assertEquals(
            sines(8, 32, 64, -64),
            read("sin --raw --bits 8", name, file.replace("X", comment)).result());
      }
    }
  }

  @Test
  void aTwiddleTableOfDoublesGivesItsAnglesBack() {
    Run run = Run.eval("atan2 --bits 16 --format json", Run.of("table", "8").result());
    assertEquals(
        List.of("0", "45", "90", "135", "180", "-135", "-90", "-45"), run.column("atan2_degrees"));
  }

  @Test
  void aPackedTableNeedsItsWidthAndAColumn() {
    String table = Run.of("table", "4", "--bits", "16", "--format", "readmemh").result();
    Run.eval("sin --raw", table).assertRefused("--column cos or --column sin");
    Run.eval("atan2 --column sin", table).assertRefused("--column sin,cos");
    Run.eval("atan2 --raw", table).assertRefused("is a word of 16 bits, not 32");
    Run.eval("atan2 --raw --bits 16", table + "4000").assertRefused("not a hex word of 32 bits");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bytes", "shorts", "floats"})
  void aBinaryRecordingIsCalledWhatItIs(String type) {
    Random random = new Random(5);
    for (int round = 0; round < 30; round++) {
      ByteBuffer samples = ByteBuffer.allocate(round == 0 ? 1 << 17 : 1024);
      samples.order(ByteOrder.LITTLE_ENDIAN);
      double amplitude = Math.scalb(1.0, -random.nextInt(7));
      while (samples.hasRemaining()) {
        double sample = amplitude * random.nextDouble(-1, 1);
        switch (type) {
          case "bytes" -> samples.put((byte) (128 + 127 * sample));
          case "shorts" -> samples.putShort((short) (32767 * sample));
          default -> samples.putFloat((float) sample);
        }
      }
      Run run = Run.eval("atan2 --raw --input -", samples.array());
      run.assertRefused("this is binary data");
      assertFalse(run.err().contains("--encoding"), run.err());
    }
  }
}
