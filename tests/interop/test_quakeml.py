"""ObsPy validates and reads the QuakeML that undertone-cli writes, and undertone-cli reads what ObsPy writes.

Run with `pytest tests/interop`. UNDERTONE_CLI names the program if it is not in build/bin.
"""

import csv
import os
import subprocess
from pathlib import Path

import obspy
import pytest
from lxml import etree

ROOT = Path(__file__).resolve().parents[2]
PROJECT = ROOT / "tests/fixtures/format-1.undertone"
SCHEMAS = Path(obspy.__file__).parent / "io/quakeml/data"


def convert(source, target, *options):
    program = os.environ.get("UNDERTONE_CLI", ROOT / "build/bin/undertone-cli")
    subprocess.run([program, "catalog", source, "-o", target, *options], check=True)
    return target


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("schema", ["QuakeML-1.2.rng", "QuakeML-1.2.xsd"])
def test_quakeml_is_valid(tmp_path, schema):
    local = tmp_path / "local.csv"
    local.write_text("event,time,x_m,y_m,depth_m,comment\n<a&b> 100%,2024-01-31T00:00:00Z,5,6,7,bell\a\n")
    validator = (etree.RelaxNG if schema.endswith("rng") else etree.XMLSchema)(file=str(SCHEMAS / schema))
    for source in (PROJECT, local):
        validator.assertValid(etree.parse(convert(source, tmp_path / f"{source.stem}.xml")))


def test_obspy_reads_events_picks_and_origins(tmp_path):
    located, rejected, picked = obspy.read_events(convert(PROJECT, tmp_path / "events.xml"))
    origin = located.preferred_origin()
    assert origin.time == obspy.UTCDateTime("2024-01-31T23:59:59Z")
    assert (origin.latitude, origin.longitude, origin.depth) == pytest.approx((38.50288, -112.89725, 1720), abs=1e-5)
    assert origin.origin_uncertainty.confidence_level == 90
    assert [arrival.time_residual for arrival in origin.arrivals] == [0.001, -0.002, 0.02]
    pick = origin.arrivals[0].pick_id.get_referred_object()
    assert (pick.waveform_id.id, pick.phase_hint, pick.polarity) == ("UU.A1.00.GPZ", "P", "positive")
    assert (pick.time - origin.time, pick.time_errors.uncertainty) == (0.2505, 0.002)
    assert (located.preferred_magnitude().mag, located.preferred_magnitude().magnitude_type) == (3.1, "Mrel")
    assert located.comments[0].text == '=1+1, "clear" <S> & P\'\nsecond line'
    assert rejected.event_type == "not existing"
    assert picked.picks[0].evaluation_mode == "manual"


def test_nothing_is_lost_when_obspy_writes_it_again(tmp_path):
    obspy.read_events(convert(PROJECT, tmp_path / "ours.xml")).write(tmp_path / "theirs.xml", format="QUAKEML")
    for table in ("events", "picks", "catalog"):
        ours, theirs = (
            rows(convert(tmp_path / f"{name}.xml", tmp_path / f"{name}-{table}.csv", "--format", table))
            for name in ("ours", "theirs")
        )
        assert ours
        assert ours == theirs


def test_reads_the_nonlinloc_observations_of_obspy(tmp_path):
    events = obspy.read_events(convert(PROJECT, tmp_path / "events.xml"))[:1]
    events.write(tmp_path / "picks.obs", format="NLLOC_OBS")
    found = {obspy.UTCDateTime(row["time"]).ns for row in rows(convert(tmp_path / "picks.obs", tmp_path / "picks.csv"))}
    assert found == {pick.time.ns for pick in events[0].picks}
