# SPDX-License-Identifier: GPL-3.0-or-later
"""Meshes that snappyHexMesh cuts from a box of cells."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from .dictionary import Entries, write_dictionary
from .fields import Array
from .mesh import Box, block_mesh_dict
from .programs import run
from .surfaces import write_solids

QUALITY = {
    "maxNonOrtho": 65, "maxBoundarySkewness": 4, "maxInternalSkewness": 4,
    "maxConcave": 80, "minVol": 1e-30, "minTetQuality": 1e-15, "minArea": -1,
    "minTwist": 0.02, "minDeterminant": 0.001, "minFaceWeight": 0.05,
    "minVolRatio": 0.01, "minTriangleTwist": -1, "nSmoothScale": 4,
    "errorReduction": 0.75,
}

LAYERING = {
    "relativeSizes": True, "expansionRatio": 1.3, "finalLayerThickness": 0.4,
    "minThickness": 0.05, "nGrow": 0, "featureAngle": 60,
    "slipFeatureAngle": 30, "nRelaxIter": 5, "nSmoothSurfaceNormals": 1,
    "nSmoothNormals": 3, "nSmoothThickness": 10, "maxFaceThicknessRatio": 0.5,
    "maxThicknessToMedialRatio": 0.3, "minMedialAxisAngle": 90,
    "nBufferCellsNoExtrude": 0, "nLayerIter": 50,
}


@dataclass(frozen=True)
class Snapped:
    """The part of the background that the surfaces enclose around a point.

    surfaces maps each patch's name to its triangles. It is a wall unless types
    says otherwise. The cells are halved `level` times at the surfaces, and
    once within each box of `refined`, which is given by two corners. layers
    maps a patch to its number of layers. With more than one rank the mesh is
    made in parallel, and the ranks keep their parts.
    """

    background: Box | Entries
    surfaces: Mapping[str, Array]
    inside: Sequence[float]
    types: Mapping[str, str] = field(default_factory=dict)
    level: int = 0
    refined: Sequence[Sequence[Sequence[float]]] = ()
    layers: Mapping[str, int] = field(default_factory=dict)
    ranks: int = 1


def snappy_dict(mesh: Snapped) -> Entries:
    levels = (mesh.level, mesh.level)
    boxes: dict[str, Any] = {
        f"box{n}": {"type": "searchableBox", "min": low, "max": high}
        for n, (low, high) in enumerate(mesh.refined)}
    return {
        "castellatedMesh": True, "snap": True, "addLayers": bool(mesh.layers),
        "geometry": {**boxes, '"shape.stl"': {
            "type": "triSurfaceMesh", "name": "shape",
            "regions": {name: {"name": name} for name in mesh.surfaces}}},
        "castellatedMeshControls": {
            "maxLocalCells": 10 ** 7, "maxGlobalCells": 10 ** 7,
            "minRefinementCells": 0, "nCellsBetweenLevels": 1,
            "features": [], "resolveFeatureAngle": 30,
            "refinementSurfaces": {"shape": {"level": levels}},
            "refinementRegions": {
                name: {"mode": "inside", "levels": [(1, 1)]}
                for name in boxes},
            "locationInMesh": np.array(mesh.inside),
            "allowFreeStandingZoneFaces": True},
        "snapControls": {
            "nSmoothPatch": 3, "tolerance": 2, "nSolveIter": 30,
            "nRelaxIter": 5, "nFeatureSnapIter": 10,
            "implicitFeatureSnap": True, "explicitFeatureSnap": False,
            "multiRegionFeatureSnap": True},
        "addLayersControls": {**LAYERING, "layers": {
            name: {"nSurfaceLayers": count}
            for name, count in mesh.layers.items()}},
        "meshQualityControls": QUALITY, "mergeTolerance": 1e-6,
    }


def set_patch_types(boundary: Path, types: Mapping[str, str]) -> None:
    """Debian's snappyHexMesh makes walls, whatever patchInfo says."""
    text = boundary.read_text()
    for name, kind in types.items():
        text = re.sub(
            rf"(\b{re.escape(name)}\s*\{{\s*type\s+)wall;(\s*inGroups.*;)?",
            rf"\g<1>{kind};", text)
    boundary.write_text(text)


def mesh_snapped(folder: Path, mesh: Snapped) -> None:
    background = mesh.background
    write_dictionary(
        folder / "system/blockMeshDict",
        block_mesh_dict(background) if isinstance(background, Box)
        else background)
    write_dictionary(folder / "system/snappyHexMeshDict", snappy_dict(mesh))
    write_solids(folder / "constant/triSurface/shape.stl", mesh.surfaces)
    run(["blockMesh"], folder)
    if mesh.ranks > 1:
        write_dictionary(folder / "system/decomposeParDict", {
            "numberOfSubdomains": mesh.ranks, "method": "hierarchical",
            "coeffs": {"n": (mesh.ranks, 1, 1)}})
        run(["decomposePar", "-force"], folder)
    run(["snappyHexMesh", "-overwrite"], folder, mesh.ranks)
    if mesh.ranks > 1:
        run(["reconstructParMesh", "-constant"], folder)
    for boundary in folder.glob("**/constant/polyMesh/boundary"):
        set_patch_types(boundary, mesh.types)
