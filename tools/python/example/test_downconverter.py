"""Checks every word and flag of downconverter.v against the bit-true model, under Icarus.

Install dyadic-trig, cocotb 2, cocotbext-axi and pytest. Then copy this folder anywhere, and run
`pytest` in it.
"""

import itertools
import random
from pathlib import Path

import cocotb
import numpy as np
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotb_tools.runner import get_runner
from cocotbext.axi import AxiStreamBus, AxiStreamMonitor, AxiStreamSink, AxiStreamSource
from numpy.testing import assert_array_equal

import dyadic_trig
from dyadic_trig.model import Axis, Function, Nco, Rotate

SAMPLES = 1000


def attach(kind, dut, stream):
    bus = AxiStreamBus.from_prefix(dut, stream)
    return kind(bus, dut.aclk, dut.aresetn, reset_active_level=False, byte_lanes=1)


async def check(block, stream, expected, user_bits):
    """TDATA has two lanes of 16 bits, and TUSER has their flags above the user's bits."""
    frame = await stream.recv(compact=False)
    data, flags = np.array(frame.tdata), np.array(frame.tuser) >> user_bits
    words = np.array([data, data >> 16]).astype(np.int16)
    assert_array_equal(words, expected.words, f"the {block}'s words")
    assert_array_equal([flags & 1, flags >> 1 & 1], expected.near_tie, f"the {block}'s flags")


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def every_bit_matches_while_both_ends_stall(dut):
    # A rising tone, and a mixer that is tuned to where it starts.
    frequency = 400_000_000 + 12_345 * np.arange(SAMPLES)
    angle = (-400_000_000 * np.arange(SAMPLES) >> 16) % 2**16

    tone = Nco(WIDTH=16, PHASE_BITS=32)(frequency)
    mixed = Rotate(WIDTH=16)(*tone.words, angle)
    phase = Axis(WIDTH=16, FAST=1, FUNCTIONS=1 << Function.ATAN2)(Function.ATAN2, *mixed.words)

    source, sink = attach(AxiStreamSource, dut, "s_axis"), attach(AxiStreamSink, dut, "m_axis")
    oscillator, mixer = (attach(AxiStreamMonitor, dut, stream) for stream in ("tone", "mixed"))
    for end in source, sink:
        end.set_pause_generator(random.random() < 0.3 for _ in itertools.count())
    dut.aresetn.value = 0
    Clock(dut.aclk, 10, "ns").start(start_high=False)
    await ClockCycles(dut.aclk, 2)
    dut.aresetn.value = 1

    await source.send((angle << 32 | frequency).tolist())
    await check("oscillator", oscillator, tone, user_bits=16)
    await check("mixer", mixer, mixed, user_bits=1)
    await check("detector", sink, phase, user_bits=1)


def test_downconverter(tmp_path):
    icarus = get_runner("icarus")
    icarus.build(
        sources=[Path(__file__).with_name("downconverter.v"), *dyadic_trig.rtl_sources()],
        includes=dyadic_trig.rtl_include_folders(),
        hdl_toplevel="downconverter",
        build_dir=tmp_path,
        timescale=("1ns", "1ns"),
    )
    icarus.test(test_module=Path(__file__).stem, hdl_toplevel="downconverter")
