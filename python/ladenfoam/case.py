# SPDX-License-Identifier: GPL-3.0-or-later
"""A case folder: what goes into it, what runs in it and what comes out."""

import re
import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from . import fields, programs
from .dictionary import Entries, merged, update_dictionary, write_dictionary
from .fields import Array
from .fluid import Fluid, write_fluid
from .mesh import Box, block_mesh_dict
from .particles import Particles
from .snapping import Snapped, mesh_snapped
from .tetrahedra import mesh_tetrahedra

SCHEME_GROUPS = (
    "ddtSchemes", "gradSchemes", "divSchemes", "laplacianSchemes",
    "interpolationSchemes", "snGradSchemes",
)


def is_time(name: str) -> bool:
    return re.fullmatch(r"\d+(\.\d*)?(e[-+]?\d+)?", name) is not None


class Case:
    """Write the controls first, then the mesh, then the rest.

    Wherever a time is asked for, it is a folder's name; the default is the
    latest. time_limit is in seconds, for each program.
    """

    def __init__(self, path: Path, time_limit: float | None = None) -> None:
        self.path = path.resolve()
        self.time_limit = time_limit
        self.path.mkdir(parents=True, exist_ok=True)

    @classmethod
    def fresh(cls, path: Path, time_limit: float | None = None) -> "Case":
        """Discard whatever the folder holds."""
        shutil.rmtree(path, ignore_errors=True)
        return cls(path, time_limit)

    def write(
        self, file: str, entries: Entries, foam_class: str = "dictionary"
    ) -> None:
        write_dictionary(self.path / file, entries, foam_class)

    def update(self, file: str, entries: Entries) -> None:
        """Add or replace entries of a dictionary that is there already."""
        update_dictionary(self.path / file, entries)

    def write_controls(
        self, delta_t: float = 1e-3, steps: int = 1,
        write_every: int | None = None, gravity: Sequence[float] = (0, 0, 0),
        **entries: Any,
    ) -> None:
        """Write constant/g, and controlDict with any further entries."""
        self.write("system/controlDict", {
            "startFrom": "latestTime", "startTime": 0, "stopAt": "endTime",
            "endTime": steps * delta_t, "deltaT": delta_t,
            "writeControl": "timeStep", "writeInterval": write_every or steps,
            "writeFormat": "binary", "writePrecision": 17,
            "timePrecision": 10, "runTimeModifiable": False, **entries,
        })
        self.write(
            "constant/g", {"dimensions": "[0 1 -2 0 0 0 0]", "value": gravity},
            "uniformDimensionedVectorField")
        # OpenFOAM's utilities want these even where there is no fluid.
        if not (self.path / "system/fvSchemes").exists():
            self.write("system/fvSchemes", dict.fromkeys(SCHEME_GROUPS, {}))
            self.write("system/fvSolution", {})

    def write_mesh(self, mesh: Box | Snapped | Entries) -> None:
        """Mesh a box, a shape, or the entries of any blockMeshDict."""
        if isinstance(mesh, Snapped):
            mesh_snapped(self.path, mesh)
            return
        if isinstance(mesh, Box) and mesh.tetrahedra:
            mesh_tetrahedra(self.path, mesh)
            return
        entries = block_mesh_dict(mesh) if isinstance(mesh, Box) else mesh
        self.write("system/blockMeshDict", entries)
        self.run("blockMesh")

    def patch_types(self) -> dict[str, str]:
        text = (self.path / "constant/polyMesh/boundary").read_text()
        return dict(re.findall(r"(\w+)\s*\{\s*type\s+(\w+);", text))

    def write_fluid(self, fluid: Fluid = Fluid()) -> None:
        write_fluid(self.path, fluid, self.patch_types())

    def write_particles(self, *groups: Particles, **entries: Any) -> None:
        """Write particleProperties, with a file injector for each group.

        The entries are laid over glass of density 2500 without contact.
        """
        injection = {}
        for index, group in enumerate(groups):
            name = f"group{index}"
            group.write_csv(self.path / "constant" / f"{name}.csv")
            injection[name] = {
                "type": "file", "material": group.material,
                "file": f'"<constant>/{name}.csv"',
                "fixed": group.fixed or None,
            }
        self.write("constant/particleProperties", merged({
            "materials": {"glass": {"rho": 2500}},
            "contact": {"type": "none"}, "injection": injection,
        }, entries))

    def run(
        self, *command: str, ranks: int = 1, check: bool = True
    ) -> programs.Result:
        """Run a program. With check, raise ProgramFailed if it fails."""
        return programs.run(command, self.path, ranks, check, self.time_limit)

    def processor_folders(self) -> list[Path]:
        return sorted(self.path.glob("processor[0-9]*"))

    def remove_processor_folders(self) -> None:
        for folder in self.processor_folders():
            shutil.rmtree(folder)

    def decompose(self, ranks: int, **entries: Any) -> None:
        """Share out the latest time, by Scotch unless entries say not."""
        self.write("system/decomposeParDict", {
            "numberOfSubdomains": ranks, "method": "scotch", **entries})
        self.run("decomposePar", "-force", "-latestTime")

    def reconstruct(self) -> None:
        """Join every written time, and remove the ranks' folders."""
        self.run("reconstructPar")
        self.remove_processor_folders()

    def solve(
        self, solver: str, ranks: int = 1, **decomposition: Any
    ) -> programs.Result:
        """Run from the latest time, and leave the result in one piece."""
        if ranks > 1:
            self.decompose(ranks, **decomposition)
        result = self.run(solver, ranks=ranks)
        if ranks > 1:
            self.reconstruct()
        return result

    def times(self) -> list[str]:
        """Return the names of the times after zero, in order."""
        names = {
            path.name for root in [self.path, *self.processor_folders()[:1]]
            for path in root.iterdir() if is_time(path.name)
        }
        return sorted((name for name in names if float(name) > 0), key=float)

    def time_folder(self, time: str | None = None) -> Path:
        return self.path / (time or ["0", *self.times()][-1])

    def cell_count(self) -> int:
        owner = fields.FieldFile(self.path / "constant/polyMesh/owner")
        return int(re.findall(r"nCells:\s*(\d+)", owner.header["note"])[0])

    def field(self, name: str, time: str | None = None) -> Array:
        """Return a value for each cell, of a uniform field too."""
        values = fields.read_cell_field(self.time_folder(time) / name)
        if len(values) == 1:
            return np.repeat(values, self.cell_count(), axis=0)
        return values

    def patch_field(
        self, name: str, patch: str, time: str | None = None
    ) -> Array:
        return fields.read_patch_field(self.time_folder(time) / name, patch)

    def points(self) -> Array:
        file = fields.FieldFile(self.path / "constant/polyMesh/points")
        return file.list_at(file.body)

    def parameter(self, name: str) -> float:
        """Return a number from a tutorial's file of parameters."""
        return float(self.run(
            "foamDictionary", "-entry", name, "-value", "system/controlDict"
        ).log)

    def geometry(self) -> tuple[Array, Array]:
        """Return the cells' centres and volumes."""
        self.run(
            "postProcess", "-constant", "-time", "constant", "-funcs",
            "(writeCellCentres writeCellVolumes)")
        return self.field("C", "constant"), self.field("V", "constant")

    def cloud(
        self, time: str | None = None, name: str = "particles"
    ) -> dict[str, Array]:
        """Return the cloud's fields by name, decomposed or not."""
        folder = self.time_folder(time)
        roots = [self.path] if folder.exists() else self.processor_folders()
        return fields.read_cloud(
            [root / folder.name / "lagrangian" / name for root in roots])

    def contacts(
        self, time: str | None = None, name: str = "particles"
    ) -> dict[str, Array]:
        return self.cloud(time, name + "Contacts")
