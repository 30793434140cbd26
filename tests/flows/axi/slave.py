"""The AXI4-Lite slave, driven by a host that is written from docs/registers.md."""

import random
import struct

import cocotb
from bench import TIME_LIMIT, attach, start
from cocotb.handle import HierarchyObject
from cocotb.triggers import RisingEdge, gather
from cocotbext.axi import AxiLiteBus, AxiLiteMaster, AxiResp
from expected import ATAN2, SINCOS, SQRT, Call, check_word, random_call, signed

IDENTITY, STATUS, DOORBELL, INTERRUPT, RESET = 0x00, 0x10, 0x14, 0x18, 0x1C
OPERANDS, RESULTS, UNMAPPED = 0x4000, 0x8000, 0xC000
RESET_KEY, INTERRUPT_ENABLE = 0xA5, 0x10


async def start_host(dut: HierarchyObject) -> AxiLiteMaster:
    host = attach(AxiLiteMaster, AxiLiteBus.from_prefix(dut, "s_axil"), dut)
    await start(dut)
    await host.write_dword(RESET, RESET_KEY)
    return host


async def interrupt(dut: HierarchyObject) -> None:
    await RisingEdge(dut.aclk)
    while not dut.irq.value:
        await RisingEdge(dut.aclk)


def crc(words: list[int]) -> int:
    """CRC-32/XFER."""
    remainder = 0
    for word in words:
        remainder ^= word
        for _ in range(32):
            remainder = remainder << 1 ^ (0x1000000AF if remainder >> 31 else 0)
    return remainder


def command(tag: int, bits: int, function: int, calls: int) -> int:
    return tag << 24 | bits << 16 | function << 12 | calls


@cocotb.test(**TIME_LIMIT)
async def accesses(dut: HierarchyObject) -> None:
    """Reads and writes overlap, strobes count, and an unmapped address answers."""
    host = await start_host(dut)

    async def read_constants() -> None:
        for _ in range(100):
            address, data = random.choice([(IDENTITY, b"DAYD"), (UNMAPPED, bytes(16))])
            answer = await host.read(address, len(data))
            assert (answer.resp, answer.data) == (AxiResp.OKAY, data)

    async def write_bytes() -> None:
        for _ in range(30):
            value = random.getrandbits(5)
            await host.write_byte(INTERRUPT, value)
            for address in (INTERRUPT + 1, UNMAPPED):
                assert (await host.write(address, random.randbytes(3))).resp == AxiResp.OKAY
            assert await host.read_dword(INTERRUPT) == value

    await gather(read_constants(), write_bytes())


async def submit(host: AxiLiteMaster, address: int, words: list[int]) -> None:
    """Writes in two pieces that meet anywhere, so that one word may need its strobes."""
    data = struct.pack(f"<{len(words)}I", *words)
    cut = random.randrange(1, len(data))
    await gather(host.write(address, data[:cut]), host.write(address + cut, data[cut:]))


async def collect(host: AxiLiteMaster, address: int, calls: list[Call], bits: int) -> list[int]:
    """Checks a job's results and flags, and returns its record."""
    results = [(right, call.clamped) for call in calls for right in call.results]
    record = await host.read_dwords(address, len(results) + (len(results) + 15) // 16 + 2)
    for index, (right, clamped) in enumerate(results):
        group, place = divmod(index, 16)
        *words, flags = record[:-2][17 * group : 17 * group + 17]
        check_word(signed(words[place], 32) >> 32 - bits, flags >> 2 * place & 1, right, bits)
        assert flags >> 2 * place + 1 & 1 == clamped
    return record


@cocotb.test(**TIME_LIMIT)
async def jobs(dut: HierarchyObject) -> None:
    """Jobs go through both halves of the buffers, and end with an interrupt."""
    host = await start_host(dut)
    header = await host.read_dwords(IDENTITY, 4)
    half = 4 * int(dut.BUFFER_WORDS.value) // 2

    for job in range(9):
        function, bits = [SINCOS, ATAN2, SQRT][job % 3], random.randint(8, int(dut.WIDTH.value))
        calls = [random_call(function, bits) for _ in range(random.randint(1, 29))]
        words = [command(job, bits, function, len(calls))]
        words += [word % 2**bits << 32 - bits for call in calls for word in call.operands]
        await submit(host, OPERANDS + job % 2 * half, words)
        await host.write_dword(INTERRUPT, INTERRUPT_ENABLE | job)
        await host.write_dword(DOORBELL, job + 1)
        await interrupt(dut)
        assert await host.read_dword(STATUS) & 0x1FF == (job + 1) * 0x11
        record = await collect(host, RESULTS + job % 2 * half, calls, bits)
        assert record[-2:] == [crc(header + words), crc(header + record[:-1])]
