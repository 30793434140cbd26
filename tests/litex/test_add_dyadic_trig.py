"""Where add_dyadic_trig puts the core, and what it refuses."""

import logging
import subprocess
import unittest
from pathlib import Path

from litex.soc.integration.soc import SoCRegion
from litex.soc.integration.soc_core import SoCMini
from litex_boards.platforms import icebreaker, radiona_ulx3s, sipeed_tang_nano_9k

from dyadic_trig.litex import add_dyadic_trig


def new_soc(**options):
    return SoCMini(icebreaker.Platform(), 12_000_000, **options)


def modules_built_for(platform):
    add_dyadic_trig(SoCMini(platform, 12_000_000))
    includes = " ".join(f"-I{folder}" for folder in platform.verilog_include_paths)
    # LiteX's script reads each file with a command of its own.
    reads = [f"read_verilog -defer {includes} {file[0]}" for file in platform.sources]
    script = [*reads, "hierarchy -top dyadic_delay -chparam BITS 8 -chparam TICKS 32", "ls"]
    log = subprocess.check_output(["yosys", "-p", "; ".join(script)], text=True)
    return log.split("modules:")[-1]


class AddDyadicTrigTest(unittest.TestCase):
    def test_takes_the_first_free_window_above_the_csrs(self):
        soc = new_soc(csr_address_width=15)
        soc.bus.add_region("taken", SoCRegion(origin=0x20000, size=0x100, cached=False))
        add_dyadic_trig(soc)
        self.assertEqual(soc.bus.regions["dyadic"].origin, 0x30000)

    def test_takes_the_origin_given(self):
        soc = new_soc()
        add_dyadic_trig(soc, origin=0x9000_0000)
        self.assertEqual(soc.bus.regions["dyadic"].origin, 0x9000_0000)

    def test_uses_no_file_of_the_checkout(self):
        soc = new_soc()
        add_dyadic_trig(soc)
        checkout = Path(__file__).resolve().parents[2]
        for name in [file[0] for file in soc.platform.sources] + soc.platform.verilog_include_paths:
            path = Path(name).resolve(strict=True)
            self.assertFalse(path.is_relative_to(checkout / "rtl"), path)

    def test_puts_delays_in_ram_on_ecp5_and_gowin_alone(self):
        self.assertIn("dyadic_ring", modules_built_for(radiona_ulx3s.Platform()))
        self.assertIn("dyadic_ring", modules_built_for(sipeed_tang_nano_9k.Platform()))
        self.assertNotIn("dyadic_ring", modules_built_for(icebreaker.Platform()))

    def test_names_what_is_wrong_and_leaves_the_soc_alone(self):
        soc = new_soc()
        with self.assertRaisesRegex(TypeError, "no parameter width; it has WIDTH, .*FULL_SCALE"):
            add_dyadic_trig(soc, width=16)
        with self.assertRaisesRegex(TypeError, "FUNCTIONS must be an integer"):
            add_dyadic_trig(soc, FUNCTIONS="sincos")
        with self.assertRaisesRegex(ValueError, "multiple of 0x10000, not 0x18000"):
            add_dyadic_trig(soc, origin=0x18000)
        self.assertNotIn("dyadic", soc.bus.regions)


if __name__ == "__main__":
    logging.disable(logging.INFO)
    unittest.main()
