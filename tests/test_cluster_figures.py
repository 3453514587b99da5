# SPDX-License-Identifier: GPL-3.0-or-later
"""The figures of two constructed clusters, and the correlations for them."""

import numpy as np
import pytest

from constructed_clouds import STILL, results
from ingredients import D, DOWN
from ladenfoam import Box, Fluid, Particles, lattice


@pytest.mark.parametrize("ranks, factor", [(1, 1), (3, 4)])
def test_one_cluster_at_the_wall_and_one_inside(case, ranks, factor):
    block = lattice([10 * D] * 3, (8, 8, 8))
    volume = 2 * len(block) * np.pi / 6 * D ** 3 / 0.015
    size = (40 * D, 20 * D, volume / (800 * D ** 2))
    case.write_controls(STILL, gravity=DOWN, functions={
        "clusterFigures": {"type": "clusterFigures"}})
    case.write_mesh(Box(size, (20, 10, 22), dict.fromkeys("yz", "cyclic")))
    case.write_fluid(Fluid(rho=1))
    case.write_particles(
        Particles(block, D, (0, 0, -3)),
        Particles(block + (20 * D, 0, 20 * D), D, (0, 0, -1)),
        coupling="oneWay", coarseGraining=factor)
    case.solve("dpmFilteredFoam", ranks)

    row = {
        name: values[0]
        for name, values in results(case, "clusterFigures").items()}
    solid = 1 - case.field("alpha.air")
    dense = solid > solid.mean() + 2 * solid.std()
    at_wall = dense & (np.arange(len(solid)) % 20 < 8)
    share = solid[at_wall].sum() / solid[dense].sum()
    for name, expected in {
        "deviation": solid.std(), "clusterFraction": solid[dense].mean(),
        "clusterShare": solid[dense].sum() / solid.sum(),
        "wallClusterFraction": solid[at_wall].mean(), "wallClusterFall": 3,
        "clusterFall": 1 + 2 * share,
    }.items():
        assert row[name] == pytest.approx(expected, rel=1e-4), name

    # Capecelatro's Table 4.3, and his Eqs. 4.1 and 4.6 worked by hand
    assert row["deviationIssangya"] == pytest.approx(0.0127, rel=0.005)
    assert row["deviationWang"] == pytest.approx(0.0138, rel=0.03)
    assert row["fallNoymer"] == pytest.approx(3.714 / factor ** 0.5, rel=1e-3)
    assert row["fractionHarris"] == pytest.approx(0.0773, rel=1e-3)
