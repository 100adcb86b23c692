"""One BLAS thread for the length of a call: more of them slow matrices of this size down."""

from functools import cache
from typing import Any

import scipy.linalg  # noqa: F401  (its BLAS must be loaded to be found)
from threadpoolctl import ThreadpoolController


@cache
def _libraries() -> list[Any]:
    return list(ThreadpoolController().select(user_api="blas").lib_controllers)


class OneThread:
    """As `ThreadpoolController.limit`, without the bookkeeping that would cost a tenth of a call."""

    def __enter__(self) -> None:
        self._before = [
            (library, count) for library in _libraries() if (count := library.get_num_threads()) != 1
        ]
        for library, _ in self._before:
            library.set_num_threads(1)

    def __exit__(self, *_: object) -> None:
        for library, count in self._before:
            library.set_num_threads(count)
