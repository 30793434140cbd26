"""Builds an iCEBreaker's bitstream in the current folder, with LiteX's own flow."""

from litex.build.io import CRG
from litex.soc.integration.builder import Builder
from litex.soc.integration.soc_core import SoCMini
from litex_boards.platforms import icebreaker

from dyadic_trig.litex import add_dyadic_trig

platform = icebreaker.Platform()
soc = SoCMini(platform, 12_000_000)
soc.crg = CRG(platform.request("clk12"))
soc.add_uartbone()
add_dyadic_trig(soc, COMPACT=1)
Builder(soc, output_dir=".", csr_csv="csr.csv").build(build_name="soc", timingstrict=True)
