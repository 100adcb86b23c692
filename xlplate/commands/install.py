"""`xlplate install excel` and `xlplate install libreoffice`."""

import argparse
from pathlib import Path

from xlplate.commands import Subparsers
from xlplate.errors import CommandError


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser("install", help="set the functions up in Excel or LibreOffice Calc")
    hosts = parser.add_subparsers(title="programs", metavar="PROGRAM", required=True)
    excel = hosts.add_parser("excel", help="build xlplate.xlam and put it where Excel on Windows loads it")
    excel.add_argument("-o", "--output", type=Path, metavar="DIR", help="only build it, into this folder")
    excel.add_argument("--python", metavar="PATH", help="the Python that it starts (default: this one)")
    excel.add_argument("--force", action="store_true", help="replace an existing file")
    excel.set_defaults(run=_excel)
    calc = hosts.add_parser("libreoffice", help="add the functions to your LibreOffice profile")
    calc.add_argument(
        "--profile", type=Path, metavar="DIR", help="the folder that holds LibreOffice's `user`"
    )
    calc.set_defaults(run=_libreoffice)


def _excel(arguments: argparse.Namespace) -> int:
    from xlplate.hosts.excel import addin
    from xlplate.hosts.excel.interpreter import Interpreter

    interpreter = Interpreter.at(arguments.python) if arguments.python else Interpreter.current()
    if arguments.output is not None:
        if arguments.output.is_file():
            raise CommandError(f"{arguments.output} is a file; name a folder")
        arguments.output.mkdir(parents=True, exist_ok=True)
        addin.build(arguments.output / addin.FILE_NAME, interpreter, arguments.force)
        print(f"Wrote {arguments.output / addin.FILE_NAME}, which starts {interpreter.python}")
        return 0
    folder = addin.startup_folder()
    if folder is None:
        raise CommandError(
            "the Excel add-in works on Windows only; use xlplate install libreoffice, "
            "or add -o DIR just to build it"
        )
    print(f"Installed {addin.install(folder, interpreter, arguments.force)}")
    print("Restart Excel and type =PLATE_K(1.5) in a cell. If it gives no number, run xlplate doctor.")
    return 0


def _libreoffice(arguments: argparse.Namespace) -> int:
    from xlplate.hosts.libreoffice import probe, profile, program

    program.require_soffice()
    folder = arguments.profile or program.default_profile()
    profile.install(folder)
    print(f"Installed in {folder}")
    print("Restart LibreOffice and type =PLATE_K(1.5) in a cell. If it gives no number, run xlplate doctor.")
    if probe.path_hides_uno():
        print(f"Note: {probe.PATH_ADVICE}.")
    return 0
