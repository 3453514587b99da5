# SPDX-License-Identifier: GPL-3.0-or-later
"""Print how the solids circulate and where they are, and draw the bed."""

import re
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Case
from ladenfoam.plot import save_plot
from ladenfoam.tables import table

# A layer half way up the bed, and the cone's radius there
LOW, HIGH, RADIUS = 0.025, 0.035, 0.023

case = Case(Path.cwd())
times = case.times()[len(case.times()) // 2:]
clouds = [case.cloud(time) for time in times]
position = np.concatenate([cloud["position"] for cloud in clouds])
rise = np.concatenate([cloud["U"][:, 2] for cloud in clouds])
radius, height = np.hypot(*position[:, :2].T), position[:, 2]
layer = (LOW < height) & (height < HIGH)

figure = Figure(figsize=(9, 5), layout="constrained")
section, profile = figure.subplots(1, 2)
thin = abs(position[:, 1]) < 0.003
dots = section.scatter(
    1e3 * position[thin, 0], 1e3 * height[thin], 6, rise[thin],
    cmap="coolwarm", vmin=-0.3, vmax=0.3)
section.set(xlabel="x (mm)", ylabel="z (mm)", aspect="equal")
figure.colorbar(dots, label="upward velocity (m/s)", extend="both")
profile.plot(1e3 * radius[layer], rise[layer], ".", ms=2)
profile.axhline(0, color="k", lw=1)
profile.set(
    xlabel="radius (mm)", ylabel="upward velocity (m/s)",
    title=f"{1e3 * LOW:g} to {1e3 * HIGH:g} mm above the inlet")
picture = case.path / "conicalSpoutedBed.png"
save_plot(figure, picture)

settings = (case.path / "constant/particleProperties").read_text()
totals = table(case, "particles", "patchTotals")
print(f"""
From {times[0]} to {times[-1]} s, half way up the bed
Rise on the axis    {rise[layer & (radius < 0.2 * RADIUS)].mean():.3f} m/s
Rise at the wall    {rise[layer & (radius > 0.8 * RADIUS)].mean():.3f} m/s
Beads put in        {re.findall(r"count +([0-9]+)", settings)[0]}
Beads in the vessel {len(clouds[-1]["id"])}
Beads blown out     {totals["outlet_numberOut"][-1]:.0f}
Picture             {picture}
Report              {case.path}/postProcessing/report/index.html""")
