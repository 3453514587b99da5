// SPDX-License-Identifier: GPL-3.0-or-later
// The surface that a face stands for. Cells are found and walls are met on the
// same triangles, so a particle that is clear of the walls is in a cell.

#ifndef faceTriangles_H
#define faceTriangles_H

#include "demConversions.H"

#include <array>
#include <vector>

namespace Foam
{

class primitiveMesh;

using Corners = std::array<dem::Vec3, 3>;

//- How far a face's corners are from its plane, or zero for round-off
scalar warpOf(const primitiveMesh& mesh, label face);

//- Whether the triangles from its centre to its edges all face one way. Such
//  a fan is the same from both sides, and parallel in thin layers.
bool fansOut(const primitiveMesh& mesh, label face);

//- Triangles between its corners alone, which cover a concave face too
std::vector<Corners> cornerTriangles(const primitiveMesh& mesh, label face);

//- Those that particles meet. They face out of the mesh, as the face does.
std::vector<Corners> wallTriangles(const primitiveMesh& mesh, label face);

//- Those of them that have an area, turned to face into the mesh
std::vector<Corners> inwardTriangles(const primitiveMesh& mesh, label face);

}

#endif
