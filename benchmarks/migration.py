"""Compares the CPU time of `undertone-cli batch` with QuakeMigrate's, from recordings to a catalogue.

    ./run bench && "$(tools/python-tools benchmarks/requirements.txt)/python" benchmarks/migration.py

Both get field/dike in the folder that UNDERTONE_TEST_DATA names, with its stations and model, and one thread.
Undertone runs at its defaults. QuakeMigrate has the settings of its own example for this swarm: a grid of 500 m, which
detection thins to 1 km. Its plots and magnitudes are off, and its imports and the sorting of its files are not timed.
"""

from __future__ import annotations

import argparse
import csv
import math
import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import chdir, contextmanager, redirect_stdout
from dataclasses import dataclass, field
from pathlib import Path

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MPLBACKEND="Agg")

import numpy as np
import obspy
import pandas as pd
import skfmm  # noqa: F401  QuakeMigrate would import it while the clock runs.
from obspy import UTCDateTime
from obspy.geodetics import gps2dist_azimuth
from pyproj import Proj
from quakemigrate import QuakeScan, Trigger
from quakemigrate.io import Archive
from quakemigrate.lut import LUT, compute_traveltimes
from quakemigrate.signal.onsets import STALTAOnset
from scipy.interpolate import RegularGridInterpolator

CLI = Path(__file__).resolve().parent.parent / "build/bin/undertone-cli"
RUN = {"run_path": "runs", "run_name": "dike", "log": False}
# Longitude, latitude and depth in km, of two corners.
GRID = ([-17.2, 64.7, -2.0], [-16.6, 64.95, 16.0])
TRIGGER_REGION = [-17.15, 64.72, 0.0, -16.65, 64.93, 14.0]
# The example's 1.45 lies below this release's background of 1.5 to 1.8, and would join all events into one.
THRESHOLD = 1.85
SAME_EVENT_SECONDS = 1.5
SAME_EVENT_METRES = 2000


@dataclass(frozen=True)
class Hypocentre:
    time: UTCDateTime
    latitude: float
    longitude: float
    depth_m: float

    def is_near(self, other: Hypocentre) -> bool:
        across = gps2dist_azimuth(self.latitude, self.longitude, other.latitude, other.longitude)[0]
        apart = math.hypot(across, self.depth_m - other.depth_m)
        return bool(abs(self.time - other.time) <= SAME_EVENT_SECONDS and apart <= SAME_EVENT_METRES)


@dataclass
class Result:
    cpu_seconds: dict[str, float] = field(default_factory=dict)
    events: list[Hypocentre] = field(default_factory=list)

    @property
    def total(self) -> float:
        return sum(self.cpu_seconds.values())

    @contextmanager
    def timing(self, stage: str) -> Iterator[None]:
        before = cpu_so_far()
        yield
        self.cpu_seconds[stage] = cpu_so_far() - before


def cpu_so_far() -> float:
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def read_catalogue(path: Path) -> list[Hypocentre]:
    """Without the events of quality D."""
    with path.open(newline="") as file:
        return [
            Hypocentre(UTCDateTime(row["time"]), float(row["latitude"]), float(row["longitude"]), float(row["depth_m"]))
            for row in csv.DictReader(file)
            if row.get("quality") != "D"
        ]


def write_stations_apart(stream: obspy.Stream, folder: Path) -> None:
    """QuakeMigrate finds files by their names, and Undertone reads the same ones."""
    day = stream[0].stats.starttime
    place = folder / f"{day.year}/{day.julday:03d}"
    place.mkdir(parents=True)
    for station in {trace.stats.station for trace in stream}:
        stream.select(station=station).write(place / f"{station}.mseed", format="MSEED")


def grid_between(low: list[float], high: list[float]) -> dict[str, object]:
    return {
        "ll_corner": low,
        "ur_corner": high,
        "node_spacing": [0.5, 0.5, 0.5],
        "grid_proj": Proj(proj="lcc", units="km", lon_0=-16.9, lat_0=64.8, lat_1=64.7, lat_2=64.9, datum="WGS84"),
        "coord_proj": Proj(proj="longlat", datum="WGS84"),
    }


def lookup_table(stations: pd.DataFrame, model: pd.DataFrame) -> LUT:
    """The example needs NonLinLoc's programs for this. Fast marching does not, but its grid must hold the stations,
    so the times are then cut to the example's grid, and the search costs no more than there."""
    margin = np.array([0.05, 0.02])
    places = np.vstack([stations[["Longitude", "Latitude"]], GRID[0][:2], GRID[1][:2]])
    around = grid_between([*(places.min(0) - margin), GRID[0][2]], [*(places.max(0) + margin), GRID[1][2]])
    wide = compute_traveltimes(around, stations, method="1dfmm", vmod=model)
    x, y, z = wide.grid_xyz
    table = LUT(**grid_between(*GRID))
    table.station_data, table.phases, table.velocity_model = stations, wide.phases, model
    nodes = np.stack(table.grid_xyz, axis=-1)
    for station, phases in wide.traveltimes.items():
        table.traveltimes[station] = {
            phase: RegularGridInterpolator((x[:, 0, 0], y[0, :, 0], z[0, 0, :]), times)(nodes)
            for phase, times in phases.items()
        }
    return table


def scanner(archive: Archive, table: LUT, position: str) -> QuakeScan:
    onset = STALTAOnset(position=position, sampling_rate=50)
    onset.phases = ["P", "S"]
    onset.bandpass_filters = {phase: [2, 16, 2] for phase in onset.phases}
    onset.sta_lta_windows = {phase: [0.2, 1.0] for phase in onset.phases}
    # The record is a few stretches around the events.
    onset.allow_gaps, onset.full_timespan = True, False
    return QuakeScan(archive, table, onset=onset, threads=1, marginal_window=1.0, plot_event_summary=False, **RUN)


def run_quakemigrate(data: Path, records: Path, start: UTCDateTime, seconds: int) -> Result:
    listed, layers = pd.read_csv(data / "stations.csv"), pd.read_csv(data / "model.csv") / 1000
    stations = listed.rename(columns={"station": "Name", "latitude": "Latitude", "longitude": "Longitude"})
    stations["Elevation"] = stations.pop("elevation_m") / -1000
    model = layers.rename(columns={"depth_m": "Depth", "vp_m_s": "Vp", "vs_m_s": "Vs"})
    archive = Archive(archive_path=records, stations=stations, archive_format="YEAR/JD/STATION")
    # Equal steps of at most a minute, which bounds its memory, and scans next to nothing beyond the end.
    steps = math.ceil(seconds / 60)
    step = math.ceil(seconds / steps)
    span = str(start), str(start + steps * step)

    result = Result()
    with result.timing("table"):
        table = lookup_table(stations, model)
    with result.timing("detect"):
        scan = scanner(archive, table.decimate([2, 2, 2]), "classic")
        scan.timestep = float(step)
        scan.detect(*span)
    with result.timing("trigger"):
        trigger = Trigger(table, marginal_window=1.0, min_event_interval=2.0, plot_trigger_summary=False, **RUN)
        trigger.normalise_coalescence, trigger.threshold_method, trigger.static_threshold = True, "static", THRESHOLD
        trigger.trigger(*span, region=TRIGGER_REGION, interactive_plot=False)
    with result.timing("locate"):
        scanner(archive, table, "centred").locate(*span)
    for path in sorted(Path("runs").rglob("*.event")):
        row = pd.read_csv(path).iloc[0]
        result.events.append(Hypocentre(UTCDateTime(row["DT"]), row["Y"], row["X"], 1000 * row["Z"]))
    return result


def run_undertone(data: Path, records: Path) -> Result:
    survey = ["--geometry", str(data / "stations.csv"), "--model", str(data / "model.csv")]
    result = Result()
    with result.timing("batch"):
        subprocess.run([CLI, "batch", records, *survey, "--threads", "1", "-o", "batch"], stdout=sys.stderr, check=True)
    result.events = read_catalogue(Path("batch/catalog.csv"))
    return result


def report(results: dict[str, Result], published: list[Hypocentre]) -> None:
    print(f"| program | CPU s | by stage | events | of {len(published)} published, within 2 km |")
    print("|---|---|---|---|---|")
    for name, result in results.items():
        stages = ", ".join(f"{stage} {seconds:.1f}" for stage, seconds in result.cpu_seconds.items())
        matched = sum(any(event.is_near(known) for event in result.events) for known in published)
        print(f"| {name} | {result.total:.2f} | {stages} | {len(result.events)} | {matched} |")
    theirs, ours = results["QuakeMigrate"], results["Undertone"].total
    ratio, without_table = theirs.total / ours, (theirs.total - theirs.cpu_seconds["table"]) / ours
    print(f"\nQuakeMigrate takes {ratio:.1f} times the CPU, or {without_table:.1f} without its table.")
    print("Undertone's events of quality D are not counted.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seconds", type=int, help="take only the start of the record, for a quick trial")
    seconds = parser.parse_args().seconds
    data = Path(os.environ.get("UNDERTONE_TEST_DATA", "")).resolve() / "field/dike"
    if not data.is_dir():
        sys.exit("Set UNDERTONE_TEST_DATA to the folder of recordings, which holds field/dike.")
    stream = obspy.read(data / "records/*")
    start = min(trace.stats.starttime for trace in stream)
    seconds = seconds or math.ceil(max(trace.stats.endtime for trace in stream) - start)
    published = [event for event in read_catalogue(data / "events.csv") if event.time < start + seconds]

    # QuakeMigrate writes into the working folder, and logs to standard output.
    with tempfile.TemporaryDirectory() as scratch, chdir(scratch), redirect_stdout(sys.stderr):
        records = Path(scratch) / "records"
        write_stations_apart(stream.slice(start, start + seconds), records)
        results = {
            "QuakeMigrate": run_quakemigrate(data, records, start, seconds),
            "Undertone": run_undertone(data, records),
        }
    report(results, published)


if __name__ == "__main__":
    main()
