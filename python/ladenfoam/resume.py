# SPDX-License-Identifier: GPL-3.0-or-later
"""Finish a long run, which may have been stopped before."""

from .case import Case


def run_to_end(
    case: Case, solver: str, end: float, ranks: int, across: str = "y"
) -> None:
    """Go on from the last written time, in slices across an axis."""
    if (case.path / "unfinishedWrite").exists():
        # The solver sets that time aside.
        case.run(solver, "-check")
    if case.processor_folders() and case.times():
        case.reconstruct()
    case.remove_processor_folders()
    reached = float(case.time_folder().name)
    if reached < end * (1 - 1e-9):
        print(f"Running {case.path} from {reached} to {end:g} s", flush=True)
        slices = [ranks if axis == across else 1 for axis in "xyz"]
        case.solve(solver, ranks, method="simple", coeffs={"n": slices})
