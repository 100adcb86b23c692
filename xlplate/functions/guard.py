"""The conditions that every calculation runs under."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import numpy as np
import scipy.linalg  # noqa: F401  (its BLAS must be loaded to be found)
from threadpoolctl import ThreadpoolController

from xlplate.errors import OutOfRange


@cache
def _libraries() -> list[Any]:
    return list(ThreadpoolController().select(user_api="blas").lib_controllers)


@contextmanager
def guarded() -> Iterator[None]:
    """An overflow or a NaN is a refusal, and BLAS has one thread, as more slow these small matrices down.

    `ThreadpoolController.limit` would do the second at a tenth of the cost of a whole call.
    """
    threaded = [(library, count) for library in _libraries() if (count := library.get_num_threads()) != 1]
    try:
        for library, _ in threaded:
            library.set_num_threads(1)
        with np.errstate(over="raise", invalid="raise", divide="raise", under="ignore"):
            yield
    except (ArithmeticError, np.linalg.LinAlgError) as error:
        raise OutOfRange("the inputs differ too much in size to calculate with; check their units") from error
    finally:
        for library, count in threaded:
            library.set_num_threads(count)
            if library.internal_api == "openblas":
                library.clear_controlling_thread()  # Or no other Python thread could ever limit it.
