# SPDX-License-Identifier: GPL-3.0-or-later
"""A run that cannot go on says why, and spares what it has written."""

import fcntl
import re
import shutil

import pytest

from colliding_box import DELTA_T, SOLVER, write_colliding_box
from ingredients import D, PERIODIC, soft_spheres
from ladenfoam import Box, Fluid, Particles, lattice
from ladenfoam.resume import run_to_end
from refusals import assert_refused

CLOUD = "lagrangian/particles/"


@pytest.fixture(scope="module", params=["binary", "ascii"])
def written(new_case, request):
    case = new_case()
    write_colliding_box(case, 4, 2, writeFormat=request.param)
    case.run(SOLVER)
    case.update("system/controlDict", {"endTime": 6 * DELTA_T})
    return case


@pytest.fixture
def saved(written, case):
    shutil.copytree(written.path, case.path, dirs_exist_ok=True)
    return case


@pytest.mark.parametrize("share", [0, 0.8])
@pytest.mark.parametrize("file", [
    CLOUD + "coordinates", CLOUD + "U", CLOUD + "displacement",
    "lagrangian/particlesContacts/shear", "uniform/" + CLOUD + "cloudState",
])
def test_truncated_file_is_refused(saved, file, share):
    path = saved.time_folder() / file
    whole = path.read_bytes()
    path.write_bytes(whole[:int(share * len(whole))])
    assert_refused(saved, SOLVER, str(path.parent.relative_to(saved.path)))
    assert len(saved.times()) == 2


def test_empty_file_of_the_users_is_no_fault(saved):
    (saved.time_folder() / "notes").touch()
    assert "Restarting 512" in saved.run(SOLVER, "-check").log


def test_file_of_another_time_is_refused(saved):
    file = "lagrangian/particlesContacts/idA"
    first, last = map(saved.time_folder, saved.times())
    assert (first / file).stat().st_size != (last / file).stat().st_size
    shutil.copy(first / file, last / file)
    assert_refused(saved, SOLVER, file, "earlier time")


def test_failed_write_is_an_error_and_purges_nothing(saved):
    saved.update("system/controlDict", {"purgeWrite": 1, "writeInterval": 1})
    before = saved.times()
    result = saved.run("prlimit", "--fsize=10000", SOLVER, check=False)
    assert result.status == 1
    assert re.search(r"Could not write.*\n(.*\n)*.*free space", result.log)

    log = saved.run(SOLVER).log
    assert f"Starting from the whole time {before[-1]}" in log
    assert saved.times()[:2] == before
    assert len(saved.cloud()["id"]) == 512


def test_a_long_case_goes_on_although_its_last_time_is_unfinished(saved):
    saved.update("system/controlDict", {"endTime": 4 * DELTA_T})
    last = saved.time_folder()
    (saved.path / "unfinishedWrite").write_text(last.name + "\n")
    (last / CLOUD / "id").unlink()
    run_to_end(saved, SOLVER, 4 * DELTA_T, 1)
    assert len(saved.cloud(last.name)["id"]) == 512


def test_time_that_a_living_run_is_writing_is_left_alone(saved):
    times = saved.times()
    with (saved.path / "unfinishedWrite").open("w") as marker:
        print(times[-1], file=marker, flush=True)
        fcntl.flock(marker, fcntl.LOCK_EX)
        assert_refused(saved, SOLVER, "Another run")
    assert saved.times() == times


@pytest.mark.parametrize("ranks", [1, 2])
@pytest.mark.parametrize("wall, floor", [
    ("patch zMin", {}),
    ("wall floor", {"floor": {
        "type": "plane", "point": (0, 0, 2 * D), "normal": (0, 0, 1)}}),
])
def test_particle_through_a_wall_stops_the_run(case, wall, floor, ranks):
    case.write_controls(2e-4, 40, 1)
    case.write_mesh(Box([10 * D] * 3, (2, 2, 2)))
    case.write_particles(
        Particles([[2 * D] * 2 + [8 * D], [7 * D] * 3], D,
                  [(0, 0, 0), (0, 0, -4)]),
        contact=soft_spheres(collisionTime=1e-3), walls=floor)
    if ranks > 1:
        case.decompose(ranks)
    assert_refused(
        case, "granularFoam", "Particle 1 ", wall, "too soft", ranks=ranks)
    assert list(case.cloud(case.times()[2])["id"]) == [0, 1]


@pytest.mark.parametrize("ranks", [1, 2])
def test_diverging_flow_stops_with_its_fastest_particle(case, ranks):
    size = [8 * D] * 3
    case.write_controls(1e-3, 200, 1)
    case.write_mesh(Box(size, (4, 4, 4), PERIODIC))
    case.write_fluid(Fluid(velocity=(0.1, 0, 0)))
    # It doubles the speed in each step.
    case.write("constant/fvOptions", {"push": {
        "type": "vectorSemiImplicitSource", "selectionMode": "all",
        "volumeMode": "specific",
        "injectionRateSuSp": {"U.air": "((0 0 0) 500)"}}})
    case.write_particles(Particles(lattice(size, (2, 1, 1)), [D, D / 2]))
    if ranks > 1:
        case.decompose(ranks)
    assert_refused(
        case, SOLVER, "diverged", "particle 1,", "deltaT", ranks=ranks)
    assert 5 < len(case.times()) < 30
    assert len(case.cloud()["id"]) == 2


def test_floating_point_exception_is_explained(case):
    case.write_controls(1e-3, 3, 1)
    case.write_mesh(Box([8 * D] * 3, (4, 4, 4), PERIODIC))
    case.write_fluid()
    case.write("constant/fvOptions", {"push": {
        "type": "vectorSemiImplicitSource", "selectionMode": "all",
        "volumeMode": "specific",
        "injectionRateSuSp": {"U.air": "((1e250 0 0) 0)"}}})
    case.write_particles(Particles([[4 * D] * 3], D))
    assert_refused(case, SOLVER, "diverged", "floating-point", "particle 0")
