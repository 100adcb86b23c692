"""Our own versions of the operators and functions on which formualizer differs from a spreadsheet."""

from collections.abc import Callable

from xlplate.hosts.calc.builtin.corrections import arithmetic, criteria, lookups, text
from xlplate.hosts.calc.builtin.values import Value

CORRECTED: dict[str, Callable[..., Value]] = arithmetic.TABLE | criteria.TABLE | lookups.TABLE | text.TABLE
