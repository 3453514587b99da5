# SPDX-License-Identifier: GPL-3.0-or-later
"""Three neighbour searches, for one size of sphere and for two."""

from pathlib import Path
from statistics import median

from matplotlib.figure import Figure

from ladenfoam.plot import save_plot
from ladenfoam.programs import run
from ladenfoam.validation import Verdict

METHODS = {
    "bruteForce": ("Brute force", "^:"),
    "uniformGrid": ("Uniform grid", "s--"),
    "multiLevel": ("Multi-level", "o-"),
}
COUNTS = (1000, 3000, 10000, 30000, 100000)
SIZE_RATIOS = (1, 10)

# By method and size ratio, the seconds for a search at each count
Times = dict[tuple[str, int], list[float]]


def time_methods(
    folder: Path, count: int, ratio: int, repeats: int
) -> dict[str, float]:
    turns: dict[str, list[float]] = {method: [] for method in METHODS}
    pairs = set()
    for method in repeats * list(METHODS):
        command = ["searchTimer", method, str(count), str(ratio)]
        seconds, found = run(command, folder).log.split()
        turns[method].append(float(seconds))
        pairs.add(int(found))
    if len(pairs) > 1:
        raise SystemExit(
            f"The searches found {sorted(pairs)} pairs among {count} spheres"
            f" at size ratio {ratio}, so the times cannot be compared.")
    return {method: median(seconds) for method, seconds in turns.items()}


def plot(file: Path, counts: list[int], times: Times) -> None:
    figure = Figure(figsize=(8, 3.6), layout="constrained")
    panels = figure.subplots(1, len(SIZE_RATIOS), sharey=True)
    for ratio, axes in zip(SIZE_RATIOS, panels):
        for method, (label, style) in METHODS.items():
            axes.loglog(
                counts, times[method, ratio], style, label=label,
                fillstyle="none")
        axes.set(title=f"Size ratio {ratio}", xlabel="Particles")
        axes.grid(alpha=0.3)
    panels[0].set_ylabel("Seconds for a search")
    panels[0].legend()
    save_plot(figure, file)


def compare(folder: Path, most: int, repeats: int) -> list[Verdict]:
    folder.mkdir(parents=True, exist_ok=True)
    counts = [count for count in COUNTS if count <= most]
    times: Times = {}
    for ratio in SIZE_RATIOS:
        for count in counts:
            medians = time_methods(folder, count, ratio, repeats)
            for method, seconds in medians.items():
                times.setdefault((method, ratio), []).append(seconds)
            figures = (f"{m} {1e3 * s:.3g} ms" for m, s in medians.items())
            print(
                f"  ratio {ratio}, {count} spheres: {', '.join(figures)}",
                flush=True)
    plot(folder / "searches.png", counts, times)

    def at_most(
        factor: float, what: str, ours: float, peer: str, theirs: float
    ) -> Verdict:
        return Verdict(
            f"searches: nanoseconds a particle, {what}",
            f"{1e9 * ours:.0f} ({ours / theirs:.2f} times)",
            f"{peer} {1e9 * theirs:.0f}", f"at most {factor} times",
            ours <= factor * theirs)

    wide = times["multiLevel", 10]
    what = f"{counts[-1]} spheres at size ratio 10"
    return [
        at_most(
            3, what, wide[-1] / counts[-1], "uniform grid with equal sizes",
            times["uniformGrid", 1][-1] / counts[-1]),
        at_most(
            3, what, wide[-1] / counts[-1], f"{counts[1]} spheres",
            wide[1] / counts[1]),
    ]
