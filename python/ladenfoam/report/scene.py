# SPDX-License-Identifier: GPL-3.0-or-later
"""For pvpython: render job.json into frame<n>.png, drawn.json and a state.

It imports nothing of ours, since ParaView may bring a Python of its own.
"""

from __future__ import annotations

import json
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
from paraview import simple  # type: ignore
from vtkmodules.util.numpy_support import vtk_to_numpy  # type: ignore

# Each particle is one triangle, shaded as a sphere that is lit from above.
SPHERE_SHADER = """//VTK::Color::Impl
float rim = dot(offsetVCVSOutput.xy, offsetVCVSOutput.xy);
if (rim > 1.0) { discard; }
vec3 outward = vec3(offsetVCVSOutput.xy, sqrt(1.0 - rim));
float lit = max(dot(outward, vec3(-0.3, 0.4, 0.866)), 0.0);
vec3 shaded = (ambientColor + diffuseColor) * (0.45 + 0.6 * lit);
ambientColor = shaded + vec3(0.3 * pow(lit, 40.0));
diffuseColor = vec3(0.0);
"""
MARGIN = 0.01
# At each end. They would otherwise take most of the colours.
OUTLIERS = 0.005
SAMPLES_IN_FRAME = 20000


def data_of(source: Any, time: float) -> Any:
    """Without the copy that Fetch would make."""
    source.UpdatePipeline(time)
    return source.GetClientSideObject().GetOutputDataObject(0)


class Part:
    """Some regions of the case, in one piece across the ranks."""

    def __init__(self, job: Any, name: str, merge_points: bool) -> None:
        # Unlike a .foam file, this one is there without our writing it.
        self.reader = simple.OpenFOAMReader(
            registrationName=f"{name} files",
            FileName=job["case"] + "/system/controlDict",
            CaseType=self.case_type(job["frames"][-1]),
            SkipZeroTime=float(job["frames"][0]["time"]) > 0,
            Createcelltopointfiltereddata=0)
        self.reader.MeshRegions = []
        self.reader.CellArrays = []
        self.merged = simple.MergeBlocks(
            registrationName=name, Input=self.reader, MergePoints=merge_points)

    @staticmethod
    def case_type(frame: Any) -> str:
        decomposed = frame["decomposed"]
        return "Decomposed Case" if decomposed else "Reconstructed Case"

    def regions(self, frame: Any) -> list[str]:
        """Turn to the frame, since each time has its own lists of names."""
        if self.reader.CaseType != self.case_type(frame):
            self.reader.CaseType = self.case_type(frame)
        self.reader.UpdatePipeline(float(frame["time"]))
        self.reader.UpdatePipelineInformation()
        return list(self.reader.MeshRegions.Available)

    def choose(self, **selections: list[str]) -> None:
        for name, chosen in selections.items():
            if list(getattr(self.reader, name)) != chosen:
                setattr(self.reader, name, chosen)


class Camera:
    """Looks along an axis, without perspective, so that sizes can be read."""

    def __init__(self, job: Any, bounds: Any, flat_axis: int | None) -> None:
        self.low, self.high = np.reshape(bounds, (3, 2)).T
        size = self.high - self.low
        up = np.array(job["up"], float)
        up /= np.abs(up).max() or 1
        if job["view"]:
            self.axis = "xyz".index(job["view"])
        elif flat_axis is not None:
            self.axis = flat_axis
        else:
            level = [n for n in (1, 0, 2) if abs(up[n]) == np.abs(up).min()]
            self.axis = min(level, key=lambda n: float(np.float32(size[n])))
        up[self.axis] = 0
        if not up.any():
            across = [n for n in (2, 1, 0) if n != self.axis]
            up[min(across, key=lambda n: float(np.float32(size[n])))] = 1
        self.up = up / np.linalg.norm(up)
        self.forward = np.eye(3)[self.axis]
        right = np.cross(self.forward, self.up)
        if right[np.argmax(np.abs(right))] < 0:
            self.forward = -self.forward
        self.right = np.cross(self.forward, self.up)
        self.depth = float(size[self.axis])
        self.distance = 2 * np.linalg.norm(size)
        back = (self.high if self.forward.sum() > 0 else self.low)[self.axis]
        if job["box"]:
            self.narrow(*np.reshape(job["box"], (2, 3)))
        self.middle = (self.low + self.high) / 2
        self.to_back = abs(back - self.middle[self.axis])

    def narrow(self, low: Any, high: Any) -> None:
        mesh = " ".join(
            "({:g} {:g} {:g})".format(*end) for end in (self.low, self.high))
        self.low = np.maximum(self.low, low)
        self.high = np.minimum(self.high, high)
        if np.any(self.low >= self.high):
            raise SystemExit(f"Refused: -box is outside the mesh, {mesh}.")

    def aim(self, view: Any, longer_side: int, overhang: float) -> list[float]:
        """Return the view's left, right, bottom and top, in metres."""
        corners = np.array(list(product(*zip(self.low, self.high))))
        plane = np.array([self.right, self.up]).T
        spans = np.ptp(corners @ plane, axis=0)
        spans += 2 * max(MARGIN * spans.max(), overhang)
        pixel = spans.max() / longer_side
        pixels = 2 * np.ceil(spans / pixel / 2 - 1e-6)
        half = pixels * pixel / 2
        view.ViewSize = [int(count) for count in pixels]
        view.CameraParallelProjection = 1
        view.CameraParallelScale = half[1]
        view.CameraFocalPoint = view.CenterOfRotation = list(self.middle)
        view.CameraPosition = list(self.middle - self.distance * self.forward)
        view.CameraViewUp = list(self.up)
        x, y = self.middle @ plane
        return [x - half[0], x + half[0], y - half[1], y + half[1]]

    def slice(self, source: Any, name: str) -> Any:
        cut = simple.Slice(
            registrationName=name, Input=source, Triangulatetheslice=0)
        # The very middle is often a layer of faces.
        cut.SliceType.Origin = list(
            self.middle + 1e-4 * self.depth * self.forward)
        cut.SliceType.Normal = list(self.forward)
        return cut

    def slab(self, source: Any, thickness: float) -> Any:
        for side in -1, 1:
            source = simple.Clip(registrationName="slab", Input=source)
            source.ClipType.Normal = list(side * self.forward)
            source.ClipType.Origin = list(
                self.middle + side * thickness / 2 * self.forward)
        return source


class Scene:
    def __init__(self, job: Any) -> None:
        self.job = job
        self.view = simple.CreateRenderView(
            UseColorPaletteForBackground=0, Background=[1, 1, 1],
            OrientationAxesVisibility=0)
        self.walls = Part(job, "patches", merge_points=True)
        self.camera = self.find_camera(job["frames"][-1])
        self.parts: dict[str, Part] = {}
        self.sources: dict[str, Any] = {}
        if job["cloud"]:
            part = self.parts["particles"] = Part(job, "particles", False)
            self.sources["particles"] = (
                self.camera.slab(part.merged, job["slab"]) if job["slab"]
                else part.merged)
        if job["fluid"]["field"]:
            part = self.parts["fluid"] = Part(job, "cells", False)
            joined = simple.CleantoGrid(
                registrationName="joined slice",
                Input=self.camera.slice(part.merged, "slice"))
            self.sources["fluid"] = simple.CellDatatoPointData(
                registrationName="fluid", Input=joined)

    def patches(self, frame: Any) -> list[str]:
        return [
            name for name in self.walls.regions(frame)
            if name.startswith("patch/")]

    def find_camera(self, frame: Any) -> Camera:
        time, patches = float(frame["time"]), self.patches(frame)
        if not patches:
            raise SystemExit("Refused: constant/polyMesh has no mesh.")
        flat_axis = None
        if self.job["emptyPatch"]:
            self.walls.choose(MeshRegions=["patch/" + self.job["emptyPatch"]])
            face = data_of(self.walls.merged, time).GetCell(0).GetBounds()
            flat_axis = int(np.argmin(np.ptp(np.reshape(face, (3, 2)), 1)))
        self.walls.choose(MeshRegions=patches)
        bounds = data_of(self.walls.merged, time).GetBounds()
        return Camera(self.job, bounds, flat_axis)

    def load(self, frame: Any) -> dict[str, Any]:
        """Return the point data of each layer that has any at that time."""
        found = {}
        for layer, part in self.parts.items():
            if not frame[layer]:
                continue
            regions, field = part.regions(frame), self.job[layer]["field"]
            if layer == "fluid":
                part.choose(MeshRegions=["internalMesh"], CellArrays=[field])
            else:
                cloud = "lagrangian/" + self.job["cloud"]
                part.choose(
                    MeshRegions=[
                        name for name in regions if name.endswith(cloud)],
                    LagrangianArrays=sorted({"d", field}))
            data = data_of(self.sources[layer], float(frame["time"]))
            if data.GetNumberOfPoints():
                found[layer] = data.GetPointData()
        return found

    def values(self, frame: Any, data: Any, name: str) -> Any:
        if not data.GetArray(name):
            raise SystemExit(f"ERR| {name} of time {frame['time']} is damaged")
        return vtk_to_numpy(data.GetArray(name))

    def survey(self) -> dict[str, Any]:
        """Count the particles, and find colours that suit every frame."""
        samples: dict[str, list[Any]] = {}
        drawn: dict[str, Any] = {"counts": [], "largest": 0, "layers": {}}
        for frame in self.job["frames"]:
            drawn["counts"].append(0)
            for layer, data in self.load(frame).items():
                values = self.values(frame, data, self.job[layer]["field"])
                drawn["layers"][layer] = {"vector": values.ndim > 1}
                values = values[::1 + len(values) // SAMPLES_IN_FRAME]
                samples.setdefault(layer, []).append(
                    np.linalg.norm(values, axis=1) if values.ndim > 1
                    else values.astype(float))
                if layer == "particles":
                    diameters = self.values(frame, data, "d")
                    drawn["counts"][-1] = len(diameters)
                    drawn["largest"] = max(
                        drawn["largest"], float(diameters.max()))
        for layer, found in drawn["layers"].items():
            found["range"] = self.job[layer]["range"] or colour_range(
                np.concatenate(samples[layer]), found["vector"])
        return drawn

    def show_outline(self) -> None:
        surface = simple.ExtractSurface(Input=self.walls.merged)
        edges = simple.FeatureEdges(
            registrationName="edges", Input=surface, BoundaryEdges=0,
            NonManifoldEdges=0, FeatureAngle=50)
        # A pipe has no edges along its sides.
        for source in edges, self.camera.slice(surface, "section"):
            simple.Show(
                source, self.view, ColorArrayName=["POINTS", ""],
                Representation="Wireframe", Ambient=1, Diffuse=0,
                AmbientColor=[0.2] * 3, LineWidth=3)

    def show_layer(self, layer: str, limits: list[float]) -> Any:
        field = self.job[layer]["field"]
        display = simple.Show(self.sources[layer], self.view)
        simple.ColorBy(display, ("POINTS", field), separate=True)
        colours = self.job[layer]["colours"]
        table = display.LookupTable
        table.AutomaticRescaleRangeMode = "Never"
        table.ColorSpace = "RGB"
        levels = np.linspace(limits[0], limits[1], len(colours))
        table.RGBPoints = np.column_stack([levels, colours]).ravel().tolist()
        if layer == "fluid":
            display.Ambient, display.Diffuse = 1, 0
            # As a backdrop, it hides no particle.
            shift = self.camera.to_back + MARGIN * self.camera.depth
            display.Position = list(shift * self.camera.forward)
        else:
            display.SetRepresentationType("Point Gaussian")
            display.ShaderPreset = "Custom"
            display.CustomShader = SPHERE_SHADER
            display.CustomTriangleScale = 1
            display.ScaleByArray, display.UseScaleFunction = 1, 0
            display.SetScaleArray = ["POINTS", "d"]
            display.GaussianRadius = 0.5
        return display

    def render(self) -> dict[str, Any]:
        drawn = self.survey()
        self.show_outline()
        displays: dict[str, Any] = {}
        for index, frame in enumerate(self.job["frames"]):
            present = self.load(frame)
            self.walls.choose(MeshRegions=self.patches(frame))
            self.view.ViewTime = float(frame["time"])
            for layer in present.keys() - displays.keys():
                displays[layer] = self.show_layer(
                    layer, drawn["layers"][layer]["range"])
            for layer, display in displays.items():
                display.Visibility = layer in present
            drawn["extent"] = self.camera.aim(
                self.view, self.job["pixels"], drawn["largest"] / 2)
            simple.SaveScreenshot(
                f"frame{index}.png", self.view, CompressionLevel="1",
                ImageResolution=list(self.view.ViewSize))
        self.save_state(displays)
        return {
            **drawn, "right": list(self.camera.right),
            "up": list(self.camera.up)}

    def save_state(self, displays: dict[str, Any]) -> None:
        for layer, display in displays.items():
            # From any other side, the backdrop would be in the wrong place.
            display.Position = [0, 0, 0]
            display.SetScalarBarVisibility(self.view, True)
            bar = simple.GetScalarBar(display.LookupTable, self.view)
            bar.Title = f"{layer}: {self.job[layer]['field']}"
            bar.ComponentTitle = ""
            bar.TitleColor = bar.LabelColor = [0, 0, 0]
        time = self.view.ViewTime
        animation = simple.GetAnimationScene()
        animation.UpdateAnimationUsingDataTimeSteps()
        animation.AnimationTime = time
        simple.AssignViewToLayout(self.view)
        simple.SaveState("scene.pvsm")


def colour_range(values: Any, from_zero: bool) -> list[float]:
    finite = np.sort(values[np.isfinite(values)]).tolist() or [0]
    skipped = int(OUTLIERS * len(finite))
    low, high = finite[skipped], finite[-1 - skipped]
    low = 0 if from_zero else low
    if high - low <= 1e-6 * abs(high):
        high = low + (abs(low) or 1)
    return [float(low), float(high)]


def main() -> None:
    # Or the first frame would reset the camera.
    simple._DisableFirstRenderCameraReset()
    drawn = Scene(json.loads(Path("job.json").read_text())).render()
    Path("drawn.json").write_text(json.dumps(drawn))


if __name__ == "__main__":
    main()
