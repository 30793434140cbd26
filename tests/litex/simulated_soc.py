"""Writes soc.v, csr.csv and sources.f for a SoC with the pins of tests/serial/board.cpp."""

from pathlib import Path

from litex.build.generic_platform import Pins, Subsignal
from litex.build.sim import SimPlatform
from litex.soc.integration.export import get_csr_csv
from litex.soc.integration.soc_core import SoCMini
from migen import ClockDomain

from dyadic_trig.litex import add_dyadic_trig

CLOCK_HZ = 8_000_000
# LiteX's default of a million clocks, as it lasts on a board at 24 MHz.
BUS_TIMEOUT_CLOCKS = CLOCK_HZ // 24

platform = SimPlatform(
    "sim",
    [
        ("clk", 0, Pins(1)),
        ("rst", 0, Pins(1)),
        ("uart", 0, Subsignal("rx", Pins(1)), Subsignal("tx", Pins(1))),
    ],
)
# A wide bus puts LiteX's width converters in the path, besides its usual bridge to AXI4-Lite.
soc = SoCMini(platform, CLOCK_HZ, bus_data_width=64, bus_timeout=BUS_TIMEOUT_CLOCKS)
soc.cd_sys = ClockDomain()
soc.comb += [soc.cd_sys.clk.eq(platform.request("clk")), soc.cd_sys.rst.eq(platform.request("rst"))]
soc.add_uartbone(uart_name="uart", baudrate=CLOCK_HZ // 8)
add_dyadic_trig(soc, COMPACT=True)
add_dyadic_trig(soc, name="second", WIDTH=12, FUNCTIONS=1 << 15, BUFFER_WORDS=64)

# LiteX's Builder would go on to its own simulator, which needs more packages.
soc.finalize()
platform.get_verilog(soc, name="soc").write("soc.v")
Path("csr.csv").write_text(get_csr_csv(soc.csr_regions, soc.constants, soc.mem_regions))
includes = [f"+incdir+{folder}" for folder in platform.verilog_include_paths]
Path("sources.f").write_text("\n".join(includes + [source[0] for source in platform.sources]))
