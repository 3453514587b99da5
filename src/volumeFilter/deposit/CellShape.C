// SPDX-License-Identifier: GPL-3.0-or-later

#include "CellShape.H"
#include "UPstream.H"
#include "cellCovariance.H"

#include <algorithm>
#include <optional>

namespace Foam::filtering
{
namespace
{

bool isTetrahedron(const primitiveMesh& mesh, const label celli)
{
    return mesh.cells()[celli].size() == 4;
}

bool sharePoint(const face& a, const face& b)
{
    return std::find_first_of(a.begin(), a.end(), b.begin(), b.end())
           != a.end();
}

//- The lines between opposite face centres, if the cell is a sound hexahedron
std::optional<tensor>
hexahedronAxes(const primitiveMesh& mesh, const label celli)
{
    const cell& cellFaces = mesh.cells()[celli];
    const faceList& faces = mesh.faces();
    const auto isQuad = [&](const label i)
    {
        return faces[i].size() == 4;
    };
    if (cellFaces.size() != 6
        || !std::all_of(cellFaces.begin(), cellFaces.end(), isQuad))
    {
        return std::nullopt;
    }

    std::vector<vector> lines;
    for (const label a : cellFaces)
    {
        for (const label b : cellFaces)
        {
            if (a < b && !sharePoint(faces[a], faces[b]))
            {
                lines.push_back(mesh.faceCentres()[b] - mesh.faceCentres()[a]);
            }
        }
    }
    if (lines.size() != 3)
    {
        return std::nullopt;
    }
    const tensor axes(lines[0], lines[1], lines[2]);
    if (mag(det(axes)) < 0.1 * mesh.cellVolumes()[celli])
    {
        return std::nullopt;
    }
    return axes;
}

//- Tetrahedra cluster about their shared edges, so functions of their own shape
//  leave the deposit a third of a cell off centre. Round and widen them, but
//  leave a very flat one flat.
symmTensor rounded(const symmTensor& own)
{
    constexpr scalar widening = 1.9, flatShare = 0.1;
    const scalar mean = tr(own) / 3;
    return widening * mean
           * (symmTensor::I
              - flatShare * inv(own / mean + flatShare * symmTensor::I));
}

//- The upper triangle R with R^T R = m
tensor choleskyFactor(const symmTensor& m)
{
    // Round-off must not take a sliver's pivot below zero.
    const scalar least = SMALL * tr(m);
    tensor r(Zero);
    r.xx() = std::sqrt(max(m.xx(), least));
    r.xy() = m.xy() / r.xx();
    r.xz() = m.xz() / r.xx();
    r.yy() = std::sqrt(max(m.yy() - sqr(r.xy()), least));
    r.yz() = (m.yz() - r.xy() * r.xz()) / r.yy();
    r.zz() = std::sqrt(max(m.zz() - sqr(r.xz()) - sqr(r.yz()), least));
    return r;
}

tensor cellAxes(const primitiveMesh& mesh, const label celli)
{
    if (const std::optional<tensor> axes = hexahedronAxes(mesh, celli))
    {
        return *axes;
    }
    // A box's edge is the root of 12 times its variance.
    const symmTensor own = 12 * cellCovariance(mesh, celli);
    return choleskyFactor(isTetrahedron(mesh, celli) ? rounded(own) : own);
}

}

std::vector<CellShape> cellShapes(const FaceNeighbours& neighbours)
{
    const primitiveMesh& mesh = neighbours.mesh();
    std::vector<CellShape> shapes;
    shapes.reserve(mesh.nCells());
    for (label celli = 0; celli < mesh.nCells(); ++celli)
    {
        const vector& centre = mesh.cellCentres()[celli];
        const scalar volume = mesh.cellVolumes()[celli];
        if (volume <= VSMALL)
        {
            FatalErrorInFunction
                << "Cell " << celli << " of constant/polyMesh, at " << centre
                << ", has volume " << volume << ". Volumes must be positive:"
                << " run checkMesh." << exit(FatalError);
        }

        const tensor axes = cellAxes(mesh, celli);
        shapes.push_back(
            {{UPstream::myProcNo(), celli},
             volume,
             isTetrahedron(mesh, celli),
             axes,
             inv(axes.T()) & neighbours.inPlane(),
             centre,
             centre});
    }
    return shapes;
}

}
