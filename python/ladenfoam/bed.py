# SPDX-License-Identifier: GPL-3.0-or-later
"""A fluidized bed's pressure drop, beside the weight that the gas carries.

Gravity is along -z, and the outlet holds p at zero.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .case import Case
from .fields import Array
from .tables import table

GRAVITY = 9.81


def inlet_pressure_function(patch: str) -> dict[str, Any]:
    """The entry of controlDict's functions that read_bed() depends on."""
    return {"inletPressure": {
        "type": "surfaceFieldValue", "libs": ['"libfieldFunctionObjects.so"'],
        "regionType": "patch", "name": patch, "operation": "areaAverage",
        "fields": ["p"], "writeFields": False, "log": False,
    }}


def inlet_pressure(case: Case) -> Array:
    """Return rows of time and p. A restart replaces what it repeats."""
    rows = table(case, "inletPressure", "*")
    return np.column_stack([rows["Time"], rows["areaAverage(p)"]])


@dataclass(frozen=True)
class Bed:
    """Pressures are in Pa, without the gas's own weight and buoyancy."""

    time: Array
    pressure_drop: Array
    weight_per_area: float

    def mean_pressure_drop(self, start: float) -> float:
        late = self.time >= start
        steps = np.diff(self.time, prepend=0)
        return float(np.average(self.pressure_drop[late], weights=steps[late]))

    def plot(self, axes: Any, start: float) -> None:
        axes.plot(self.time, self.pressure_drop, lw=0.7, label="pressure drop")
        axes.hlines(
            self.mean_pressure_drop(start), start, self.time[-1],
            color="tab:orange", lw=2.5, label="its mean")
        axes.axhline(
            self.weight_per_area, color="k", ls="--", label="weight per area")
        axes.set(
            xlabel="time (s)", ylabel="Pa", ylim=(0, 2 * self.weight_per_area))
        axes.legend(loc="lower right")


def read_bed(
    case: Case, area: float, height: float, gas_density: float,
    cloud_name: str = "particles",
) -> Bed:
    time, pressure = inlet_pressure(case).T
    cloud = case.cloud(name=cloud_name)
    volume = np.pi / 6 * cloud["d"] ** 3
    weight = GRAVITY * np.sum((cloud["rho"] - gas_density) * volume)
    return Bed(
        time, gas_density * (pressure - GRAVITY * height), weight / area)
