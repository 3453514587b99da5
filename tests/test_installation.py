# SPDX-License-Identifier: GPL-3.0-or-later
"""Installed trees and the Debian package, used with nothing but themselves."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from ladenfoam import Case

ROOT = Path(os.environ["LADEN_ROOT"])
SOLVER = "applications/solvers/granularFoam"
LIBRARIES = [
    f"src/{make.parent.name}" for make in ROOT.glob("src/*/Make")
    if (make / os.environ["WM_OPTIONS"]).exists()]

needs_debian = pytest.mark.skipif(
    os.environ["LADEN_OPENFOAM"] != "debian", reason="needs Debian's OpenFOAM")


def run(*command, **options):
    return subprocess.run(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
        timeout=300, **options)


def output(*command, **options):
    result = run(*command, **options)
    assert result.returncode == 0, result.stdout
    return result.stdout


def new_shell(home, script, run=output):
    """A shell that knows neither the checkout nor the cache."""
    return run(
        "bash", "-euc", script, cwd=home,
        env={"HOME": str(home), "PATH": "/usr/bin:/bin"})


def install(prefix, *targets, run=output):
    return run(ROOT / "etc/packaging/installTree", prefix, *targets)


def contents(folder):
    return {
        str(path.relative_to(folder)): path.read_bytes()
        for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("moved", [False, True])
def test_only_a_moved_checkout_loses_its_dependency_lists(tmp_path, moved):
    shutil.copytree(ROOT / SOLVER, tmp_path / SOLVER, symlinks=True)
    for library in LIBRARIES:
        (tmp_path / library).mkdir(parents=True)
    lists = list(tmp_path.rglob("*.dep"))
    assert lists
    if not moved:
        for file in lists:
            file.write_text(
                file.read_text().replace(f"{ROOT}/src/", f"{tmp_path}/src/"))
    output(ROOT / "etc/dropStaleDependencies", tmp_path)
    assert [file.exists() for file in lists] == [not moved] * len(lists)


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    """The package's file, and the folder in which it is unpacked."""
    folder = tmp_path_factory.mktemp("package")
    output(ROOT / "etc/debianPackage", folder, env={
        **os.environ, "DEBFULLNAME": "Build server",
        "DEBEMAIL": "builds@example.org"})
    [file] = folder.glob("*.deb")
    output("dpkg-deb", "--extract", file, folder)
    return file, folder


needs_clone = pytest.mark.skipif(
    not (ROOT / ".git").exists(), reason="the package's version is from git")


@needs_debian
@needs_clone
def test_package_names_its_commit_and_what_it_needs(package):
    file, folder = package

    def field(name):
        return output("dpkg-deb", "--field", file, name).strip()

    commit = output("git", "log", "-1", "--format=%h", cwd=ROOT).strip()
    assert commit in field("Version")
    assert field("Maintainer") == "Build server <builds@example.org>"
    needs = {entry.split()[0] for entry in field("Depends").split(",")}
    assert {"openfoam", "libstdc++6", "libfftw3-double3"} <= needs
    for library in "libscotch", "libpetsc":
        assert any(name.startswith(library) for name in needs)
    for notice in "share/doc/ladenfoam/copyright", (
            "lib/ladenfoam/openfoam/NOTICE"):
        assert "OpenCFD" in (folder / "usr" / notice).read_text()


@needs_debian
@needs_clone
def test_packaged_bed_runs_on_two_ranks_with_nothing_sourced(
        package, tmp_path):
    usr = package[1] / "usr"
    tree = usr / "lib/ladenfoam"
    Case(tree / "tutorials/dpmFilteredFoam/bubblingBed").update(
        "system/controlDict", {"endTime": 2e-3, "writeInterval": 1e-3})
    new_shell(tmp_path, f"OMPI_MCA_mpi_yield_when_idle=1 {tree}/Allrun 2")

    bed = Case(tmp_path / "run/bubblingBed")
    assert len(bed.cloud()["id"]) == 46 * 4 * 65
    assert "scotch" in (bed.path / "log.decomposePar").read_text()
    for solver in ROOT.glob("applications/solvers/*Foam"):
        assert f"Usage: {solver.name}" in new_shell(
            tmp_path, f"{usr}/bin/{solver.name} -help")
    loaded = new_shell(
        tmp_path, f"{usr}/bin/ladenFoam ldd {tree}/bin/dpmFilteredFoam")
    assert f"{tree}/lib/libladenDem.so" in loaded
    assert f"{ROOT}/platforms" not in loaded


@pytest.mark.parametrize("arguments, phrase", [
    (["-prefix"], "needs the folder"),
    (["-prefix="], "needs the folder"),
    (["-prefix", "-test"], "needs the folder"),
    (["-prefix=user"], "keyword"),
    (["-prefix", str(ROOT)], "is the checkout"),
    ([f"-prefix={ROOT}/src/new"], "checkout's folder src"),
    (["-prefix", "link/new"], "checkout's folder docs"),
    (["-test", "-prefix", "two words"], "a space"),
    (["-prefix", "file/new"], "file is not a folder"),
    (["-prefix", "/proc/new"], "cannot write in /proc"),
    (["-prefix=~/taken"], "taken/bin/granularFoam"),
])
def test_bad_prefix_is_refused_before_building(tmp_path, arguments, phrase):
    (tmp_path / "link").symlink_to(ROOT / "docs")
    (tmp_path / "taken/bin").mkdir(parents=True)
    for file in "file", "taken/bin/granularFoam":
        (tmp_path / file).write_text("mine")
    cache = Path(os.environ["LADEN_CACHE"]).parent
    before = set(tmp_path.rglob("*"))

    result = run(ROOT / "Allwmake", *arguments, cwd=tmp_path, env={
        **os.environ, "HOME": str(tmp_path), "XDG_CACHE_HOME": str(cache)})
    assert result.returncode == 1
    assert phrase in result.stdout
    assert "wmake libso" not in result.stdout
    assert set(tmp_path.rglob("*")) == before


def test_installing_again_touches_only_its_own_unchanged_files(tmp_path):
    (tmp_path / "bin").mkdir(mode=0o700)
    (tmp_path / "bin/mine").write_text("mine")
    install(tmp_path, SOLVER)
    first = contents(tmp_path)

    install(tmp_path, SOLVER, "src/closures")
    assert (tmp_path / "lib/libladenClosures.so").exists()
    install(tmp_path, SOLVER)
    assert contents(tmp_path) == first
    assert first["bin/mine"] == b"mine"
    assert (tmp_path / "bin").stat().st_mode & 0o777 == 0o700

    (tmp_path / "etc/bashrc").write_text("edited")
    result = install(tmp_path, run=run)
    assert result.returncode == 1
    assert f"{tmp_path}/etc/bashrc" in result.stdout
    assert contents(tmp_path) == {**first, "etc/bashrc": b"edited"}


@pytest.fixture
def own_openfoam(tmp_path):
    """Debian's OpenFOAM, dressed as one that a user has built."""
    folder = tmp_path / "OpenFOAM"
    (folder / "etc").mkdir(parents=True)
    source = Path(os.environ["WM_PROJECT_DIR"])
    (folder / "wmake").symlink_to(source / "wmake")
    shutil.copy(source / "etc/controlDict", folder / "etc")
    (folder / "etc/bashrc").write_text(f"""
        # Like the real one, it fails under set -e and -u.
        false; : $notSet
        export WM_PROJECT_DIR={folder} WM_PROJECT_VERSION=v1912 WM_OPTIONS=Opt
        export FOAM_USER_APPBIN={os.environ["FOAM_USER_APPBIN"]}
        export FOAM_USER_LIBBIN={os.environ["FOAM_USER_LIBBIN"]}
    """)
    return f"set +eu; . {folder}/etc/bashrc; set -eu"


@needs_debian
def test_tree_runs_only_with_the_openfoam_it_was_built_against(
        own_openfoam, tmp_path):
    install(tmp_path / "debian")
    new_shell(tmp_path, f"""{own_openfoam}
        {ROOT}/etc/packaging/installTree own {SOLVER} {" ".join(LIBRARIES)}""")
    assert not (tmp_path / "own/openfoam").exists()

    found = new_shell(tmp_path, """. own/etc/bashrc
        echo $WM_PROJECT_DIR; ldd $(command -v granularFoam)
        granularFoam -help""")
    assert found.startswith(f"{tmp_path}/OpenFOAM\n")
    assert f"{tmp_path}/own/lib/libladenDem.so" in found

    for tree, change in ("debian", ""), ("own", "WM_OPTIONS=Debug"):
        result = new_shell(
            tmp_path, f"{own_openfoam}\n{change}\n. {tree}/etc/bashrc", run)
        assert result.returncode == 1
        assert "is built against" in result.stdout


@pytest.mark.skipif(
    os.environ["LADEN_OPENFOAM"] != "conda", reason="runs with -conda")
def test_tree_finds_the_conda_environment_it_was_built_against(tmp_path):
    install(tmp_path / "tree", SOLVER, *LIBRARIES)
    found = new_shell(tmp_path, """. tree/etc/bashrc
        command -v blockMesh; ldd $(command -v granularFoam)
        granularFoam -help""")
    assert found.startswith(os.environ["WM_PROJECT_DIR"] + "/bin/blockMesh")
    assert f"{tmp_path}/tree/lib/libladenDem.so" in found
    assert "/dummy/" not in found
    result = new_shell(tmp_path, ". tree/etc/bashrc -debian", run)
    assert result.returncode == 1 and "is built against" in result.stdout


def test_users_drag_law_finds_its_headers_in_the_tree(tmp_path):
    tree = tmp_path / "tree"
    install(tree)
    source = shutil.copytree(tree / "examples/userDragLaw", tmp_path / "law")
    result = output(
        "bash", "-ec", f". {tree}/etc/bashrc; wmake dep", cwd=source,
        env={**os.environ, "PWD": str(source)})
    assert "could not open" not in result
    [headers] = source.glob("Make/*/*.dep")
    assert f"{tree}/src/particleCloud/lnInclude/DragLaw.H" in (
        headers.read_text())
    assert f"{ROOT}/src" not in headers.read_text()
