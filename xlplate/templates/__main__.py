"""`python -m xlplate.templates FOLDER` writes every template there, with its example's inputs."""

import argparse
from pathlib import Path

from xlplate.templates import TEMPLATES
from xlplate.templates.writing import write

parser = argparse.ArgumentParser(prog="python -m xlplate.templates", description="Write every template.")
parser.add_argument("folder", type=Path, help="where to write them, replacing any of the same names")
folder = parser.parse_args().folder
for name in TEMPLATES:
    if refusals := write(name, folder / f"{name}.xlsx", force=True).refusals:
        raise SystemExit(f"{name}: {refusals[0].reason}")
