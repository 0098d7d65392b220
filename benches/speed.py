#!/usr/bin/env python3
"""Times a release binary, and prints the table of docs/performance.md.

    python3 benches/speed.py target/release/statika [peer scale watch import grade]

It needs Linux or macOS. `peer` also needs handcalcs 2.0.0rc1, and pdflatex with the Latin Modern fonts.
"""

import json
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

sys.dont_write_bytecode = True
import workloads  # noqa: E402

BINARY = str(Path(sys.argv[1]).resolve())
PROJECTS = Path(__file__).resolve().parent.parent / "projects"


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def once(command: list[str]) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in ((0, 1) if command[0] == BINARY else (0,)):
        sys.exit(f"{' '.join(command)} failed")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def measure(*commands: list[str], runs: int = 5) -> list[Cost]:
    """The median of each command. They take turns, so that a busy moment hits all of them."""
    rounds = [[once(command) for command in commands] for _ in range(runs)]
    return [Cost(*map(statistics.median, zip(*costs))) for costs in zip(*rounds)]


def saved(name: str, text: str) -> str:
    Path(name).write_text(text, encoding="utf-8")
    return name


def row(work: str, measured: str, figure: str, target: str, met: bool) -> None:
    print(f"| {work} | {measured} | {figure} | {target} | {'yes' if met else 'NO'} |", flush=True)


def peer() -> None:
    for count, target, runs in ((1, 8, 15), (50, 5, 15)):
        file = saved("sheets.yaml", workloads.sheets(count))
        ours, theirs = measure([BINARY, "build", file], [sys.executable, workloads.__file__, str(count)], runs=runs)
        ratio = theirs.seconds / ours.seconds
        row(f"{count} sheet{'s' * (count > 1)} to PDF, against handcalcs with pdflatex",
            f"{ours.seconds:.3f} s and {theirs.seconds:.2f} s", f"{ratio:.1f} times as fast", f"{target} or more", ratio >= target)


def scale() -> None:
    files = {count: saved(f"beams{count}.yaml", workloads.beams(count)) for count in (50, 500, 1000)}
    costs = measure(*([BINARY, verb, files[count]] for verb in ("check", "build") for count in (50, 500)), runs=3)
    share = costs[0].seconds / costs[2].seconds
    row("`check` of 50 beams, against their `build`", f"{costs[0].seconds:.2f} s and {costs[2].seconds:.2f} s",
        f"{share:.2f} of the time", "0.2 or less", share <= 0.2)
    for verb, (small, large) in (("check", costs[:2]), ("build", costs[2:])):
        times, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
        row(f"`{verb}` of 500 beams, against 50", f"{large.seconds:.1f} s, {large.megabytes:.0f} MB",
            f"{times:.1f} times the time, {memory:.1f} the memory", "12 or less", max(times, memory) <= 12)
    for verb in ("check", "check --json"):
        most = once([BINARY, *verb.split(), files[1000]])
        row(f"`{verb}` of 1000 beams", f"{most.seconds:.1f} s", f"{most.megabytes:.0f} MB", "under 500 MB", most.megabytes < 500)


def watch() -> None:
    text = workloads.beams(20)
    (cold,) = measure([BINARY, "build", saved("watched.yaml", text)])
    command = [BINARY, "watch", "watched.yaml", "--no-open"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server:
        try:
            assert server.stdout is not None
            address = next(found[0] for line in server.stdout if (found := re.search(r"http://127\S+/", line)))
            opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            state, times = json.load(opener.open(f"{address}state?seen=0")), []
            for edit in range(7):
                time.sleep(0.5)
                start, known = time.perf_counter(), {page["hash"] for page in state["pages"]}
                saved("watched.yaml", text.replace("8.010 kN/m", f"8.{edit + 1}10 kN/m"))
                state = json.load(opener.open(f"{address}state?seen={state['version']}"))
                for page in state["pages"]:
                    if page["hash"] not in known:
                        opener.open(f"{address}page/{page['hash']}").read()
                times.append(time.perf_counter() - start)
        finally:
            server.kill()
    share = statistics.median(times) / cold.seconds
    row("Preview after one edit in 20 beams, against a cold `build`",
        f"{statistics.median(times):.2f} s and {cold.seconds:.2f} s", f"{share:.2f} of the time", "a third or less", share <= 1 / 3)


def imported() -> None:
    files = [saved(f"{rows}.yaml", workloads.importer(saved(f"{rows}.csv", workloads.force_table(rows))))
             for rows in (10_000, 100_000)]
    small, large = measure(*([BINARY, "check", file] for file in files), runs=3)
    ratio = large.seconds / small.seconds
    row("100 000 imported rows, against 10 000", f"{large.seconds:.1f} s and {small.seconds:.2f} s",
        f"{ratio:.1f} times the time, {large.megabytes:.0f} MB", "12 or less, under 500 MB", ratio <= 12 and large.megabytes < 500)


def grade() -> None:
    codes = [f"ST{number:04}" for number in range(300)]
    roster = saved("roster.csv", "Neptun kód;Név\n" + "".join(f"{code};Hallgató {code}\n" for code in codes))
    for material in ("concrete", "steel"):
        folder = shutil.copytree(PROJECTS / f"assignment-{material}", Path(material))
        # Answers to another student's data are wrong throughout, which costs the most to follow.
        answers = (folder / "submissions/AAA111.yaml").read_text(encoding="utf-8")
        (folder / "class").mkdir()
        for code in codes:
            saved(str(folder / "class" / f"{code}.yaml"), answers.replace("AAA111", code))
        marking = once([BINARY, "grade", f"{material}/assignment.yaml", "--roster", roster, f"{material}/class", "-o", f"{material}/out"])
        builds = sum(once([BINARY, "build", f"{material}/project.yaml"]).seconds for _ in codes)
        share = marking.seconds / builds
        row(f"Marking 300 students ({material}), against 300 builds", f"{marking.seconds:.1f} s and {builds:.0f} s",
            f"{share:.2f} of the time, {marking.megabytes:.0f} MB", "0.5 or less, under 500 MB", share <= 0.5 and marking.megabytes < 500)


PARTS: dict[str, Callable[[], None]] = {"peer": peer, "scale": scale, "watch": watch, "import": imported, "grade": grade}

if __name__ == "__main__":
    print("| Work | Measured | Result | Target | Met |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for name in sys.argv[2:] or PARTS:
            PARTS[name]()
