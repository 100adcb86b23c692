"""Every speed measurement, with its peer in the same run: `python -m benchmarks`."""

import platform
import shutil
from importlib.metadata import version

from threadpoolctl import threadpool_limits

from benchmarks import girder, plates, throughput

if __name__ == "__main__":
    if shutil.which("ccx") is None:
        raise SystemExit("CalculiX was not found. On Debian: apt-get install calculix-ccx")
    packages = ", ".join(f"{name} {version(name)}" for name in ("numpy", "scipy", "panels", "formualizer"))
    print(f"Python {platform.python_version()}, {packages}\n")
    print("| Comparison | xlplate | Peer | Ratio |\n|---|---|---|---|")
    with threadpool_limits(1):  # For the peers too, which are also faster that way.
        for row in (*plates.rows(), *girder.rows()):
            print(row)
    print("", *throughput.HEADER, *throughput.calc_rows(), *throughput.batch_rows(), sep="\n")
