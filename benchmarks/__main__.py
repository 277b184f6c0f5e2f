"""Times reportgen against its targets, as whole processes side by side. For Linux and macOS.

Usage: python -m benchmarks [WORD...] runs the comparisons of those names.
"""

import compileall
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple
from urllib.request import ProxyHandler, build_opener

from benchmarks import workloads

PROJECTS = sorted((Path(__file__).parent.parent / "projects").glob("*/"))
LARGEST = max(PROJECTS, key=lambda project: sum(file.stat().st_size for file in project.rglob("*.*")))
PYTHON, REPORTGEN = [sys.executable], [str(Path(sys.executable).with_name("reportgen"))]


class Figure(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.3g} s, {self.megabytes:.0f} MB"


def run(*command: object) -> Figure:
    """Wall time, and the peak memory of the largest process."""
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode > ("check" in command):
        raise SystemExit(f"failed: {' '.join(map(str, command))}")
    return Figure(time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def side_by_side(rounds: int, *commands: list[object]) -> list[Figure]:
    """Medians of commands run in turn, so that a busy moment of the machine hits all of them."""
    figures = [[run(*command) for command in commands] for _ in range(rounds)]
    return [Figure(*map(statistics.median, zip(*each, strict=True))) for each in zip(*figures, strict=True)]


def row(work: str, ours: Figure, against: str, theirs: Figure, target: str, ratio: float, met: bool) -> str:
    return f"| {work} | {ours} | {against}: {theirs} | {ratio:.2f} | {target} | {'met' if met else '**missed**'} |"


def to_pdf(project: Path) -> list[object]:
    return [*REPORTGEN, "build", project, "--lang", "en", "--format", "pdf"]


def equations() -> Iterator[str]:
    commands = [to_pdf(workloads.write_project(Path("short"), 300)), [*PYTHON, workloads.write_floor(Path(), 300)]]
    if find_spec("handcalcs") and shutil.which("pdflatex"):
        commands.append([*PYTHON, workloads.write_handcalcs(Path(), 300)])
    ours, floor, *others = side_by_side(5, *commands)
    ratio = ours.seconds / floor.seconds
    yield row("300 equations to PDF", ours, "WeasyPrint's floor", floor, "at most 3, aiming for 2", ratio, ratio <= 3)
    for theirs in others:
        ratio = ours.seconds / theirs.seconds
        yield row("300 equations to PDF", ours, "handcalcs and pdflatex", theirs, "at most 1/3", ratio, ratio <= 1 / 3)
    if not others:
        yield "| 300 equations to PDF | | handcalcs or pdflatex is not installed | | at most 1/3 | not measured |"


def growth() -> Iterator[str]:
    sizes = (("tenth", 300, 500), ("whole", 3000, 5000))
    small, large = side_by_side(1, *(to_pdf(workloads.write_project(Path(name), *size)) for name, *size in sizes))
    ratio = large.seconds / small.seconds
    met = ratio <= 10 and large.megabytes < 1000
    yield row("3000 equations and 5000 parts", large, "a tenth of both", small, "at most 10; under 1 GB", ratio, met)


def check() -> Iterator[str]:
    ours, pint = side_by_side(7, [*REPORTGEN, "check", LARGEST], [*PYTHON, "-c", "import pint; pint.UnitRegistry()"])
    ratio = ours.seconds / pint.seconds
    yield row(f"`check` on {LARGEST.name}", ours, "pint with its registry", pint, "at most 1.5", ratio, ratio <= 1.5)


def start() -> Iterator[str]:
    bare, *ours = side_by_side(21, [*PYTHON, "-c", ""], [*REPORTGEN, "--help"], [*REPORTGEN, "fit", "30H7/k6"])
    for name, figure in zip(("--help", "fit"), ours, strict=True):
        ratio = figure.seconds / bare.seconds
        yield row(f"`{name}`", figure, "bare Python", bare, "at most 5", ratio, ratio <= 5)


def preview() -> Iterator[str]:
    project = shutil.copytree(PROJECTS[0], Path("previewed"))
    builds = []
    manifest, fetch = project / "project.yaml", build_opener(ProxyHandler({})).open
    original, seconds = manifest.read_text(encoding="utf-8"), []
    with subprocess.Popen(
        [*REPORTGEN, "serve", str(project), "--port", "0"], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            address = server.stdout.readline().split()[2] if server.stdout else ""
            for power in range(51, 61):
                manifest.write_text(original.replace("5 kW", f"{power / 10} kW", 1), encoding="utf-8")
                begin = time.perf_counter()
                with fetch(f"{address}hr") as page:
                    if f"{power / 10}".replace(".", ",").encode() not in page.read():
                        raise SystemExit("the preview did not follow the edit")
                seconds.append(time.perf_counter() - begin)
                builds.append(run(*REPORTGEN, "build", project, "--lang", "hr", "--format", "html"))
        finally:
            server.terminate()
            megabytes = os.wait4(server.pid, 0)[2].ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    cold = Figure(*map(statistics.median, zip(*builds[1:], strict=True)))
    warm = Figure(statistics.median(seconds[1:]), megabytes)
    ratio = warm.seconds / cold.seconds
    yield row(
        f"Preview of {PROJECTS[0].name}, power edited", warm, "cold HTML build", cold, "under 1/3", ratio, ratio < 1 / 3
    )


def jobs() -> Iterator[str]:
    everything = [*REPORTGEN, "build", *PROJECTS, "--format", "pdf,html,json,csv,dxf", "--jobs"]
    one, two = side_by_side(1, [*everything, 1], [*everything, 2])
    ratio = two.seconds / one.seconds
    met = ratio <= 1 / 1.7 and max(one.megabytes, two.megabytes) < 500
    yield row("All designs, two processes", two, "one process", one, "at most 1/1.7; under 500 MB", ratio, met)


def main() -> None:
    comparisons: list[Callable[[], Iterator[str]]] = [equations, growth, check, start, preview, jobs]
    # pip compiles what it installs, but not an editable checkout.
    compileall.compile_dir(Path(__file__).parent.parent / "reportgen", quiet=1)
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work | reportgen | Against | Ratio | Target | |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for comparison in comparisons:
            if not sys.argv[1:] or comparison.__name__ in sys.argv[1:]:
                print(*comparison(), sep="\n", flush=True)


if __name__ == "__main__":
    main()
