# SPDX-License-Identifier: GPL-3.0-or-later
"""The choice of OpenFOAM, and the conda set-up with a mock installer."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(os.environ["LADEN_ROOT"])
DEBIAN, CONDA = "linux64GccDPInt32Opt", "linux64GccDPInt32Opt-conda"

MOCK_INSTALLER = """#!/bin/bash
echo "$*" >> ~/calls
[ ! -e ~/offline ] || exit 1
[[ $* != *--download-only* ]] || exit 0
until [ "$1" = --prefix ]; do shift; done
mkdir -p "$2"/{lib,wmake}
[ ! -e ~/cutShort ] || { touch "$2/halfWritten"; exit 1; }
"""


@pytest.fixture
def home(tmp_path):
    """With a checkout of the scripts alone, and no conda on PATH."""
    shutil.copytree(ROOT / "etc", tmp_path / "laden/etc")
    for script in "Allrun", "Allwclean":
        shutil.copy(ROOT / script, tmp_path / "laden")
    (tmp_path / "bin").mkdir()
    for tool in (
        "bash cat dirname find flock grep id ln mkdir mv rm rmdir sort tail"
        " touch uname"
    ).split():
        (tmp_path / "bin" / tool).symlink_to(shutil.which(tool))
    (tmp_path / "os").write_text("ID=debian\nVERSION_CODENAME=bookworm\n")
    return tmp_path


def shell(home, script, status=0):
    result = subprocess.run(
        [home / "bin/bash", "-euc", script], cwd=home / "laden", text=True,
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=60, env={
            "HOME": str(home), "PATH": str(home / "bin"),
            "LADEN_OS_RELEASE": str(home / "os")})
    assert result.returncode == status, result.stdout
    return result.stdout


def add_installer(home, name="micromamba"):
    (home / "bin" / name).write_text(MOCK_INSTALLER)
    (home / "bin" / name).chmod(0o755)


def calls(home):
    return [line.split() for line in (home / "calls").read_text().splitlines()]


@pytest.mark.parametrize("script, version", [
    (". etc/bashrc", "v1912"),
    (". etc/bashrc -conda", "v2412"),
    (". etc/bashrc -conda; . etc/bashrc", "v2412"),
    (". etc/bashrc -conda; . etc/bashrc -debian", "v1912"),
    ("set -- -conda; . etc/bashrc", "v1912"),
    (". etc/bashrc -conda; f() { . etc/bashrc; }; f -debian", "v2412"),
    ("echo ID=fedora > ~/os; . etc/bashrc", "v2412"),
    ("echo VERSION_CODENAME=trixie > ~/os; . etc/bashrc", "v2412"),
])
def test_choice_is_kept_by_scripts_whatever_their_arguments(
        home, script, version):
    (home / "child").write_text(". etc/bashrc; echo $WM_PROJECT_VERSION")
    seen = shell(home, f"{script}; bash ~/child -conda; bash ~/child -debian")
    assert seen.split() == [version] * 2


@pytest.mark.parametrize("first, second, traces", [
    ("-conda", "-debian", ["conda", "v2412"]),
    ("-debian", "-conda", ["v1912", f"{DEBIAN}/", "/usr/bin/python3"]),
])
def test_changing_the_release_leaves_no_path_of_the_other(
        home, first, second, traces):
    paths = shell(home, f"""
        . etc/bashrc {first}; . etc/bashrc {second}
        echo $PATH $LD_LIBRARY_PATH ${{PKG_CONFIG_PATH:-}} $LADEN_PYTHON
    """).replace(str(home), "")
    assert "/platforms/" in paths
    assert [trace for trace in traces if trace in paths] == []


def test_unknown_option_is_refused(home):
    assert "use -conda or -debian" in shell(home, ". etc/bashrc -mamba", 1)


@pytest.mark.parametrize("command", [
    "./Allrun -conda 2", "echo ID=fedora > ~/os; ./Allrun"])
def test_without_an_installer_it_says_how_to_get_one(home, command):
    assert "Miniforge" in shell(home, command, 1)
    assert not (home / ".cache").exists()


@pytest.mark.parametrize("name", ["micromamba", "mamba", "conda"])
def test_packages_are_installed_once_and_from_conda_forge_alone(home, name):
    add_installer(home, name)
    shell(home, "for p in run run test run test; do etc/condaSetup $p; done")
    create, download, install = calls(home)
    assert create[0] == "create" and "pytest" not in create
    assert "--download-only" in download
    assert install[0] == "install" and "pytest" in install
    for call in calls(home):
        assert "--override-channels" in call and call.count("--channel") == 1
        assert call[call.index("--channel") + 1] == "conda-forge"


@pytest.mark.parametrize("earlier", ["true", "etc/condaSetup run"])
def test_interrupted_setup_starts_afresh(home, earlier):
    add_installer(home)
    prefix = home / ".cache/ladenFoam/conda-v2412"
    assert "run this again" in shell(
        home, f"{earlier}; touch ~/cutShort; etc/condaSetup test", 1)
    assert not (prefix / "ready").exists()
    shell(home, "rm ~/cutShort; etc/condaSetup test")
    assert calls(home)[-1][0] == "create"
    assert (prefix / "ready").exists()
    assert not (prefix / "halfWritten").exists()


def test_a_failed_download_keeps_the_environment(home):
    add_installer(home)
    shell(home, "etc/condaSetup run; touch ~/offline; etc/condaSetup test", 1)
    assert shell(home, "etc/condaSetup run") == ""


@pytest.mark.parametrize("command, kept, other", [
    ("./Allwclean", CONDA, "-conda"), ("./Allwclean -conda", DEBIAN, ""),
    (". etc/bashrc -conda; ./Allwclean", DEBIAN, ""),
])
def test_cleaning_one_release_keeps_the_other(home, command, kept, other):
    root = home / "laden"
    shared = {"src/a/lnInclude", "src/a/Make/unified"}

    def built(options):
        return {
            f"{folder}/{options}" for folder in
            ("platforms", "src/a/Make", "applications/test/b/Make")}

    def left():
        return {str(f.parent.relative_to(root)) for f in root.rglob("made")}

    for folder in shared | built(DEBIAN) | built(CONDA):
        (root / folder).mkdir(parents=True)
        (root / folder / "made").touch()
    shell(home, command)
    assert left() == shared | built(kept)
    shell(home, f"./Allwclean {other}")
    assert left() == set() and not (root / "platforms").exists()
