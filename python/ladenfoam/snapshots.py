# SPDX-License-Identifier: GPL-3.0-or-later
"""Draw particles as discs of their true size."""

from typing import Any

import numpy as np
from matplotlib.collections import EllipseCollection

from .case import Case
from .fields import Array


def add_discs(
    axes: Any, centres: Array, diameters: Array, **style: Any
) -> Any:
    return axes.add_collection(EllipseCollection(
        diameters, diameters, 0, units="xy", transOffset=axes.transData,
        offsets=centres, **style))


def draw_particles(
    axes: Any, case: Case, time: str, width: float, height: float,
    top_speed: float,
) -> Any:
    """As seen along y, in mm, and coloured by speed, for a colour bar."""
    cloud = case.cloud(time)
    far_first = np.argsort(-cloud["position"][:, 1])
    discs = add_discs(
        axes, 1e3 * cloud["position"][far_first][:, [0, 2]],
        1e3 * cloud["d"][far_first])
    discs.set_array(np.linalg.norm(cloud["U"][far_first], axis=1))
    discs.set_clim(0, top_speed)
    axes.set(
        xlim=(0, 1e3 * width), ylim=(0, 1e3 * height), aspect="equal",
        xlabel="x (mm)", title=f"{time} s")
    return discs
