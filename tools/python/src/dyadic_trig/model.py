"""Bit-true models of the fast core and the stream blocks, on NumPy arrays.

A model takes the parameters of its Verilog module, with the same defaults, and raises ValueError
for those that the RTL refuses. Call it with integers or arrays of them, which are broadcast
together. As in the RTL, bits beyond a word's width are ignored. Give each thread its own model.
"""

from __future__ import annotations

import ctypes
import operator
from enum import IntEnum
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

__all__ = ["Axis", "Fast", "Function", "Nco", "Result", "Rotate"]

_FILE = Path(__file__).with_name("libdyadic_model.so")
if not _FILE.exists():
    raise ImportError(
        "dyadic-trig was installed without its model. Install a C compiler as cc, or name one in"
        " CC, and install the package again, with --no-cache-dir and without --editable."
    )

# These follow dyadic_model.h.
_Storage = ctypes.c_int64 * 512
_INPUT = np.dtype([("words", np.int64, 3), ("function", np.int32), ("bits", np.int32)], align=True)
_OUTPUT = np.dtype([("words", np.int32, 2), ("near_tie", bool, 2), ("clamped", bool)], align=True)
_library = ctypes.CDLL(str(_FILE))
_init, _run = _library.dyadic_model_init, _library.dyadic_model_run
_init.argtypes = [ctypes.c_void_p, ctypes.c_char_p, ctypes.c_char_p]
_run.argtypes = [ctypes.c_void_p, ctypes.c_size_t, ctypes.c_void_p, ctypes.c_void_p]
_init.restype = _run.restype = ctypes.c_char_p


class Function(IntEnum):
    """The codes of in_function and TID. Bit n of FUNCTIONS builds the function with code n."""

    SIN, COS, SINCOS, SINSQ, COSSQ, TAN, COT, TANSQ, COTSQ = range(9)
    ASIN, ACOS, ATAN, ACOT, ATAN2, HYPOT, SQRT = range(9, 16)


class Result(NamedTuple):
    """What a module gives. `words[0]` and `words[1]` each have the shape of the inputs."""

    words: NDArray[np.int32]  # sign-extended from WIDTH bits
    near_tie: NDArray[np.bool_]  # the flag of each word
    clamped: NDArray[np.bool_]  # the operand was outside the function's domain


def _integers(name: str, values: ArrayLike) -> NDArray[np.int64]:
    array = np.asarray(values)
    if array.size and array.dtype.kind not in "iu":
        raise TypeError(f"{name} must be integers of up to 64 bits, not {array.dtype}")
    return array.astype(np.int64, copy=False)


class _Model:
    _module: str

    def __init__(self, **parameters: int) -> None:
        self._storage = _Storage()
        text = " ".join(f"{name}={operator.index(value):d}" for name, value in parameters.items())
        if refusal := _init(self._storage, self._module.encode(), text.encode()):
            raise ValueError(refusal.decode())

    def _call(self, function: ArrayLike = 0, bits: ArrayLike = 0, **words: ArrayLike) -> Result:
        given = {"function": function, "bits": bits, **words}
        codes, formats, *columns = np.broadcast_arrays(*map(_integers, given, given.values()))
        inputs, outputs = np.zeros(codes.shape, _INPUT), np.zeros(codes.shape, _OUTPUT)
        inputs["function"], inputs["bits"] = codes, formats
        for lane, column in enumerate(columns):
            inputs["words"][..., lane] = column
        if refusal := _run(self._storage, inputs.size, inputs.ctypes.data, outputs.ctypes.data):
            raise ValueError(refusal.decode())
        results, flags = (np.moveaxis(outputs[field], -1, 0) for field in ("words", "near_tie"))
        return Result(results, flags, outputs["clamped"])


class Fast(_Model):
    """The model of `dyadic_fast`."""

    _module = "dyadic_fast"

    def __call__(
        self, function: ArrayLike, a: ArrayLike, b: ArrayLike = 0, *, bits: ArrayLike = 0
    ) -> Result:
        """Gives out_a and out_b. `bits` is in_bits, which only FIXED_FORMAT can do without."""
        return self._call(function, bits, a=a, b=b)


class Axis(_Model):
    """The model of `dyadic_axis`, which must have FAST=1."""

    _module = "dyadic_axis"

    def __call__(self, function: ArrayLike, low: ArrayLike, high: ArrayLike = 0) -> Result:
        """Takes TID and the lanes of TDATA, and gives the lanes. x and the cosine are low."""
        return self._call(function, low=low, high=high)


class Nco(_Model):
    """The model of `dyadic_nco`, just reset."""

    _module = "dyadic_nco"

    def __call__(self, frequency: ArrayLike, phase: ArrayLike = 0) -> Result:
        """Gives the cosine and the sine, and goes on from where the last call ended."""
        return self._call(frequency=frequency, phase=phase)


class Rotate(_Model):
    """The model of `dyadic_rotate`."""

    _module = "dyadic_rotate"

    def __call__(self, x: ArrayLike, y: ArrayLike, angle: ArrayLike) -> Result:
        """Gives x and y, turned anticlockwise."""
        return self._call(x=x, y=y, angle=angle)
