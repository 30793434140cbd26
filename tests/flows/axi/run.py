"""Runs one cocotb test under Icarus, and fails unless it ran and passed.

Usage: run.py VERILOG_FILE SEED MODULE.TEST TOP PARAMETER=VALUE...
"""

import sys
from pathlib import Path

from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner


def main(verilog: str, seed: str, test: str, top: str, *parameters: str) -> None:
    icarus = get_runner("icarus")
    icarus.build(
        sources=[verilog, Path(__file__).with_name("axi_ids.v")],
        hdl_toplevel=top,
        build_args=["-s", "axi_ids"],
        parameters=dict(parameter.split("=") for parameter in parameters),
        build_dir=Path(verilog).with_name("cocotb"),
        timescale=("1ns", "1ns"),
        always=True,
    )
    results = icarus.test(
        test_module=test.split(".")[0], test_filter=f"^{test}$", hdl_toplevel=top, seed=seed
    )
    # The simulator exits with 0 whatever the tests found.
    ran, failed = get_results(results) if results.exists() else (0, 0)
    if ran != 1 or failed:
        sys.exit(f"{ran} tests ran, and {failed} failed")


if __name__ == "__main__":
    main(*sys.argv[1:])
