"""The clock, the reset and the stalls. cocotb seeds `random` for each test."""

import logging
import random
from collections.abc import Iterator
from typing import Any

from cocotb.clock import Clock
from cocotb.handle import HierarchyObject
from cocotb.triggers import ClockCycles

# A test that hangs fails after 50,000 clocks.
TIME_LIMIT = {"timeout_time": 500, "timeout_unit": "us"}


def stalls() -> Iterator[bool]:
    """Spells of full speed, of scattered stalls, and of a standstill that fills the queues."""
    while True:
        chance = random.choice([0, 0, 0.3, 0.7, 1])
        for _ in range(random.randint(1, 60)):
            yield random.random() < chance


def attach(model_type: type, bus: Any, dut: HierarchyObject, **options: Any) -> Any:
    """Makes a cocotbext-axi model, each of whose channels stalls on its own."""
    logging.getLogger(f"cocotb.{dut._name}").setLevel(logging.WARNING)
    model = model_type(bus, dut.aclk, dut.aresetn, reset_active_level=False, **options)
    channels = [model]
    if hasattr(model, "write_if"):
        write, read = model.write_if, model.read_if
        channels = [write.aw_channel, write.w_channel, write.b_channel]
        channels += [read.ar_channel, read.r_channel]
    for channel in channels:
        channel.set_pause_generator(stalls())
    return model


async def start(dut: HierarchyObject) -> None:
    dut.aresetn.value = 0
    Clock(dut.aclk, 10, "ns").start(start_high=False)
    await ClockCycles(dut.aclk, 2)
    dut.aresetn.value = 1
