"""What the Python package adds to the C library. tests/model/spread holds that to the RTL."""

import re

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import dyadic_trig
from dyadic_trig.model import Axis, Fast, Function, Nco, Rotate


def test_functions_have_the_codes_of_the_rtl():
    (file,) = (f for d in dyadic_trig.rtl_include_folders() for f in d.glob("dyadic_functions.vh"))
    codes = re.findall(r"FUNCTION_(\w+) = 4'd(\d+)", file.read_text())
    assert [(f.name, str(f.value)) for f in Function] == codes


def test_an_exact_oscillator_goes_on_from_call_to_call():
    nco = Nco(PHASE_BITS=64, EXACT=True)
    backwards = np.full(2**15, 2**64 - 2**48, np.uint64)
    words = np.hstack([nco(backwards, phase=5).words for _ in range(2)])
    point = 2**15 * np.exp(2j * np.pi * (5 - np.arange(2**16)) / 2**16)
    assert_array_equal(words, np.minimum(np.round([point.real, point.imag]), 2**15 - 1))


def test_functions_and_formats_may_vary_from_word_to_word():
    functions = [Function.SINCOS, Function.HYPOT, Function.SQRT]
    result = Fast(WIDTH=12)(functions, [0x400, 0x30F, -5], 0x400, bits=[12, 8, 12])
    assert result.words.tolist() == [[0x400, 0x500, 0], [0, 0, 0]]
    assert result.clamped.tolist() == [False, False, True]


def test_inputs_are_broadcast():
    rotate = Rotate()
    x = np.arange(12, dtype=np.int16).reshape(4, 3).T
    assert_array_equal(rotate(x, [7], 0x4000).words, [np.full((3, 4), -7), x])
    assert rotate(1, 2, 0x8000).words.tolist() == [-1, -2]
    assert rotate([], [], 0).near_tie.shape == (2, 0)


def test_mistakes_are_named():
    with pytest.raises(ValueError, match="dyadic_rotate: WIDTH must be 8 to 32"):
        Rotate(WIDTH=33)
    with pytest.raises(TypeError, match="float"):
        Rotate(WIDTH=16.5)
    with pytest.raises(TypeError, match="angle must be integers"):
        Rotate()(1, 2, 0.25)
    with pytest.raises(ValueError, match="does not build function 15"):
        Axis(FAST=1, FUNCTIONS=1)([Function.SIN, Function.SQRT], 0)
