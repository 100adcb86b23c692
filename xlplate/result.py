"""A calculated value with the working that a checker needs."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Step = tuple[str, float | str]
Rows = tuple[tuple[float | str, ...], ...]

MODE_ROWS, MODE_COLUMNS = 21, 41


@dataclass(frozen=True)
class Result:
    """`cross_check` and `shape` cost time, so they run only when someone looks inside the result."""

    value: float | str | Rows
    method: str
    source: str
    steps: tuple[Step, ...] = ()
    warnings: tuple[str, ...] = ()
    cross_check: Callable[[], tuple[Step, ...]] | None = None
    shape: Callable[[Array, Array], Array] | None = None
    """Deflection on a grid, one row per y, from fractions of the length and of the width."""
