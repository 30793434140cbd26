"""The DMA master on cocotbext-axi's memory, driven by a host that is written from docs/dma.md."""

import random
import struct
from dataclasses import dataclass
from types import SimpleNamespace

import cocotb
from bench import TIME_LIMIT, attach
from cocotb.handle import HierarchyObject
from cocotbext.axi import AddressSpace, AxiBus, AxiLiteMaster, AxiSlave, MemoryRegion
from expected import ATAN2, SINCOS, SQRT, Call, check_word, random_call
from slave import RESET, RESET_KEY, command, interrupt, start_host

DMA_STATUS, DMA_DOORBELL, WINDOW_LOW, DMA_ENABLE = 0x40, 0x44, 0x4C, 0x58
DMA_KEY, REPORTS_OFFSET, ARRAYS_OFFSET = 0x5A, 0x200, 0x280
ACTIVE, ENABLED, WRITE_FAILED, READ_FAILED, INTERRUPT = 1 << 21, 1 << 20, 1 << 17, 1 << 16, 1 << 16
MEMORY_BYTES = 0x8000


@dataclass
class Job:
    number: int
    bits: int
    calls: list[Call]
    results: list[int]  # the places of the arrays
    ties: int


class Window:
    """Memory at the top of the master's reach. It fills half the window: the rest gives errors."""

    def __init__(self, dut: HierarchyObject) -> None:
        self.base = 2 ** len(dut.m_axi_awaddr) - 2 * MEMORY_BYTES
        self.memory = MemoryRegion(MEMORY_BYTES)
        self.memory[:] = random.randbytes(MEMORY_BYTES)
        self.free = ARRAYS_OFFSET
        space = AddressSpace()
        space.register_region(self.memory, self.base)
        modules = (dut, cocotb.tops["axi_ids"])
        ports = {name: port for module in modules for name, port in module._items()}
        tied_off = SimpleNamespace(_name=dut._name, _log=dut._log, **ports)
        attach(AxiSlave, AxiBus.from_prefix(tied_off, "m_axi"), dut, target=space)

    async def enable(self, host: AxiLiteMaster) -> None:
        registers = [self.base % 2**32, self.base >> 32, 2 * MEMORY_BYTES]
        await host.write_dwords(WINDOW_LOW, registers)
        assert await host.read_dwords(WINDOW_LOW, 3) == registers
        await host.write_dword(DMA_ENABLE, DMA_KEY)

    def allot(self, words: int) -> int:
        place = self.free + 4 * random.randrange(40)
        self.free = place + 4 * words
        return place

    def put(self, place: int, words: list[int]) -> None:
        struct.pack_into(f"<{len(words)}i", self.memory.mem, place, *words)

    def get(self, place: int, words: int) -> tuple[int, ...]:
        return struct.unpack_from(f"<{words}i", self.memory.mem, place)

    def describe(self, number: int, function: int, bits: int, count: int) -> Job:
        calls = [random_call(function, bits) for _ in range(count)]
        places = [self.allot(count) for _ in range(5)]
        for index in range(len(calls[0].operands)):
            self.put(places[index], [call.operands[index] for call in calls])
        self.put(32 * number, [command(number, bits, function, 0), count, *places, count])
        return Job(number, bits, calls, places[2 : 2 + len(calls[0].results)], places[4])

    def check(self, job: Job) -> list[tuple[int, int]]:
        """Checks a job's report and results. Returns the place and length of all that it wrote."""
        report_place = REPORTS_OFFSET + 8 * job.number
        ties, report = self.get(report_place, 2)
        assert report == job.number << 24 | any(call.clamped for call in job.calls) << 1 | 1
        flags = dict(divmod(entry, 4) for entry in self.get(job.ties, ties))
        for array, place in enumerate(job.results):
            for index, word in enumerate(self.get(place, len(job.calls))):
                right = job.calls[index].results[array]
                check_word(word, flags.get(index, 0) >> array & 1, right, job.bits)
        arrays = [(place, len(job.calls)) for place in job.results]
        return [(report_place, 2), (job.ties, ties), *arrays]


@cocotb.test(**TIME_LIMIT)
async def jobs(dut: HierarchyObject) -> None:
    """A queue of jobs, with arrays that start and end anywhere in a beat, a burst or a page."""
    window = Window(dut)
    host = await start_host(dut)
    await window.enable(host)
    widest = int(dut.WIDTH.value)
    queue = [
        window.describe(number, [SINCOS, ATAN2, SQRT][number % 3], random.randint(8, widest), count)
        for number, count in enumerate([1, 2, 3, 301, 150, 200, 32, 33, 31])
    ]
    untouched = bytearray(window.memory[:])
    for job in queue:
        await host.write_dword(DMA_DOORBELL, INTERRUPT | job.number << 8 | len(queue))
        await interrupt(dut)
        for place, words in window.check(job):
            untouched[place : place + 4 * words] = window.memory[place : place + 4 * words]
    assert await host.read_dword(DMA_STATUS) == ENABLED | len(queue) * 0x101
    assert window.memory[:] == untouched, "a write outside the arrays"


@cocotb.test(**TIME_LIMIT)
async def bus_errors(dut: HierarchyObject) -> None:
    """An error response stops the master, and after a reset it works again."""
    window = Window(dut)
    host = await start_host(dut)
    descriptor_a, descriptor_first = 0x08, 0x10
    for field, error in (descriptor_a, READ_FAILED), (descriptor_first, WRITE_FAILED), (None, 0):
        await window.enable(host)
        job = window.describe(0, SINCOS, 8, 100)
        if error:
            window.put(field, [MEMORY_BYTES])
        await host.write_dword(DMA_DOORBELL, INTERRUPT | 1)
        await interrupt(dut)
        assert await host.read_dword(DMA_STATUS) & 0xF0000 == error
        await host.write_dword(RESET, RESET_KEY)
        while await host.read_dword(DMA_STATUS) & ACTIVE:
            pass
    window.check(job)
