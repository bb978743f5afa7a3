"""Converts the CSES 1753 and Aizu cases to the formats of our four main problems.

Usage: restate.py JUDGE_DATA OUT

The published outputs lack some values that those formats need, such as the fail table. This
script computes them with the Z-algorithm, after checking it against the published output.
"""

import sys
from pathlib import Path


def z_values(word: str) -> list[int]:
    z, left, right = [0] * len(word), 0, 0
    for index in range(1, len(word)):
        length = min(z[index - left], right - index) if index < right else 0
        while index + length < len(word) and word[length] == word[index + length]:
            length += 1
        z[index] = length
        if index + length > right:
            left, right = index, index + length
    return z


def restate(case: Path, out: Path) -> None:
    text, pattern = case.read_text().split()
    z = z_values(f"{pattern} {text}")
    starts = [start for start in range(1, len(text) + 1) if z[len(pattern) + start] == len(pattern)]
    published = [int(word) for word in case.with_suffix(".out").read_text().split()]
    ours = [len(starts)] if case.parent.name == "cses-1753" else [start - 1 for start in starts]
    if ours != published:
        sys.exit(f"{case}: the oracle disagrees with the published answer")

    borders, start = [], 1
    for length in range(1, len(pattern) + 1):
        while start < length and start + z[start] < length:
            start += 1
        borders.append(length - start)

    def write(problem: str, question: str, answer: list[object]) -> None:
        stem = out / problem / f"{case.parent.name}-{case.stem}"
        stem.parent.mkdir(parents=True, exist_ok=True)
        stem.with_suffix(".in").write_text(question)
        stem.with_suffix(".out").write_text("".join(f"{line}\n" for line in answer))

    write("luogu-p3375", f"{text}\n{pattern}\n", [*starts, " ".join(map(str, borders))])
    write("poj-3461", f"1\n{pattern}\n{text}\n", [len(starts)])
    write("hihocoder-1015", f"1\n{pattern}\n{text}\n", [len(starts)])
    write("codevs-1204", f"{text} {pattern}\n", [starts[0] if starts else 0])


for problem in ["cses-1753", "aoj-alds1-14-b"]:
    for found in Path(sys.argv[1], problem).glob("*.in"):
        restate(found, Path(sys.argv[2]))
