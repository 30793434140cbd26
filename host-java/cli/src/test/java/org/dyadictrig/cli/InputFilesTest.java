package org.dyadictrig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them. In the tables, '~' ends a line and '>' is a tab. */
class InputFilesTest {
  private static final List<String> DEGREES = List.of("22.5", "-45", "90");

  private static Run read(String arguments, String file) {
    String text = file.replace('~', '\n').replace('>', '\t');
    return Run.eval(arguments + " --format json --input -", text);
  }

  @Rows(
      """
      --unit deg ! 22.5~-45~90
      --unit deg ! ~# made by hand, "quickly~22.5 # first, of three~  ~>-45 ~// two~"90"~~
      --unit deg ! Run 7~~Bench log, day two~bearing~22.5~-45~90~
      --unit deg ! 2024 survey~bearing~22.5~-45~90
      --unit deg ! pi / 8~−45 DEG~0x40000000
      --unit deg ! name,bearing~a,22.5~"b, ""c\""",-45~"d~e",90
      --unit deg ! name,bearing~"a~b",22.5~,~c,-45~"",""~d,90~,
      --unit deg ! Report,,~,,~name,bearing,~a, 22.5,~b, "-45" ,~c,90
      --unit deg ! 5" pipe,"a",22.5~"b~c",7" pipe,-45~9" pipe,"d",90
      --unit deg ! % run 7~% 1 2~22.5~%more~-45~  % 3~90
      --bits 32  ! Bench log~% yaw (deg)~22.5~-45~90
      --unit deg ! %time,angle~0,22.5~% 1,0~2,-45~3,90
      --unit deg ! # name: a~# type: matrix~# rows: 3~ 22.5~ -45~ 90
      --unit deg --skip 3 ! # name: a~# type: scalar~7~# name: b~# type: matrix~22.5~-45~90
      --unit deg ! # name: a~22.5~# name: b~-45~90
      --unit deg --column 2 ! ,0~0,22.5~1,-45~2,90
      --unit deg ! a;22,5~b;-45~c;90,0
      --unit deg ! name;bearing~a, b;22,500~c;-45~d;90
      --unit deg ! name>bearing~a;b>22,5~>-45~c>90
      --unit deg ! sep=|~a;b|22.5~c|-45~d|90
      --unit deg ! "22,5"~-45~"90"
      --unit deg ! angle~22,5~-45~90
      --unit deg ! 2024-05-01,22.5~2024-05-02,-45~2024-05-03,90
      --bits 32  ! t,Angle (deg),gain~0,22.5,1~1,-45,2~2,90,3
      --bits 32  ! bearing_deg~22.5~-45~90
      --bits 32  ! Angles in degrees~22.5~-45~90
      --bits 32  ! t;angle~[s];[°]~0;22,5~1;-45~2;90
      --bits 32  ! angle (quarter turns)~0.25~-0.5~1
      --bits 32  ! angle~half turns~0.125~-0.25~0.5
      --bits 32  ! name angle~a 1/4 quarter turn~b -1/4 half turn~c 1/4 turn
      --bits 32  ! angle~deg~22.5~-45~90
      --bits 32  ! reading,unit~22.5,deg~-0.125,turn~90,°
      --bits 32  ! # t angle_deg~0 22.5~1 -45~2 90
      --bits 32  ! name angle~a 22.5 deg~b -45 deg~c 90 deg
      --unit deg ! angle_rad~22.5~-45~90
      --unit deg --column 2 ! 1,22.5~2,-45~# 3,0~4,90
      --unit deg --column 2 ! Run log~~t yaw~1 22.5~2 -45~3 90
      --unit deg --column 1 --skip 0 ! 22.5,1~-45,2~90,3
      --unit deg --column YAW ! Rows,3~Rate,48000~t, yaw ,v~,-,-~1,22.5,7~2,-45,8~3,90,9
      --unit deg --column yaw ! yaw~Time,Attitude~t,yaw~1,22.5~2,-45~3,90
      --unit deg --column e\u0301 ! t,é~1,22.5~2,-45~3,90
      --column yaw ! t,yaw [°]~1,22.5~2,-45~3,90
      --unit deg --skip 2 ! 17~"4~22.5~-45~90
      --unit deg --decimal comma ! 22,5~-45~1.170
      --unit deg --decimal point ! a;22.500~b;-45~c;1,170
      --unit deg --decimal comma ! a,"22,500"~b,-45~c,90
      --unit deg --decimal comma --column 2 ! a 22,5~b -45~c 90
      --unit deg ! angle,t~#0,0~22.5,1~-45,2~90,3
      --unit deg --delimiter comma ! a;b,22.5~c,-45~d,90
      --bits 32  ! angle (deg)~22.5,~-45,~90
      --bits 32  ! Bench log~yaw (deg),~22.5,,~-45,,~90,,
      --bits 32  ! yaw (deg);~22.5~-45~90
      --bits 32  ! yaw~deg~22,5;~-45;~90;
      --column 2 ! t,yaw (deg)~0,22.5,~1,-45,~2,90,
      --column 2 ! Bench log, day two~t,yaw (deg),~0,22.5,~1,-45,~2,90,
      --column 2 ! t,yaw (deg),~0,22.5~1,-45~2,90
      --column 2 ! 時間,角度（deg）~0,22.5~1,-45~2,90
      --column 角度 ! 時間,角度【度】~0,22.5~1,-45~2,90
      --column 2 ! t,yaw~［s］,［°］~0,22.5~1,-45~2,90
      --bits 32  ! ａｎｇｌｅ　（ ｄｅｇ ）~22.5~-45~90
      --unit deg --column 2 ! Record Length,Analog:3~Sample Rate,1e8~Second,Volt~0,22.5~1e-8,-45~2e-8,90
      --unit deg --column 2 ! Model,S1~Offset,0~Version,3.8.1~Source,C1~Second,Value~0,22.5~1,-45~2,90
      """)
  void readsWhatTheCleanFileHolds(String options, String file) {
    assertEquals(DEGREES, read("sin " + options, file).column("degrees"));
  }

  @Rows(
      """
      atan2 ! 0.5 -2~3>4
      atan2 ! 0.5>-2~  3   4
      atan2 ! 0.5, -2~3,4
      atan2 ! 0,5;-2~3;4
      atan2 ! 0,5 -2~3 4
      atan2 ! I Q capture~0.5 -2~3 4
      atan2 ! x,y~-2,0.5~4,3
      atan2 ! t,X (mm),Y (mm)~0,-2,0.5~1,4,3
      atan2 ! I>Q~-2>0.5~4>3
      atan2 ! InPhase,Quadrature~-2,0.5~4,3
      atan2 ! t;In-phase (V);Quadrature (V)~0;-2;0.5~1;4;3
      atan2 ! posX,posY~-2,0.5~4,3
      atan2 ! Cosine Sine~-2 0.5~4 3
      atan2 ! sin_x,cos_x~0.5,-2~3,4
      atan2 ! dy,dx~0.5,-2~3,4
      atan2 ! Time,X,Y~(ms),(mV),(mV)~0,-2,0.5~1,4,3
      atan2 --column 3,2 ! x-axis,2,4~second,Volt,Volt~-2.0E-06,-2.0E+00,+500.0E-03~0,4,3
      atan2 --column 3,2 ! Time (s),1,2~0,-2,0.5~1,4,3
      atan2 --column north,east ! east,north~-2,0.5~4,3
      atan2 --column 3 --column 1 ! -2,7,0.5~4,7,3
      atan2 ! x,y~-2,0.5,~4,3,
      atan2 --column 3,2 ! X,CH1,CH2,Start,Increment,~Sequence,Volt,Volt,-6e-04,1e-06~0,-2,0.5,~1,4,3,
      atan2 --column 3,2 ! "X", "CH1", "CH2", "Start", "Increment"~"Sequence", "Volt", "Volt", "0", "1"~0,-2,0.5~1,4,3
      atan2 --column 3,2 ! X,"CH1, left","CH2; right",Start,Increment~Sequence,Volt,Volt,0,1~0,-2,0.5~1,4,3
      atan2 --column CH2,CH1 ! X,CH1,CH2,Start,Increment,~Sequence,VOLT,VOLT,0,1,~0,-2,0.5,,,~1,4,3,,,
      atan2 --column 3,2 ! Record Length,Analog:2,~Vertical Scale,1,1~Source,CH1,CH2~Second,Volt,Volt~0,-2,0.5~1,4,3
      atan2 --column CH2,CH1 ! Model,M~~Probe Attenuation,10,10~Label,,~TIME,CH1,CH2~0,-2,0.5~1,4,3
      atan2 --column 3,2 ! Model,M~~Probe Attenuation,10,10~Label,,~TIME,CH1,CH2~0,-2,0.5~1,4,3
      atan2 --column 5,4 ! Record Length,2,,-2,0.5,~Sample Interval,1e-6,,4,3,
      """)
  void findsYAndX(String arguments, String file) {
    Run run = read(arguments, file);
    assertEquals(List.of("0.5", "3"), run.column("y"));
    assertEquals(List.of("-2", "4"), run.column("x"));
  }

  @Rows(
      """
      sin ! 1~~oops~3 ! line 3: 'oops' is not a number
      sin ! oops ! line 1: 'oops' is not a number
      sin ! 4S~2 ! line 1: '4S' is not a number
      sin ! n/a~2 ! line 1: 'n/a' is not a number
      sin ! 1~#N/A~2 ! line 2: '#N/A' is not a number
      sin ! angle~oops~2 ! line 2: 'oops' is not a number
      sin ! angle~oops ! line 2: 'oops' is not a number
      sin ! yaw~about 4~2 ! line 2: 'about 4' is not a number
      sin ! 1~""~2 ! line 2: column 1 is empty
      sin ! name,yaw~a,~b,2 ! line 2: column 'yaw' is empty
      sin ! name,yaw~a,oops~b,2 ! line 2: 'a,oops' is not a row of numbers
      sin ! a,n/a~b,2 ! line 1: 'n/a' is not a number
      sin ! a,~b,2 ! line 1: column 2 is empty
      sin ! name,yaw~a,1~b,22,5 ! line 3: 'b,22,5' does not have the 2 cells of line 1
      sin ! name,yaw~a,1~b ! line 3: 'b' does not have the 2 cells of line 1
      sin ! name,yaw~a,1~#7,2 ! line 3: '#7,2' may be a comment or a row
      sin ! name,yaw~#1,45~#2,30 ! line 2: '#1,45' may be a comment or a row
      sin ! name yaw~a 22,5 ! line 2: 'a 22,5' may have decimal commas
      sin --column 1 ! yaw~22,5 ! line 2: '22,5' may have decimal commas
      sin ! id,yaw~1,oops~2,30 ! line 3: another column holds numbers too
      sin ! id,yaw~1,30 ! choose with --column NAME or --column NUMBER: the header has 'id, yaw'
      sin ! Rows,4~name,yaw~a,1 ! line 2: 'name,yaw' is not a row of numbers; if it is the header
      sin ! 0,5~1,5 ! give --decimal comma if this is one number
      sin ! 0.5~1,5 ! line 2: '1,5' has a comma
      sin ! 1~2 3 ! line 2: expected one operand
      sin ! a;1.234 ! line 1: '1.234' may have a decimal mark or a thousands separator
      sin ! a;0,5~b;1.234 ! line 2: '1.234' may have
      sin ! a,"1,234" ! line 1: '1,234' may have
      sin ! a>1.234~b>0,5 ! line 2: '0,5' has a decimal comma, so 1.234 above may be thousands
      sin ! a,1~"b,2~c,3 ! line 2: a quote opens here and is never closed
      sin ! a,1~"b"c,2 ! line 2: text follows a closing quote
      sin ! a,1~"b~c",2~d,1e999999999 ! line 4: '1e999999999' has an exponent past the limit
      sin --column yaw ! t,roll~1,2 ! line 1: no header has the name 'yaw'; this line has 't,roll'
      sin --column yaw ! yaw,yaw~1,2 ! line 1: several columns are named 'yaw'
      sin --column 3 ! 1,2 ! line 1: --column names a column past the last
      atan2 ! 1 2~3 ! line 2: expected two operands
      atan2 ! t,Q~0,5 ! line 1: the header 't, Q' has no column for x or I
      atan2 ! real,gain~0,5 ! has no column for y or Q
      atan2 ! cos_x,sin_x~0,5 ! may have x before y
      atan2 ! dx,dy~0,5 ! may have x before y
      atan2 ! t,x,y~s,mV,V~0,1,2 ! line 2: 's,mV,V' is not a row of numbers
      sin ! name,yaw~a,1~%7,2 ! line 3: '%7,2' may be a comment or a row
      atan2 ! 3 ! line 1: expected two operands
      asin ! 0.5~2 ! line 2: '2' is outside [-1, 1]
      """)
  void namesTheLineAndTheCause(String arguments, String file, String message) {
    read(arguments, file).assertRefused(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void findsTheEncodingWithAnyLineEnds(String encoding) {
    for (String mark : List.of("\ufeff", encoding.contains("32") ? "\ufeff" : "")) {
      byte[] file = (mark + "22.5°\r\n−45°\r90°\n").getBytes(Charset.forName(encoding));
      assertEquals(DEGREES, Run.eval("sin --format json", file).column("degrees"));
    }
  }

  @ParameterizedTest
  @CsvSource({"22.5°~-45°~90°, 1", "yaw (°)~22.5~-45~90, 1", "é;22.5deg~b;-45°~c;90°, 2"})
  void asksForACodePageWhereItMatters(String text, int line) {
    byte[] file = text.replace('~', '\n').getBytes(Charset.forName("windows-1252"));
    Run.eval("sin", file).assertRefused("line " + line + ": some bytes are not text");
    assertEquals(DEGREES, Run.eval("sin --format json --encoding cp1252", file).column("degrees"));
  }

  @Test
  void accountsForEveryLineThatIsNotARow() {
    assertEquals(
        """
        dyadic: line 1 is skipped as a title: 'Bench log'
        dyadic: line 3 is the header; reading 'yaw'
        dyadic: line 4 is a row of units
        dyadic: the header says degrees, so bare numbers are read as such
        dyadic: line 6 looks like a row of totals; it is read as data
        """,
        read("sin", "Bench log~~name,yaw~,deg~a,45~Total,45").err());
  }

  @Test
  void saysWhenUnnamedColumnsAreTakenAsYThenX() {
    assertEquals(
        "dyadic: the two columns have no names, so they are taken as y, then x\n",
        read("atan2", "1 2~3 4").err());
    assertTrue(Run.eval("atan2 --raw", "1,2").err().contains("y, then x"));
    assertFalse(read("atan2 --column 2,1", "1 2").err().contains("y, then x"));
  }

  @Test
  void aRowThatLooksLikeNumberedColumnsIsKept() {
    assertEquals(List.of("0", "90"), read("sin", ",0~,0.25").column("degrees"));
  }

  @Test
  void theVariablesOfAnOctaveFileDoNotRunTogether() {
    Run run = read("sin", "# name: rate~# type: scalar~8000~~~# name: phi~# type: scalar~0.5");
    run.assertRefused("line 6: the variable 'phi' follows 'rate'");
    run.assertRefused("--skip 5");
    assertEquals("", run.out());
  }

  @Test
  void rawStandardInputHasNoTitles() {
    Run.eval("sin --raw", "oops\n0\n").assertRefused("line 1: 'oops' is not a number");
    Run.eval("sin --raw", "a 0\n").assertRefused("line 1: expected one operand");
    assertEquals("0\n", Run.eval("sin --raw --input -", "a title\n0\n").result());
    assertEquals("0\n", Run.eval("atan2 --raw", "# x y\n0 1\n").result());
    assertEquals("0\n", Run.eval("atan2 --raw", "x,y\n1,0\n").result());
  }

  @Test
  void answersTheRowsAboveABadOne() {
    Run run = Run.eval("cos --raw --bits 8", "0\n128\nx\n0\n");
    run.assertRefused("line 3");
    assertEquals("64\n-64\n", run.out());
  }

  @Test
  void saysWhenThereIsNothingToRead() {
    for (String file : List.of("", "# nothing~", "t,angle~")) {
      Run run = read("sin", file);
      assertEquals("[]\n", run.result());
      assertTrue(run.err().contains("no operands"), run.err());
    }
  }

  @Test
  void refusesInputPastItsLimitsAndFilesThatAreNotText() {
    read("sin", "1~" + " ".repeat(65_537)).assertRefused("line 2: longer than the limit");
    read("sin", "a,1~\"" + "b,2~".repeat(20_000))
        .assertRefused("line 2: a quote opens here and is not closed");
    read("sin", "words~".repeat(101) + "1").assertRefused("in the first 100 lines");
    read("sin", "PK\3\4").assertRefused("save it as CSV");
  }

  /** The limit is only a guard against a hang: quadratic time would take several minutes. */
  @ParameterizedTest
  @ValueSource(strings = {"a", "/", "a/", "[1", " a", ";", "\u0323\u0301", "(1,", "\"a"})
  @Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
  void longCellsAreNoHang(String filler) {
    String cell = filler.repeat(64_000 / filler.length());
    String titles = (";" + cell + ";1x~k=;" + cell + "\u2028~").repeat(5);
    Run run =
        read(
            "sin --column yaw --unit deg",
            titles + "yaw,x" + cell.replaceAll("[,\"]", " ") + "~90,x");
    assertEquals(List.of("1"), run.column("sin"));
  }

  @Test
  void messagesCarryNoControlCharacters() {
    read("sin", "1~\033[2J").assertRefused("'<U+001B>[2J' is not a number");
  }
}
