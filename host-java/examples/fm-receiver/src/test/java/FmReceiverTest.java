import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.dyadictrig.CoreWord;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.junit.Beat;
import org.dyadictrig.junit.BitTrueModel;
import org.dyadictrig.junit.BitTrueModel.Result;
import org.dyadictrig.junit.Design;
import org.dyadictrig.junit.ModelOf;
import org.dyadictrig.junit.WithSimulatedDesign;
import org.junit.jupiter.api.Test;

@WithSimulatedDesign("target/fm_receiver.so")
class FmReceiverTest {
  private static final int SAMPLES = 2000;

  /** A carrier at a tenth of the sample rate, which a tone moves by up to a twentieth. */
  private final short[] signal = new short[2 * SAMPLES];

  private final int tuning = (int) Math.round(-0.1 * 0x1p32);

  FmReceiverTest() {
    double turns = 0;
    for (int i = 0; i < SAMPLES; i++) {
      turns += 0.1 + 0.05 * tone(i);
      signal[2 * i] = (short) Math.round(20_000 * Math.cos(2 * Math.PI * turns));
      signal[2 * i + 1] = (short) Math.round(20_000 * Math.sin(2 * Math.PI * turns));
    }
  }

  @Test
  void matchesTheModelInEveryBitWhileBothEndsStall(
      Design design,
      @ModelOf(module = "dyadic_rotate", parameters = "WIDTH=16") BitTrueModel mixer,
      @ModelOf(module = "dyadic_axis", parameters = "WIDTH=16 FAST=1 FUNCTIONS=0x2000")
          BitTrueModel detector) {
    design.stall(30, 1);
    List<Beat> audio = receive(design);

    int lastPhase = 0;
    boolean lastNearTie = false;
    for (int i = 0; i < SAMPLES; i++) {
      Result tuned = mixer.rotate(signal[2 * i], signal[2 * i + 1], (tuning * i) >> 16);
      CoreWord x = tuned.first();
      CoreWord y = tuned.second();
      CoreWord phase = detector.axis(TrigFunction.ATAN2, x.word(), y.word()).first();
      boolean nearTie = x.nearTie() || y.nearTie() || phase.nearTie();
      Beat expected = Beat.of(16, phase.word() - lastPhase).withUser(nearTie || lastNearTie ? 1 : 0);
      assertEquals(expected.withLast(i == SAMPLES - 1), audio.get(i), "at " + i);
      lastPhase = phase.word();
      lastNearTie = nearTie;
    }
  }

  @Test
  void recoversTheToneAtASampleAClock(Design design) {
    List<Beat> audio = receive(design);
    for (int i = 1; i < SAMPLES; i++) {
      assertEquals(0.05 * tone(i), audio.get(i).lane(16, 0) / 0x1p16, 1e-4);
    }
    assertTrue(design.clocks() < SAMPLES + 200, design.clocks() + " clocks");
  }

  private List<Beat> receive(Design design) {
    design.set("tuning", tuning);
    design.send(
        "s_axis",
        IntStream.range(0, SAMPLES)
            .mapToObj(i -> Beat.of(16, signal[2 * i], signal[2 * i + 1]).withLast(i == SAMPLES - 1))
            .toList());
    return design.receive("m_axis", SAMPLES);
  }

  private static double tone(int sample) {
    return Math.sin(2 * Math.PI * sample / 100);
  }
}
