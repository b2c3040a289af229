"""Times the shortest programs, whose dialect and locale are named or have to be recognised."""

import statistics
import subprocess
from pathlib import Path

from measuring import KOINE, OTHER_DIALECTS, PYTHON, compare, converted, heading, row

EXTENSIONS = ["pseudo", *OTHER_DIALECTS, "py"]
LOCALES = sorted(path.stem for path in (Path(__file__).parents[2] / "locales").glob("*.yaml"))
ROUNDS = 100
HOMES = {"psc": "es", "alg": "pt"}
PROGRAMS = {"one line": "output 1\n", "an `if`": "X = 3\nif X > 2 then\n    output X\nend if\n"}


def beside_python(path: Path) -> tuple[float, float]:
    python = path.with_name("python.py")
    python.write_text("print(1)\n")
    found = compare({"koine": [KOINE, path], "python": [PYTHON, python]}, ROUNDS, same_output=False)
    return found["koine"].seconds * 1000, found["koine"].ratio_to(found["python"])


def written(program: str, extension: str, scratch: Path, locale: str = "") -> Path:
    source = scratch / "program.pseudo"
    source.write_text(PROGRAMS[program])
    return converted(source, f"{locale or HOMES.get(extension, 'en')}.{extension}", scratch)


def without_ending(path: Path) -> float | None:
    """None where several dialects fit, so that Koine asks."""
    nameless = path.rename(path.with_name("nameless"))
    if "file.unclear_dialect" in subprocess.run([KOINE, nameless], capture_output=True, text=True).stderr:
        return None
    return beside_python(nameless)[1]


def in_all_dialects(program: str, locale: str, scratch: Path) -> list[float]:
    ratios = (without_ending(written(program, each, scratch, locale)) for each in EXTENSIONS)
    return [ratio for ratio in ratios if ratio is not None]


def start(scratch: Path) -> None:
    heading("one line of German", "ms", "× Python")
    for name in ("one.de.pseudo", "one.pseudo", "one"):
        (scratch / name).write_text("ausgabe 1\n")
        row(name, *beside_python(scratch / name))

    heading("× Python", *EXTENSIONS)
    row("one line", *(beside_python(written("one line", each, scratch))[1] for each in EXTENSIONS))
    for program in PROGRAMS:
        row(f"{program}, no ending", *(without_ending(written(program, each, scratch)) or "–" for each in EXTENSIONS))

    heading("× Python, no ending", *LOCALES)
    for program in PROGRAMS:
        by_locale = [in_all_dialects(program, locale, scratch) for locale in LOCALES]
        row(f"{program}, median dialect", *(statistics.median(ratios) for ratios in by_locale))
        row(f"{program}, slowest dialect", *(max(ratios) for ratios in by_locale))
