"""Prints the tables of docs/performance.md. Arguments pick sections by name."""

import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from measuring import KOINE, OTHER_DIALECTS, PYTHON, ROUNDS, Command, compare, converted, heading, row
from starting import start

PROGRAMS = sorted((Path(__file__).parent / "programs").glob("*.pseudo"))
UNSEEN = sorted((Path(__file__).parent / "unseen").glob("*.pseudo"))
DECLARED = sorted((Path(__file__).parent / "declared").glob("*.cambridge"))


def beside_peers(programs: list[Path], luas: dict[str, Command]) -> None:
    heading("program", "seconds", *(f"× {name}" for name in luas), "× Python", "MB", "Lua 5.4 MB")
    ratios = []
    for program in programs:
        twins: dict[str, Command] = {name: [*lua, program.with_suffix(".lua")] for name, lua in luas.items()}
        twins["Python"] = [PYTHON, program.with_suffix(".py")]
        found = compare({"koine": [KOINE, program], **twins}, ROUNDS)
        koine = found["koine"]
        ratios.append([koine.ratio_to(found[peer]) for peer in twins])
        row(program.stem, koine.seconds, *ratios[-1], round(koine.megabytes), round(found["Lua 5.4"].megabytes))
    row("geometric mean", "", *map(statistics.geometric_mean, zip(*ratios)), "", "")


def peers(_scratch: Path) -> None:
    beside_peers(PROGRAMS, {"Lua 5.4": ["lua5.4"], "LuaJIT -joff": ["luajit", "-joff"]})
    beside_peers(UNSEEN, {"Lua 5.4": ["lua5.4"]})  # One of them needs `//`, which LuaJIT lacks.


def beside_pseudo(sources: list[Path], extensions: list[str], scratch: Path) -> None:
    for source in sources:
        commands: dict[str, Command] = {"pseudo": [KOINE, PROGRAMS[0].with_stem(source.stem)]}
        for extension in extensions:
            commands[extension] = [KOINE, converted(source, extension, scratch)]
        found = compare(commands, ROUNDS)
        row(source.stem, *(found[extension].ratio_to(found["pseudo"]) for extension in extensions))


def dialects(scratch: Path) -> None:
    heading("× pseudo", *OTHER_DIALECTS)
    beside_pseudo(PROGRAMS, OTHER_DIALECTS, scratch)
    declaring = ["cambridge", "psc", "alg"]
    heading("× pseudo, with declared arrays", *declaring)
    beside_pseudo(DECLARED, declaring, scratch)


def python(scratch: Path) -> None:
    heading("Python file", "× CPython", "× pseudo")
    ratios = []
    for program in PROGRAMS + UNSEEN:
        twin = program.with_suffix(".py")
        found = compare({"koine": [KOINE, twin], "cpython": [PYTHON, twin], "pseudo": [KOINE, program]}, ROUNDS)
        ratios.append([found["koine"].ratio_to(found[peer]) for peer in ("cpython", "pseudo")])
        row(program.stem, *ratios[-1])
    row("geometric mean", *map(statistics.geometric_mean, zip(*ratios)))

    heading("converted to Python", "× CPython", "× pseudo")
    for program in PROGRAMS:
        written = converted(program, "py", scratch)
        found = compare({"koine": [KOINE, written], "cpython": [PYTHON, written], "pseudo": [KOINE, program]}, 7)
        row(program.stem, *(found["koine"].ratio_to(found[peer]) for peer in ("cpython", "pseudo")))


TEN_LINES = """function F{0}(A, B)
    T = 0
    loop I from 1 to A
        if I mod 2 = 0 AND B > {0} then
            T = T + I * B // evens
        end if
    end loop
    return T
end function
output "F{0}", F{0}(3, {0})
"""
TEN_LINES_OF_PYTHON = """def F{0}(A, B):
    T = 0
    for I in range(1, A + 1):
        if I % 2 == 0 and B > {0}:
            T = T + I * B  # evens
    return T
print("F{0}", F{0}(3, {0}))
"""
CLASSES_OF_PYTHON = """class Account{0}:
    def __init__(self, owner, balance=0):
        self.owner = owner
        self.balance = balance

    def pay(self, amounts):
        self.balance += sum([each for each in amounts if each > 0])
        return f"{{self.owner}}: {{self.balance:.2f}}"

print(Account{0}("Ida").pay([1, 2]))
"""
RECORDS_OF_CAMBRIDGE = """TYPE Pupil{0}
    DECLARE Mark : INTEGER
ENDTYPE
PROCEDURE Raise{0}(BYREF Mark : INTEGER)
    Mark <- Mark + 1
ENDPROCEDURE
DECLARE Best{0} : Pupil{0}
CALL Raise{0}(Best{0}.Mark)
"""


def size(scratch: Path) -> None:
    small, large, python = scratch / "small.pseudo", scratch / "large.pseudo", scratch / "large.py"
    for path, text, count in (small, TEN_LINES, 1000), (large, TEN_LINES, 10000), (python, TEN_LINES_OF_PYTHON, 10000):
        path.write_text("".join(text.format(number) for number in range(count)))
    compiling: Command = [PYTHON, "-c", "import sys; compile(open(sys.argv[1]).read(), 'large', 'exec')", python]
    heading("100,000 lines", "seconds", "× time of 10,000", "× memory of 10,000", "× Python compiling")
    for words in ["check"], ["convert", "--to", "kylu"], ["convert", "--to-locale", "cs"]:
        found = compare({"small": [KOINE, *words, small], "large": [KOINE, *words, large], "python": compiling},
                        3, same_output=False)
        ours = found["large"]
        row(" ".join(words), ours.seconds, ours.ratio_to(found["small"]), ours.megabytes / found["small"].megabytes,
            ours.ratio_to(found["python"]))


def memory(scratch: Path) -> None:
    sample, placeholder = scratch / "sample.pseudo", "77777"
    sample.write_text(TEN_LINES.format(placeholder))

    def repeated_in(extension: str) -> Callable[[int], str]:
        text = converted(sample, extension, scratch).read_text()
        return lambda size: "".join(text.replace(placeholder, str(n)) for n in range(size // len(text.encode())))

    makers: dict[str, Callable[[int], str]] = {
        "list.pseudo": lambda size: "A = [" + "1," * (size // 2) + "1]\n",
        "functions.pseudo": lambda size: "".join(map(TEN_LINES.format, range(size // 215))),
        "functions.py": lambda size: "".join(map(TEN_LINES_OF_PYTHON.format, range(size // 165))),
        "classes.py": lambda size: "".join(map(CLASSES_OF_PYTHON.format, range(size // 310))),
        "records.cambridge": lambda size: "".join(map(RECORDS_OF_CAMBRIDGE.format, range(size // 195))),
        "japanese.ja.brace": repeated_in("ja.brace"),
        "turkish-python-without-ending": repeated_in("tr.py"),
        "sums.pseudo": lambda size: "X = 1\n" + "X = X + 1\n" * (size // 10),
        "no-spaces.pseudo": lambda size: "X=1\n" + "X=X+1\n" * (size // 6),
        "variables.pseudo": lambda size: "".join(f"V{n} = 1\n" for n in range(size // 12)),
        "dictionary.py": lambda size: "d = {" + "1:2," * (size // 4) + "}\n",
        "one-sum.pseudo": lambda size: "X=1" + "+1" * (size // 2) + "\n",
        "swaps.py": lambda size: "a = b = 1\n" + "a, b = b, a + b\n" * (size // 16),
        "unpacking.py": lambda size: "p = 1, 2\n" + "a, b = p\n" * (size // 9),
        "generators.py": lambda size: "p = 1, 2\n" + "s = sum(x for x in p)\n" * (size // 22),
        "starred.py": lambda size: "p = 1, 2\n" + "a, *b = p\n" * (size // 10),
        "reading-numbers.py": lambda size: "a, b = map(int, input().split())\n" * (size // 33),
        "golf.py": lambda size: "f=lambda t:[[a*b or k for a,b in zip(k,t)]for k in t]\n" * (size // 54),
    }
    heading("checking 4 MB", "bytes for each byte", "× time of 0.4 MB", "× memory of 0.4 MB")
    for name, make in makers.items():
        small, large = scratch / f"small-{name}", scratch / name
        small.write_text(make(400_000))
        large.write_text(make(4_000_000))
        found = compare({"small": [KOINE, "check", small], "large": [KOINE, "check", large]}, 3, same_output=False)
        ours = found["large"]
        row(name, round(ours.megabytes * 2 ** 20 / large.stat().st_size), ours.ratio_to(found["small"]),
            ours.megabytes / found["small"].megabytes)


def marking(scratch: Path) -> None:
    course = Path(__file__).parents[2] / "examples" / "course" / "week3" / "submissions"
    samples = sorted(path for path in course.rglob("*") if path.is_file())
    (scratch / "class").mkdir()
    for number in range(300):
        sample = samples[number % len(samples)]
        (scratch / "class" / f"{number}-{sample.name}").write_bytes(sample.read_bytes())
    tests = "".join(f"- {{input: {n * 10}, output: {2 ** (n * 10)}}}\n" for n in range(10))
    (scratch / "assignment.yaml").write_text("tests:\n" + tests)
    found = compare({"koine": [KOINE, "grade", scratch / "assignment.yaml", scratch / "class"],
                     "python": ["bash", "-c", f"for i in $(seq 300); do {PYTHON} -c pass; done"]}, 3, same_output=False)
    heading("marking", "seconds", "× starting Python 300 times")
    row("300 submissions, 10 tests", found["koine"].seconds, found["koine"].ratio_to(found["python"]))


def with_node(script: str) -> None:
    sys.stdout.flush()
    subprocess.run(["node", Path(__file__).parents[2] / "playground" / "page" / "tests" / script], check=True)


def playground(_scratch: Path) -> None:
    with_node("load.bench.js")


def browser(_scratch: Path) -> None:
    with_node("browser.bench.js")


SECTIONS: list[Callable[[Path], None]] = [peers, dialects, python, start, size, memory, marking, playground, browser]

if __name__ == "__main__":
    unknown = set(sys.argv[1:]) - {section.__name__ for section in SECTIONS}
    if unknown:
        sys.exit(f"the sections are {', '.join(section.__name__ for section in SECTIONS)}")
    with tempfile.TemporaryDirectory() as folder:
        for section in SECTIONS:
            if section.__name__ in sys.argv or len(sys.argv) == 1:
                section(Path(folder))
