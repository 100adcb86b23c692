"""The Python that the add-in starts. It is fixed when the add-in is built."""

import ctypes
import site
import sys
from dataclasses import dataclass
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Self

from xlplate.errors import CommandError

# -E and -P keep the environment and Excel's working folder, which may be a stranger's, out of sys.path.
SERVER_OPTIONS = ("-E", "-P", "-m", "xlplate.hosts.excel.server")


@dataclass(frozen=True)
class Interpreter:
    python: str
    dll_folders: tuple[str, ...]
    """Where pip puts xlwings' DLL: beside Python, above it in a virtual environment, or with --user."""

    @classmethod
    def at(cls, python: str) -> Self:
        path = PureWindowsPath(python)
        if not (path.is_absolute() or PurePosixPath(python).is_absolute()):
            raise CommandError(f"give the whole path of Python, not {python}")
        if '"' in python or "$(" in python or not python.isprintable():
            raise CommandError(
                f"xlwings cannot start {python!r}: its path holds a quote, $( or a control code"
            )
        return cls(python, (str(path.parent), str(path.parent.parent)))

    @classmethod
    def current(cls) -> Self:
        found = cls.at(_in_code_page(sys.executable))
        user = site.getuserbase()
        if site.ENABLE_USER_SITE and any(Path(user).glob("xlwings*.dll")):
            return cls(found.python, (*found.dll_folders, _in_code_page(user)))
        return found

    def command_line(self) -> str:
        """xlwings' DLL runs this without a shell, and fills in the class that it will ask for."""
        return f'"{self.python}" {" ".join(SERVER_OPTIONS)} $(CLSID)'


def _in_code_page(path: str) -> str:
    """xlwings' DLL takes paths in the system's code page. A path that does not fit may have a short form."""
    if sys.platform == "win32":
        short = ctypes.create_unicode_buffer(32768)
        ctypes.windll.kernel32.GetShortPathNameW(path, short, len(short))
        for form in filter(None, (path, short.value)):
            if form.encode("mbcs", "replace").decode("mbcs") == form:
                return form
        raise CommandError(
            f"xlwings cannot use the letters in {path}; install Python in a folder like C:\\py"
        )
    return path
