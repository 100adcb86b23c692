"""`python -m xlplate.templates FOLDER` writes every template there, with its example's inputs."""

import argparse
import sys
from pathlib import Path

from xlplate.cli import main
from xlplate.templates import TEMPLATES

parser = argparse.ArgumentParser(prog="python -m xlplate.templates", description="Write every template.")
parser.add_argument("folder", type=Path, help="where to write them, replacing any of the same names")
folder = parser.parse_args().folder
sys.exit(max(main(["new", name, "-o", str(folder / f"{name}.xlsx"), "--force"]) for name in TEMPLATES))
