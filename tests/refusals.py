# SPDX-License-Identifier: GPL-3.0-or-later
"""What every refusal of bad input must look like."""

# A refusal must come before any large allocation or long work.
CAPPED = "prlimit", "--data=2000000000", "--cpu=60"


def assert_refused(case, solver, *phrases, ranks=1):
    """The phrases must be in the message itself, not in the log before it."""
    result = case.run(*CAPPED, solver, ranks=ranks, check=False)
    assert result.status == 1, result.log
    assert "printStack" not in result.log
    message = result.log[result.log.index("FOAM FATAL"):]
    for phrase in phrases:
        assert phrase in message
    return message


def write_decomposed_box(case, mesh):
    case.write_controls()
    case.write_mesh(mesh)
    case.write_fluid()
    case.decompose(2)
    return case
