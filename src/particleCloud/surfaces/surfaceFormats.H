// SPDX-License-Identifier: GPL-3.0-or-later
// STL and OBJ, as CAD programs and Blender save them. OpenFOAM's readers take
// half a file for a whole one, and close the notches of a polygon.

#ifndef surfaceFormats_H
#define surfaceFormats_H

#include "SurfaceText.H"
#include "TriangleTree.H"

namespace surfaces
{

//- Every rank holds the whole of a surface.
constexpr std::size_t mostTriangles = 10'000'000;

struct Surface
{
    std::vector<dem::Facet> facets;

    //- A doubt about a file that could still be read, or empty
    std::string warning;

    void add(const dem::Facet& facet)
    {
        requireRoom(facets.size() + 1);
        facets.push_back(facet);
    }

    static void requireRoom(const std::size_t nTriangles)
    {
        if (nTriangles > mostTriangles)
        {
            throw Fault(
                "It has more than " + std::to_string(mostTriangles)
                + " triangles. Export it more coarsely.");
        }
    }
};

// Each throws a Fault.

//- Of a file, which may be packed by gzip
std::string readBytes(const std::string& path);

//- ASCII or binary
Surface parseStl(std::string bytes);

Surface parseObj(std::string bytes);

}

#endif
