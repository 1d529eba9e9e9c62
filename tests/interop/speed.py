"""Times whole Undertone commands against ObsPy's and segyio's calls alone, on the same files in the page cache.

Usage: python tests/interop/speed.py [UNDERTONE_CLI]
"""

import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import obspy
import segyio

CLI = sys.argv[1] if len(sys.argv) > 1 else Path(__file__).parents[2] / "build/bin/undertone-cli"


def cli(*arguments: object) -> None:
    subprocess.run([CLI, *map(str, arguments)], capture_output=True, check=True)


def clocks() -> np.ndarray:
    usages = [resource.getrusage(who) for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)]
    return np.array([time.perf_counter(), sum(usage.ru_utime + usage.ru_stime for usage in usages)])


def best(work: Callable[[], object], output: Path) -> np.ndarray:
    """The least wall-clock and CPU seconds of three runs."""
    runs = []
    for _ in range(3):
        output.unlink(missing_ok=True)
        before = clocks()
        work()
        runs.append(clocks() - before)
    return np.asarray(np.min(runs, axis=0))


def sum_with_segyio(path: Path) -> None:
    with segyio.open(str(path), ignore_geometry=True) as file:
        file.trace.raw[:].sum(axis=1, dtype="f8")


def copy_with_segyio(source: Path, target: Path) -> None:
    with segyio.open(str(source), ignore_geometry=True) as old:
        spec = segyio.tools.metadata(old)
        spec.format = 5
        with segyio.create(str(target), spec) as new:
            new.text[0], new.header, new.trace = old.text[0], old.header, old.trace


def main(folder: Path) -> None:
    counts = np.random.default_rng(1).normal(0, 60, (24, 1_000_000)).astype("i4")
    steim, out = folder / "steim.mseed", folder / "out"
    obspy.Stream([obspy.Trace(row, {"station": f"W{n}"}) for n, row in enumerate(counts)]).write(steim, format="MSEED")
    ibm, ieee = folder / "ibm.sgy", folder / "ieee.sgy"
    for path, code in ((ibm, 1), (ieee, 5)):
        segyio.tools.from_array2D(str(path), counts.reshape(2400, -1).astype("f4"), format=code)
    seed, segy = out.with_suffix(".mseed"), out.with_suffix(".sgy")
    cases: list[tuple[str, Path, Callable[[], object], Callable[[], object]]] = [
        (
            "read and sum Steim-2",
            out,
            lambda: cli("info", steim, "--stats"),
            lambda: [t.data.sum() for t in obspy.read(steim)],
        ),
        (
            "copy Steim-2",
            seed,
            lambda: cli("convert", steim, "-o", seed),
            lambda: obspy.read(steim).write(seed, format="MSEED"),
        ),
        ("read and sum IBM SEG-Y", out, lambda: cli("info", ibm, "--stats"), lambda: sum_with_segyio(ibm)),
        ("read and sum IEEE SEG-Y", out, lambda: cli("info", ieee, "--stats"), lambda: sum_with_segyio(ieee)),
        ("copy IBM to IEEE SEG-Y", segy, lambda: cli("convert", ibm, "-o", segy), lambda: copy_with_segyio(ibm, segy)),
    ]
    print(f"{'24 million samples':26}{'ours, ms':>10}{'ratio':>8}{'CPU ms':>10}{'ratio':>8}")
    for name, output, ours, theirs in cases:
        ours_took = best(ours, output)
        ratios = best(theirs, output) / ours_took
        print(f"{name:26}{1e3 * ours_took[0]:10.0f}{ratios[0]:8.1f}{1e3 * ours_took[1]:10.0f}{ratios[1]:8.1f}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
