"""Runs the commands in the manual, and follows its links."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
# The files that the manual's one-line examples take the reader to have.
SAMPLES = r"""
undertone-cli synth --receivers 8 -o event.sgy
undertone-cli synth --receivers 8 --snr 20 -o strong.sgy
undertone-cli synth --receivers 8 --snr -40 --seconds 4 -o quiet.sgy
cp event.sgy shot.sgy && cp event.sgy well.sgy
mkdir day
undertone-cli synth --array surface --receivers 9 --rate 250 --events 32 --seconds 100 --snr 5 -o day/all.mseed
echo station,x_m,y_m,depth_m >stations.csv
for place in {0..8}; do echo "R00$((place + 1)),$((place % 3 * 150)),$((place / 3 * 150)),0" >>stations.csv; done
printf 'depth_m,vp_m_s,vs_m_s\n0,4200,2450\n' >model.csv
undertone-cli batch day --geometry stations.csv --model model.csv -o .
cp catalog.undertone site.undertone && cp catalog.undertone survey.undertone
cut -d, -f2-4 picks.csv >phasenet.csv
undertone-cli catalog site.undertone -o picks.xml
undertone-cli convert day --geometry stations.csv -o located.sgy
"""


def commands_of(page):
    return "".join(re.findall(r"^```sh\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL))


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def examples():
    """Indented commands, other than synopses and those for a cluster, which tests/slurm covers."""
    for page in PAGES:
        for number, block in enumerate(re.findall(r"(?:^    undertone.*\n)+", page.read_text(), re.MULTILINE)):
            if not re.search(r"\.\.\.|--slurm", block):
                yield pytest.param(block, id=f"{page.name}-{number}")


def run(commands, folder):
    environment = {**os.environ, "PATH": f"{ROOT / 'build/bin'}:{os.environ['PATH']}"}
    script = ["bash", "-euo", "pipefail", "-c", commands]
    done = subprocess.run(script, cwd=folder, env=environment, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stderr


@pytest.fixture(scope="session")
def samples(tmp_path_factory):
    folder = tmp_path_factory.mktemp("samples")
    run(SAMPLES, folder)
    return folder


@pytest.mark.parametrize("page", [page for page in PAGES if commands_of(page)], ids=lambda page: page.name)
def test_commands_run(page, tmp_path):
    run(commands_of(page), tmp_path)


@pytest.mark.parametrize("block", list(examples()))
def test_examples_run(block, samples, tmp_path):
    shutil.copytree(samples, tmp_path, dirs_exist_ok=True)
    for command in block.splitlines():
        outputs = [tmp_path / name for name in re.findall(r" (?:-o|--export|--report) (\S+)", command)]
        for output in outputs:
            output.unlink(missing_ok=True)
        run(command, tmp_path)
        assert all(output.exists() for output in outputs)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors_of(target), f"{path}#{anchor}"
