"""The tutorial works when it is followed to the letter."""

import math
import re
import shlex
import shutil
from pathlib import Path

import pytest

from reportgen import api
from tests.cli.test_build import run
from tests.support import ROOT, failed_checks, numbers_of, text_of
from tests.test_docs import examples

PAGE = "docs/tutorial.md"
WINCH = ROOT / "docs/tutorial/winch"
PIECES = examples(PAGE, "yaml")
ERROR, FAILURE, VARIANT = examples(PAGE, "console")


@pytest.fixture
def follow(tmp_path, monkeypatch):
    """Starts the project as the reader does, and fills it with pieces of the manifest and the files they name."""
    monkeypatch.chdir(tmp_path)

    def write(pieces):
        assert run("new", "winch").exit_code == 0
        manifest, typed = Path("winch/project.yaml"), "".join(pieces)
        first_line = manifest.read_text(encoding="utf-8").splitlines(keepends=True)[0]
        manifest.write_text(first_line + typed, encoding="utf-8")
        if "sketch.svg" in typed:
            shutil.copy(WINCH / "sketch.svg", "winch")
        if "parts.csv" in typed:
            Path("winch/parts.csv").write_text(examples(PAGE, "csv")[0], encoding="utf-8")

    return write


def test_the_pieces_add_up_to_the_finished_project():
    assert "".join(PIECES) == (WINCH / "project.yaml").read_text(encoding="utf-8")
    assert examples(PAGE, "csv") == [(WINCH / "parts.csv").read_text(encoding="utf-8")]


@pytest.mark.parametrize("stage", range(1, len(PIECES) + 1))
def test_each_stage_builds_and_passes_without_a_warning(follow, stage):
    follow(PIECES[:stage])
    result = run("build", "winch", "--format", "html", "--strict")
    assert result.exit_code == 0
    assert "warning" not in result.output


def test_the_build_writes_the_files_named(follow):
    follow(PIECES)
    assert run("build", "winch").exit_code == 0
    written = {file.name for file in Path("output/winch").iterdir()}
    assert written == {"winch-hr.pdf", "winch-en.pdf", "winch-hr.html", "winch-en.html", "results.json"}


@pytest.mark.parametrize(
    ("pieces", "quoted", "status"),
    [([PIECES[0].replace("F_min / F", "Fmin / F")], ERROR, 2), (PIECES, FAILURE, 1), (PIECES, VARIANT, 0)],
    ids=["error", "failure", "variant"],
)
def test_the_quoted_output_is_real(follow, pieces, quoted, status):
    follow(pieces)
    command, _, output = quoted.partition("\n")
    result = run(*shlex.split(command.removeprefix("$ reportgen")))
    assert result.exit_code == status
    assert re.fullmatch(".*".join(map(re.escape, output.split("...\n"))), result.output, re.S), result.output


def test_the_results_agree_with_a_hand_calculation():
    force = 1.15 * 400 * 9.81
    torque = force * 80  # N·mm
    moment = force * (50 + 220) / 360 * (360 - 290)  # at hub 2, with the rope at the right end
    expected = {
        "right.diameter.d_req": math.cbrt(10 * math.sqrt(moment**2 + 0.75 * (0.7 * torque) ** 2) / 75),
        "travel.beam.F_A_max": force * (360 - 50 - 20) / 360,
        "hub.p": 2 * torque / 40 / (8 / 2 * (63 - 12)),  # a 12×8 key
    }
    numbers = numbers_of(api.evaluate(WINCH))
    assert {id: numbers[id] for id in expected} == pytest.approx(expected)


def test_the_conclusion_follows_the_verdict():
    overloaded = api.evaluate(WINCH, inputs={"m": "500 kg"})
    assert failed_checks(overloaded) == {"hub.pressure"}
    assert "The shaft must be thicker." in text_of(overloaded)
    assert "The shaft must be thicker." not in text_of(api.evaluate(WINCH))


def test_the_variant_changes_the_key_the_parts_and_the_fit():
    text = text_of(api.evaluate(WINCH, variant="heavy"))
    assert all(words in text for words in ("Key 14×9", "Shaft Ø45", "45 H7/k6"))
