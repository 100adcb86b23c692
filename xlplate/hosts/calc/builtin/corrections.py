from collections.abc import Callable

from xlplate.functions.cells import Cell

CORRECTED: dict[str, Callable[..., Cell]] = {
    "CONCATENATE": lambda *a: "".join(
        "" if x is None else f"{x:.15g}" if isinstance(x, float) else str(x) for x in a
    )
}
