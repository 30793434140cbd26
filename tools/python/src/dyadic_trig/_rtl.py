"""Finds the Verilog that is installed with this package."""

import re
from pathlib import Path

_RTL = Path(__file__).parent / "rtl"
_FAMILIES = {"ecp5": ("LFE5", "LAE5"), "gowin": ("GW",)}  # with how their devices' names start


def _listed(prefix: str) -> list[Path]:
    lines = (_RTL / "files.f").read_text(encoding="utf-8").splitlines()
    return [_RTL / line.removeprefix(prefix) for line in lines if line.startswith(prefix)]


def rtl_sources() -> list[Path]:
    """Returns the files of the portable RTL."""
    return _listed("rtl/")


def family_sources(device: str) -> list[Path]:
    """Returns the files to read first, which tune the RTL for that FPGA."""
    return [
        _RTL.parent / "families" / f"dyadic_for_{family}.v"
        for family, prefixes in _FAMILIES.items()
        if device.upper().startswith(prefixes)
    ]


def rtl_include_folders() -> list[Path]:
    """Returns the folders of the files that the RTL includes."""
    return _listed("+incdir+rtl/")


def parameters_of(module: str) -> list[str]:
    """Returns the names of a module's parameters."""
    (source,) = (file for file in rtl_sources() if file.stem == module)
    return re.findall(r"^\s*parameter (\w+)", source.read_text(encoding="utf-8"), re.MULTILINE)
