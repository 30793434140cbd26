"""Adds the co-processor to a LiteX SoC. It needs the extra `dyadic-trig[litex]`."""

from __future__ import annotations

from litex.soc.integration.soc import SoC, SoCRegion
from litex.soc.interconnect.axi import AXILiteInterface
from litex.soc.interconnect.stream import Endpoint
from migen import ClockSignal, Instance, ResetSignal, Signal

from dyadic_trig import _rtl

__all__ = ["add_dyadic_trig"]

_MODULE = "dyadic_axil"
_ADDRESS_BITS = 16
_WINDOW_BYTES = 1 << _ADDRESS_BITS


def add_dyadic_trig(
    soc: SoC, *, name: str = "dyadic", origin: int | None = None, **parameters: int
) -> None:
    """Adds `dyadic_axil` to the SoC's bus, in the clock domain `sys`.

    Args:
        soc: A SoC that is not yet finalized.
        name: The name of the memory region. The host looks for `dyadic` in csr.csv, and reaches
            any other core by its address.
        origin: The region's address. By default it is the first free 64 KiB above the CSRs, which
            is uncached, and which PCIe's BAR covers too.
        parameters: The module's Verilog parameters, such as `COMPACT=1` or `WIDTH=16`.
    """
    overrides = _overrides(parameters)
    region = _window(_free_origin(soc) if origin is None else origin)
    bus = AXILiteInterface(data_width=32, address_width=soc.bus.address_width)
    soc.bus.add_slave(name, bus, region)
    soc.specials += Instance(
        _MODULE,
        **overrides,
        **_ports(bus),
        o_s_axil_awready=_ready_once_valid(soc, bus.aw, f"{name}_awready"),
        o_s_axil_wready=_ready_once_valid(soc, bus.w, f"{name}_wready"),
        o_irq=Signal(name=f"{name}_irq"),  # Unused, since the host polls.
    )
    for source in _rtl.family_sources(soc.platform.device) + _rtl.rtl_sources():
        soc.platform.add_source(str(source))
    for folder in _rtl.rtl_include_folders():
        soc.platform.add_verilog_include_path(str(folder))


def _overrides(parameters: dict[str, int]) -> dict[str, object]:
    known = _rtl.parameters_of(_MODULE)
    for name, value in parameters.items():
        if name not in known:
            raise TypeError(f"{_MODULE} has no parameter {name}; it has {', '.join(known)}")
        if not isinstance(value, int):
            raise TypeError(f"{name} must be an integer, not {value!r}")
    # Migen would write 16 as 5'd16, and a parameter takes on the width and sign of its value.
    return {
        f"p_{name}": Instance.PreformattedParam(f"{value:d}") for name, value in parameters.items()
    }


def _window(origin: int) -> SoCRegion:
    if origin % _WINDOW_BYTES:
        raise ValueError(f"origin must be a multiple of {_WINDOW_BYTES:#x}, not {origin:#x}")
    return SoCRegion(origin=origin, size=_WINDOW_BYTES, cached=False)


def _free_origin(soc: SoC) -> int:
    # LiteX's own allocator may pick the CSRs' place, since it adds their region last.
    origin: int = soc.mem_map["csr"] + 4 * 2**soc.csr.address_width
    while soc.bus.check_regions_overlap({**soc.bus.regions, "": _window(origin)}):
        origin += _WINDOW_BYTES
    return origin


def _ready_once_valid(soc: SoC, channel: Endpoint, name: str) -> Signal:
    # On a bus wider than 32 bits, LiteX's converter takes an early READY for a handshake and hangs.
    ready = Signal(name=name)
    soc.comb += channel.ready.eq(ready & channel.valid)
    return ready


def _ports(bus: AXILiteInterface) -> dict[str, object]:
    return {
        "i_aclk": ClockSignal("sys"),
        "i_aresetn": ~ResetSignal("sys"),
        "i_s_axil_awaddr": bus.aw.addr[:_ADDRESS_BITS],
        "i_s_axil_awprot": bus.aw.prot,
        "i_s_axil_awvalid": bus.aw.valid,
        "i_s_axil_wdata": bus.w.data,
        "i_s_axil_wstrb": bus.w.strb,
        "i_s_axil_wvalid": bus.w.valid,
        "o_s_axil_bresp": bus.b.resp,
        "o_s_axil_bvalid": bus.b.valid,
        "i_s_axil_bready": bus.b.ready,
        "i_s_axil_araddr": bus.ar.addr[:_ADDRESS_BITS],
        "i_s_axil_arprot": bus.ar.prot,
        "i_s_axil_arvalid": bus.ar.valid,
        "o_s_axil_arready": bus.ar.ready,
        "o_s_axil_rdata": bus.r.data,
        "o_s_axil_rresp": bus.r.resp,
        "o_s_axil_rvalid": bus.r.valid,
        "i_s_axil_rready": bus.r.ready,
    }
