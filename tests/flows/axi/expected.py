"""The words of docs/numbers.md, from Python's doubles, which are ample for up to 16 bits."""

import math
import random
from dataclasses import dataclass

SINCOS, ATAN2, SQRT = 2, 13, 15


def signed(word: int, bits: int) -> int:
    return (word + 2 ** (bits - 1)) % 2**bits - 2 ** (bits - 1)


def random_word(bits: int) -> int:
    return signed(random.getrandbits(bits), bits)


def radians(angle: int, bits: int) -> float:
    return math.tau * angle / 2**bits


def check_word(word: int, flagged: int, right: int, bits: int) -> None:
    """A flagged word may be 1 LSB off, which for an angle may wrap."""
    assert word == signed(word, bits), f"{word} is not sign-extended"
    assert abs(signed(word - right, bits)) <= bool(flagged), f"got {word}, not {right}"


@dataclass
class Call:
    operands: list[int]  # y, then x
    results: list[int]  # the sine, then the cosine
    clamped: bool = False


def random_call(function: int, bits: int) -> Call:
    a, b, one = random_word(bits), random_word(bits), 2 ** (bits - 2)
    if function == SINCOS:
        return Call([a], [round(one * f(radians(a, bits))) for f in (math.sin, math.cos)])
    if function == ATAN2:
        return Call([a, b], [round(math.atan2(a, b) / math.tau * 2**bits)])
    return Call([a], [round(math.sqrt(max(a, 0) * one))], clamped=a < 0)
