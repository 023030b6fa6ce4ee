# SPDX-License-Identifier: GPL-2.0
"""Breaks a copy of the drivers in one way at a time; a test must then fail.

Arguments choose breaks by name. Each run's output is under build/mutate.
"""

import fcntl
import os
import queue
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from rig import junit
from rig.image import BUILD, TOP

from .breaks import BREAKS
from .judge import CAUGHT, judge

OUT = BUILD / "mutate" / os.environ.get("KERNEL", "6.12")
# A further copy starts with a whole build, which takes this many to pay off.
BREAKS_PER_COPY = 6


def sources(top):
    paths = [top / "Kbuild", *(top / "drivers").rglob("*")]
    return {path.relative_to(top): path.read_bytes() for path in paths
            if path.is_file() and path.suffix not in (".o", ".cmd")}


def update(copy):
    """Writes only what differs, so that the last run's objects stay good."""
    wanted, present = sources(TOP), sources(copy)
    for name in present.keys() - wanted.keys():
        (copy / name).unlink()
    for name, data in wanted.items():
        if present.get(name) != data:
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            (copy / name).write_bytes(data)


def run_tests(name, copy, suites, keywords, jobs):
    """Gives pytest's exit status and its results."""
    report = OUT / f"logs/{name}.xml"
    report.unlink(missing_ok=True)
    with (OUT / f"logs/{name}.log").open("w") as log:
        status = subprocess.call(
            [TOP / "scripts/test.sh", *suites, "--", "-x", "-k", keywords,
             f"--junitxml={report}"],
            env={**os.environ, "MONOLCD_SOURCE": str(copy), "JOBS": str(jobs)},
            stdout=log, stderr=log)
    return status, junit.read(report) if report.exists() else []


def keywords_in_suite(each):
    if (TOP / "tests" / each.suite).is_dir():
        return f"({each.tests})"
    return f"(test_{each.suite}.py and ({each.tests}))"


def pass_unbroken(chosen, copy, jobs):
    """Runs every break's tests at once, and names those that passed."""
    print("Running the tests on unbroken drivers", flush=True)
    status, results = run_tests(
        "unbroken", copy, sorted({each.suite for each in chosen}),
        " or ".join(map(keywords_in_suite, chosen)), jobs)
    healthy = {result.name for result in results if result.passed}
    if status or not healthy:
        print((OUT / "logs/unbroken.log").read_text(), end="", flush=True)
        sys.exit("The tests do not pass unbroken, so no break was tried")
    return healthy


def attempt(each, copy, healthy):
    target = copy / "drivers" / each.path
    source = target.read_text()
    target.write_text(each.apply(source))
    try:
        status, results = run_tests(each.name, copy, [each.suite], each.tests,
                                    jobs=0)
    finally:
        target.write_text(source)
    return judge(status, results, healthy)


def count_caught(chosen, copies, healthy):
    idle = queue.SimpleQueue()
    for copy in copies:
        idle.put(copy)

    def caught(each):
        copy = idle.get_nowait()
        try:
            verdict, reason = attempt(each, copy, healthy)
        finally:
            idle.put(copy)
        print(f"{verdict:8}{each.name}: {reason}\n", end="", flush=True)
        return verdict == CAUGHT

    with ThreadPoolExecutor(len(copies)) as pool:
        return sum(pool.map(caught, chosen))


def choose(names):
    unknown = sorted(set(names) - {each.name for each in BREAKS})
    if unknown:
        sys.exit(f"There is no break named {', '.join(unknown)}")
    chosen = [each for each in BREAKS if each.name in names or not names]
    try:
        for each in chosen:
            each.apply((TOP / "drivers" / each.path).read_text())
    except (OSError, ValueError) as error:
        sys.exit(str(error))
    return chosen


def main():
    chosen = choose(sys.argv[1:])
    cores = int(os.environ.get("JOBS", min(os.cpu_count(), 4)))
    width = max(1, min(cores, len(chosen) // BREAKS_PER_COPY))
    copies = [OUT / f"copy{number}" for number in range(width)]

    (OUT / "logs").mkdir(parents=True, exist_ok=True)
    with (OUT / "lock").open("w") as lock:
        # Another run's break must not be taken for ours.
        fcntl.flock(lock, fcntl.LOCK_EX)
        for copy in copies:
            update(copy)
        healthy = pass_unbroken(chosen, copies[0], width if width > 1 else 0)
        caught = count_caught(chosen, copies, healthy)

    print(f"{caught} of {len(chosen)} breaks caught")
    if caught < len(chosen):
        sys.exit(f"The tests' output is in {OUT / 'logs'}")


if __name__ == "__main__":
    main()
