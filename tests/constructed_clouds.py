# SPDX-License-Identifier: GPL-3.0-or-later
"""Clouds whose statistics are known, held still while functions look."""

import numpy as np

from ladenfoam.logs import last_rows, table

STILL = 1e-12


def look(case, mesh, particles, functions, ranks=1):
    case.write_controls(STILL, 1, functions=functions)
    case.write_mesh(mesh)
    case.write_particles(particles)
    case.solve("granularFoam", ranks)


def results(case, folder, name=None):
    return last_rows(table(case, folder, name or folder))


def wavy(shares, depth):
    """From shares of the count to those of a period: 1 + depth sin(2 pi x)."""
    x = np.linspace(0, 1, 2001)
    return np.interp(
        shares, x + depth * (1 - np.cos(2 * np.pi * x)) / (2 * np.pi), x)
