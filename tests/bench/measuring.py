"""Times whole processes in turn, so that a change in the machine's load hits all alike."""

import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

Command = list[str | Path]
KOINE = Path(__file__).parents[2] / "build" / "koine"
PYTHON = "/usr/bin/python3"
OTHER_DIALECTS = ["ib", "brace", "lc", "kef", "x", "kylu", "textbook", "cambridge", "aqa", "ocr", "ap", "psc", "alg"]
ROUNDS = 21


@dataclass
class Result:
    times: list[float]
    megabytes: float

    def ratio_to(self, peer: "Result") -> float:
        return self.seconds / peer.seconds

    @property
    def seconds(self) -> float:
        """The fastest, since noise only ever adds."""
        return min(self.times)


def peak_and_output(command: Command) -> tuple[float, list[str]]:
    with tempfile.NamedTemporaryFile("r") as report:
        done = subprocess.run(["/usr/bin/time", "-f", "%M", "-o", report.name, *command], capture_output=True, text=True)
        if done.returncode != 0:
            sys.exit(f"{command} failed: {done.stderr[:500]}")
        return int(report.read()) / 1024, done.stdout.split()


def compare(commands: dict[str, Command], rounds: int, same_output: bool = True) -> dict[str, Result]:
    warm_up = {name: peak_and_output(command) for name, command in commands.items()}
    if same_output and len({tuple(words) for _, words in warm_up.values()}) > 1:
        sys.exit(f"the outputs differ: {warm_up}")
    results = {name: Result([], peak) for name, (peak, _) in warm_up.items()}
    for _ in range(rounds):
        for name, command in commands.items():
            start = time.perf_counter()
            subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
            results[name].times.append(time.perf_counter() - start)
    return results


def converted(source: Path, extension: str, scratch: Path) -> Path:
    result = scratch / f"{source.stem}.{extension}"
    subprocess.run([KOINE, "convert", source, "-o", result], check=True, capture_output=True)
    return result


def row(*cells: object) -> None:
    print("| " + " | ".join(f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in cells) + " |", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    print("|" + "---|" * len(cells))
