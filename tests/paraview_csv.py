# SPDX-License-Identifier: GPL-3.0-or-later
"""For pvpython: export a case's last particles, as File > Save Data does.

Usage: pvpython paraview_csv.py CASE.foam OUTPUT.csv
"""

import sys

from paraview import simple

file, output = sys.argv[1:]
reader = simple.OpenFOAMReader(FileName=file)
reader.UpdatePipelineInformation()
reader.MeshRegions = [
    region for region in reader.MeshRegions.Available
    if region.endswith("lagrangian/particles")]
reader.LagrangianArrays = list(reader.LagrangianArrays.Available)
scene = simple.GetAnimationScene()
scene.UpdateAnimationUsingDataTimeSteps()
scene.GoToLast()
simple.SaveData(output, reader, Precision=17)
