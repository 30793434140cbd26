"""The three stream blocks, as docs/streams.md describes them."""

import cmath
import random
from dataclasses import dataclass

import cocotb
from bench import TIME_LIMIT, attach, start
from cocotb.handle import HierarchyObject
from cocotb.triggers import ClockCycles
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource
from expected import ATAN2, SINCOS, SQRT, check_word, radians, random_call, random_word, signed

BEATS = 400


@dataclass
class Beat:
    data: int
    results: list[int]  # from the lowest lane
    function: int = 0
    clamped: bool = False


def lane_bits(dut: HierarchyObject) -> int:
    return len(dut.m_axis_tdata) // 2


def lanes(dut: HierarchyObject, words: list[int]) -> int:
    bits = lane_bits(dut)
    return sum(word % 2**bits << bits * lane for lane, word in enumerate(words))


def check_beat(dut: HierarchyObject, beat: Beat, data: int, flags: int) -> None:
    bits = lane_bits(dut)
    for lane, right in enumerate(beat.results):
        word = signed(data >> bits * lane, bits)
        check_word(word, flags >> lane & 1, right, int(dut.WIDTH.value))
    assert flags >> 2 == beat.clamped


async def exchange(dut: HierarchyObject, beats: list[Beat]) -> None:
    """Sends the beats in frames of random lengths. Each must come back whole, once and in order."""
    source = attach(AxiStreamSource, AxiStreamBus.from_prefix(dut, "s_axis"), dut, byte_lanes=1)
    sink = attach(AxiStreamSink, AxiStreamBus.from_prefix(dut, "m_axis"), dut, byte_lanes=1)
    await start(dut)
    user_bits = len(dut.s_axis_tuser)
    frames = []
    while beats:
        length = random.randint(1, 20)
        frame, beats = beats[:length], beats[length:]
        users = [random.getrandbits(user_bits) for _ in frame]
        functions = [beat.function for beat in frame]
        await source.send(AxiStreamFrame([beat.data for beat in frame], tid=functions, tuser=users))
        frames.append((frame, functions, users))

    flagged = 0
    for frame, functions, users in frames:
        received = await sink.recv(compact=False)
        assert [user % 2**user_bits for user in received.tuser] == users
        if hasattr(dut, "m_axis_tid"):
            assert received.tid == functions
        for beat, data, user in zip(frame, received.tdata, received.tuser, strict=True):
            check_beat(dut, beat, data, user >> user_bits)
            flagged += user >> user_bits & 3 != 0
    assert flagged < BEATS / 4, "so many flags would excuse wrong words"
    await ClockCycles(dut.aclk, 200)
    assert sink.empty() and sink.idle() and not dut.m_axis_tvalid.value, "a beat too many"


@cocotb.test(**TIME_LIMIT)
async def any_core(dut: HierarchyObject) -> None:
    beats = []
    for function in random.choices([SINCOS, ATAN2, SQRT], k=BEATS):
        call = random_call(function, int(dut.WIDTH.value))
        beats.append(
            Beat(lanes(dut, call.operands[::-1]), call.results[::-1], function, call.clamped)
        )
    await exchange(dut, beats)


@cocotb.test(**TIME_LIMIT)
async def oscillator(dut: HierarchyObject) -> None:
    bits, phase_bits = int(dut.WIDTH.value), int(dut.PHASE_BITS.value)
    beats, total = [], 0
    for _ in range(BEATS):
        frequency, phase = random.getrandbits(phase_bits), random.getrandbits(bits)
        angle = ((total >> phase_bits - bits) + phase) % 2**bits
        point = cmath.rect(2 ** (bits - 1), radians(angle, bits))
        results = [min(round(part), 2 ** (bits - 1) - 1) for part in (point.real, point.imag)]
        beats.append(Beat(phase << phase_bits | frequency, results))
        total += frequency
    await exchange(dut, beats)


@cocotb.test(**TIME_LIMIT)
async def rotator(dut: HierarchyObject) -> None:
    bits = int(dut.WIDTH.value)
    most = 2 ** (bits - 1) - 1
    beats = []
    for _ in range(BEATS):
        x, y, angle = (random_word(bits) for _ in range(3))
        point = complex(x, y) * cmath.rect(1, radians(angle, bits))
        results = [max(-most, min(round(part), most)) for part in (point.real, point.imag)]
        beats.append(Beat(lanes(dut, [x, y, angle]), results))
    await exchange(dut, beats)
