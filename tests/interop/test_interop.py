"""ObsPy and segyio read what Undertone writes, and Undertone reads what they write.

Run with pytest. UNDERTONE_CLI names the program if it is not build/bin/undertone-cli.
"""

import json
import os
import subprocess
from pathlib import Path

import numpy as np
import obspy
import pytest
import segyio

CLI = os.environ.get("UNDERTONE_CLI", Path(__file__).parents[2] / "build/bin/undertone-cli")
START = obspy.UTCDateTime("2021-03-04T05:06:07.123456Z")


def cli(*arguments):
    done = subprocess.run([CLI, *map(str, arguments)], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


def samples(dtype, count=3000, bits=15):
    """Three channels whose amplitude sweeps through every size, so that each kind of Steim word occurs."""
    limit = 2.0 ** (np.arange(count) // 11 % bits)
    return (np.random.default_rng(1).uniform(-1, 1, (3, count)) * limit).astype(dtype)


def stream(data, rate=250.0):
    common = {"network": "XX", "station": "W01", "location": "00", "sampling_rate": rate, "starttime": START}
    return obspy.Stream([obspy.Trace(row, {**common, "channel": "HH" + c}) for row, c in zip(data, "ENZ", strict=True)])


def our_reading(path, folder):
    cli("convert", path, "-o", folder / "read.npy")
    data = np.load(folder / "read.npy")
    return data.reshape(-1, data.shape[-1]), json.loads(cli("info", path, "--json"))["traces"]


def our_writing(source, folder, name):
    source.write(folder / "source.mseed", format="MSEED")
    cli("convert", folder / "source.mseed", "-o", folder / name)
    return str(folder / name)


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize(
    ("encoding", "dtype", "bits"),
    [
        ("STEIM1", "i4", 30),
        ("STEIM2", "i4", 28),
        ("INT16", "i2", 15),
        ("INT32", "i4", 31),
        ("FLOAT32", "f4", 20),
        ("FLOAT64", "f8", 20),
    ],
)
def test_we_read_obspy_miniseed(tmp_path, encoding, dtype, bits, order):
    data = samples(dtype, bits=bits)
    stream(data).write(tmp_path / "theirs", format="MSEED", encoding=encoding, byteorder=order, reclen=512)
    read, traces = our_reading(tmp_path / "theirs", tmp_path)
    assert np.array_equal(read, data)
    assert (traces[0]["id"], traces[0]["rate"], traces[0]["start"]) == ("XX.W01.00.HHE", 250, str(START))


@pytest.mark.parametrize("rate", [0.1, 250.0, 199.9997, 48000.0])
@pytest.mark.parametrize(("dtype", "bits"), [("i4", 28), ("f4", 20), ("f8", 20)])
def test_obspy_reads_our_miniseed(tmp_path, dtype, bits, rate):
    source = stream(samples(dtype, bits=bits), rate)
    for ours, theirs in zip(obspy.read(our_writing(source, tmp_path, "ours.mseed")), source, strict=True):
        assert np.array_equal(ours.data, theirs.data)
        assert (ours.id, ours.stats.starttime) == (theirs.id, START)
        assert ours.stats.sampling_rate == pytest.approx(rate, rel=1e-7)


def test_obspy_sees_our_gap_between_full_counts(tmp_path):
    data = samples("i4", bits=32).astype("f8")
    np.save(tmp_path / "counts.npy", data.astype("i4"))
    data[1, 100:102] = np.nan
    np.save(tmp_path / "gap.npy", data)
    for name in ("counts", "gap"):
        cli("convert", tmp_path / f"{name}.npy", "--rate", 100, "-o", tmp_path / f"{name}.mseed")
    assert np.array_equal(
        [trace.data for trace in obspy.read(tmp_path / "counts.mseed")], np.load(tmp_path / "counts.npy")
    )
    assert [gap[-1] for gap in obspy.read(tmp_path / "gap.mseed").get_gaps()] == [2]


@pytest.mark.parametrize(("kind", "options"), [("SAC", {"byteorder": "<"}), ("SAC", {"byteorder": ">"}), ("SACXY", {})])
def test_we_read_obspy_sac(tmp_path, kind, options):
    source = stream(samples("i4").astype("f4"))[0]
    source.write(str(tmp_path / "theirs"), format=kind, **options)
    read, traces = our_reading(tmp_path / "theirs", tmp_path)
    assert np.array_equal(read[0], source.data)
    assert (traces[0]["id"], traces[0]["rate"], traces[0]["start"]) == (source.id, 250, str(START))


@pytest.mark.parametrize("name", ["ours.sac", "ours.saca"])
def test_obspy_reads_our_sac(tmp_path, name):
    source = stream(samples("i4"))[:1]
    ours = obspy.read(our_writing(source, tmp_path, name))[0]
    assert np.array_equal(ours.data, source[0].data)
    assert (ours.id, ours.stats.starttime) == (source[0].id, START)
    assert ours.stats.sampling_rate == pytest.approx(250)


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("kind", ["SEGY", "SU"])
def test_we_read_obspy_segy_and_su(tmp_path, kind, order):
    data = samples("i4").astype("f4")
    stream(data).write(tmp_path / "theirs", format=kind, byteorder=order)
    read, traces = our_reading(tmp_path / "theirs", tmp_path)
    assert np.array_equal(read, data)
    assert (traces[0]["rate"], traces[0]["start"]) == (250, "2021-03-04T05:06:07.000000Z")


@pytest.mark.parametrize("dtype", ["i4", "f4"])
@pytest.mark.parametrize(("name", "kind"), [("ours.sgy", "SEGY"), ("ours.su", "SU")])
def test_obspy_reads_our_segy_and_su(tmp_path, name, kind, dtype):
    data = samples(dtype)
    ours = obspy.read(our_writing(stream(data), tmp_path, name), format=kind)
    assert np.array_equal([trace.data for trace in ours], data)
    assert (ours[0].stats.sampling_rate, ours[0].stats.starttime) == (250, START.replace(microsecond=0))


@pytest.mark.parametrize("endian", ["big", "little"])
@pytest.mark.parametrize(("code", "dtype"), [(1, "f4"), (2, "i4"), (3, "i2"), (5, "f4"), (6, "f8"), (8, "i1")])
def test_we_read_segyio(tmp_path, code, dtype, endian):
    data = samples("i1", bits=7).astype(dtype)
    spec = segyio.spec()
    spec.format, spec.endian, spec.tracecount, spec.samples = code, endian, 3, np.arange(data.shape[1]) * 0.5
    with segyio.create(str(tmp_path / "theirs"), spec) as file:
        file.trace = data.copy()
    read, traces = our_reading(tmp_path / "theirs", tmp_path)
    assert np.array_equal(read, data)
    assert traces[0]["rate"] == 2000


@pytest.mark.parametrize(
    ("dtype", "count", "rate"),
    [("i4", 3000, 2000.0), ("f4", 3000, 50000.0), ("f8", 3000, 500.0), ("f4", 70000, 1000.0)],
)
def test_segyio_reads_our_segy(tmp_path, dtype, count, rate):
    data = samples(dtype, count)
    with segyio.open(our_writing(stream(data, rate), tmp_path, "ours.sgy"), ignore_geometry=True) as file:
        assert np.array_equal(file.trace.raw[:], data)
        assert segyio.tools.dt(file) == 1e6 / rate
        assert list(file.attributes(segyio.su.trid)[:]) == [14, 13, 12]
        assert b"UNDERTONE" in file.text[0]
