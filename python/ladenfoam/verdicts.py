# SPDX-License-Identifier: GPL-3.0-or-later
"""A validation case's figures, each judged by its criterion."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Verdict:
    quantity: str
    ours: str
    reference: str
    criterion: str
    passed: bool

    @property
    def outcome(self) -> str:
        return "pass" if self.passed else "MISS"


def report(folder: Path, verdicts: Sequence[Verdict]) -> int:
    """Print them, leave rows for validation/Allrun, and return the status."""
    rows = ""
    for verdict in verdicts:
        print(
            f"{verdict.outcome}  {verdict.quantity}: {verdict.ours};"
            f" reference {verdict.reference}; criterion {verdict.criterion}")
        cells = (
            folder.name, verdict.quantity, verdict.ours, verdict.reference,
            verdict.criterion, verdict.outcome)
        rows += "| " + " | ".join(cells) + " |\n"
    (folder / "rows.md").write_text(rows)
    return int(not all(verdict.passed for verdict in verdicts))
