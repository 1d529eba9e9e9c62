"""Times Undertone against what users would otherwise run, on the same files and the same two cores.

    ./run bench && "$(tools/python-tools benchmarks/requirements.txt)/python" benchmarks/peers.py

Each peer gets the better of running whole and running in two halves at once, with nothing copied between processes.
Imports and Numba's compilation are not timed.
"""

from __future__ import annotations

import os
import subprocess
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

os.environ["NUMBA_NUM_THREADS"] = "2"

import numpy as np
import obspy
import pylops
import segyio
from obspy.signal.trigger import coincidence_trigger

BIN = Path(__file__).resolve().parent.parent / "build/bin"


def best(run: Callable[[], object]) -> float:
    def once() -> float:
        start = time.perf_counter()
        run()
        return time.perf_counter() - start

    return min(once() for _ in range(3))


def best_on_two_cores(run: Callable[[slice], object], count: int) -> float:
    def in_halves() -> None:
        if (child := os.fork()) == 0:
            run(slice(count // 2, count))
            os._exit(0)
        run(slice(0, count // 2))
        os.waitpid(child, 0)

    return min(best(lambda: run(slice(0, count))), best(in_halves))


def ours(task: str, path: Path, *settings: str) -> float:
    return float(subprocess.run([BIN / "bench-peers", task, path, *settings], capture_output=True, check=True).stdout)


def synth(path: Path, *options: str) -> Path:
    subprocess.run([BIN / "undertone-cli", "synth", "-o", path, *options], capture_output=True, check=True)
    return path


def report(task: str, peer: str, theirs: float, our_time: float) -> None:
    print(f"| {task} | {peer} | {1e3 * theirs:.0f} | {1e3 * our_time:.0f} | {theirs / our_time:.1f} |", flush=True)


def against_obspy(scratch: Path) -> None:
    stream = obspy.read(synth(scratch / "float.mseed", "--receivers", "12", "--seconds", "300", "--events", "30"))
    folder = scratch / "steim2"
    folder.mkdir()
    for trace in stream:
        trace.data = np.round(trace.data * (300 / trace.data.std())).astype(np.int32)
        trace.write(folder / trace.id, format="MSEED", encoding="STEIM2", reclen=4096)
    files = sorted(folder.iterdir())

    def read(part: slice) -> object:
        return [obspy.read(file, format="MSEED", check_compression=False) for file in files[part]]

    def band_pass(part: slice, zero_phase: bool = True) -> obspy.Stream:
        return stream[part].copy().filter("bandpass", freqmin=50, freqmax=200, corners=4, zerophase=zero_phase)

    def trigger(part: slice) -> object:
        return coincidence_trigger("recstalta", 4, 1.5, band_pass(part, zero_phase=False), 4, sta=0.02, lta=0.5)

    report("Read Steim-2 miniSEED", "ObsPy", best_on_two_cores(read, 36), ours("read", folder))
    filtering = ours("bandpass", folder, "low=50", "high=200")
    report("Zero-phase band-pass", "ObsPy", best_on_two_cores(band_pass, 36), filtering)
    report("Band-pass, STA/LTA and coincidence", "ObsPy", best_on_two_cores(trigger, 36), ours("stalta", folder))


def against_segyio(scratch: Path) -> None:
    ieee = synth(scratch / "ieee.sgy", "--receivers", "320", "--spacing", "1", "--seconds", "10")
    ibm = scratch / "ibm.sgy"
    with segyio.open(ieee, ignore_geometry=True) as source:
        segyio.tools.from_array2D(ibm, source.trace.raw[:], dt=500)

    def read(path: Path, kind: type, part: slice) -> object:
        with segyio.open(path, ignore_geometry=True) as file:
            file.mmap()
            return file.trace.raw[part].astype(kind, copy=False)

    for task, path, kind in (
        ("Read IBM SEG-Y", ibm, np.float32),
        ("Read IEEE SEG-Y", ieee, np.float32),
        ("Read IEEE SEG-Y, both into doubles", ieee, np.float64),
    ):
        report(task, "segyio", best_on_two_cores(partial(read, path, kind), 960), ours("read", path))


def against_pylops(scratch: Path) -> None:
    path = synth(scratch / "event.sgy")
    data = np.load(synth(scratch / "event.npy")).astype(np.float32)
    times, depths = np.arange(data.shape[2]) / 2000, 15.0 * np.arange(data.shape[0])
    curvatures = np.linspace(-0.14, 0.14, int(ours("parabolas", path, "70", "0.14"))) / (depths[-1] / 2) ** 2
    operator = pylops.signalprocessing.Radon2D(
        times, depths, curvatures, kind="parabolic", interp=False, engine="numba", dtype="float32"
    )

    def invert() -> object:
        return [pylops.optimization.basic.cgls(operator, data[:, c].ravel(), niter=36, damp=1, tol=0) for c in range(3)]

    inversion = ours("radon", path, "frequency=70", "max-moveout=0.14", "passes=3", "iterations=12")
    report("Parabolic Radon inversion", "PyLops with Numba", best(invert), inversion)


def main() -> None:
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    print("| task | peer | peer, ms | Undertone, ms | ratio |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        for compare in (against_obspy, against_segyio, against_pylops):
            compare(Path(scratch))


if __name__ == "__main__":
    main()
