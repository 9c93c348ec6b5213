"""What a script would do instead: scikit-rf to read, and the explicit solution in vectorised numpy."""

import contextlib
import io
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

with contextlib.redirect_stdout(io.StringIO()):  # It prints a line if matplotlib is missing.
    import skrf

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]

SPEED_OF_LIGHT = 299_792_458.0
AIR = 1.000536
VERSIONS = f"scikit-rf {skrf.__version__}, numpy {np.__version__}"


@dataclass(frozen=True)
class Placement:
    """A specimen in an air-filled coaxial line, in metres."""

    length: float
    offset1: float
    offset2: float


def read(file: Path) -> skrf.Network:
    return skrf.Network(str(file))


def arrays(network: skrf.Network) -> tuple[Reals, Complexes]:
    """The frequencies, and S11, S21, S12 and S22 as contiguous rows, on which numpy is fastest."""
    return network.f, np.ascontiguousarray(network.s.transpose(2, 1, 0).reshape(4, -1))


def nrw(hz: Reals, s: Complexes, at: Placement) -> list[Complexes]:
    """ε and μ."""
    reflection, index = _waves(hz, s, at)
    mu = index * (1 + reflection) / ((1 - reflection) * np.sqrt(AIR))
    return [index * index / mu, mu]


def non_iterative(hz: Reals, s: Complexes, at: Placement) -> list[Complexes]:
    """ε, with μ = 1."""
    _, index = _waves(hz, s, at)
    return [index * index]


def _waves(hz: Reals, s: Complexes, at: Placement) -> tuple[Complexes, Complexes]:
    """Γ and the refractive index from both directions, with the phase unwrapped from branch 0."""
    k0 = hz * (2 * np.pi / SPEED_OF_LIGHT)
    gamma0 = k0 * (1j * np.sqrt(AIR))
    advance = np.exp(gamma0 * (at.offset1 + at.offset2))
    s21 = (s[1] + s[2]) * advance * 0.5
    s11 = np.sqrt(s[0] * s[3]) * advance
    s11 *= _agreement(s11, s[0] * np.exp(gamma0 * (2 * at.offset1)))

    square = s11 * s11
    q = square - s21 * s21 + 1
    root = np.sqrt(q * q - 4 * square)
    reflection = 2 * s11 / (q + root * _agreement(q, root))
    total = s11 + s21
    transmission = (total - reflection) / (1 - total * reflection)
    # Apart, the real logarithm and the angle take a fraction of the time of numpy's complex logarithm.
    path = 1j * np.log(np.abs(transmission)) - np.unwrap(np.angle(transmission))
    return reflection, path * (1 / (k0 * at.length))


def _agreement(a: Complexes, b: Complexes) -> Reals:
    """1 where the two point the same way, else −1."""
    return np.copysign(1.0, a.real * b.real + a.imag * b.imag)
