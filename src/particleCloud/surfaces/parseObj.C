// SPDX-License-Identifier: GPL-3.0-or-later

#include "polygonTriangles.H"
#include "surfaceFormats.H"

#include <algorithm>
#include <charconv>

namespace surfaces
{
namespace
{

struct ObjFace
{
    //- To name its line, should it prove faulty
    std::size_t line;

    std::size_t endCorner;
};

//- From zero. A negative index counts back from the vertices so far.
std::size_t objIndex(
    const SurfaceText& text, const std::string_view word,
    const std::size_t nVertices)
{
    const std::string_view digits = word.substr(0, word.find('/'));
    const char* const end = digits.data() + digits.size();
    long long index = 0;
    const auto size = static_cast<long long>(nVertices);
    if (std::from_chars(digits.data(), end, index).ptr != end || index == 0
        || index < -size)
    {
        text.refuse(
            SurfaceText::quoted(word) + " is not the index of a vertex");
    }
    return static_cast<std::size_t>(index > 0 ? index - 1 : size + index);
}

}
}

surfaces::Surface surfaces::parseObj(std::string bytes)
{
    SurfaceText text(std::move(bytes));
    text.refuseZeros();
    std::vector<dem::Vec3> vertices;
    std::vector<std::size_t> corners;
    std::vector<ObjFace> faces;
    for (std::string_view word; !(word = text.nextWord()).empty();
         text.skipLine())
    {
        if (word == "v")
        {
            const auto next = [&]
            {
                return text.numberOf(text.wordInLine());
            };
            vertices.push_back({next(), next(), next()});
        }
        else if (word == "f")
        {
            const std::size_t first = corners.size();
            while (!(word = text.wordInLine()).empty() && word[0] != '#')
            {
                corners.push_back(objIndex(text, word, vertices.size()));
            }
            if (corners.size() < first + 3)
            {
                text.refuse("a face has fewer than three corners");
            }
            faces.push_back({text.line(), corners.size()});
            Surface::requireRoom(corners.size() - 2 * faces.size());
        }
        else if (word == "surf")
        {
            text.refuse(
                "there is a free-form surface, and only polygons can be read");
        }
    }

    // A face may come before its vertices.
    Surface surface;
    std::vector<dem::Vec3> polygon;
    std::size_t corner = 0;
    for (const ObjFace& face : faces)
    {
        for (polygon.clear(); corner < face.endCorner; ++corner)
        {
            if (corners[corner] >= vertices.size())
            {
                SurfaceText::refuseLine(
                    face.line,
                    "a face has vertex " + std::to_string(corners[corner] + 1)
                        + ", but there are " + std::to_string(vertices.size()));
            }
            polygon.push_back(vertices[corners[corner]]);
        }
        if (!dividePolygon(polygon, surface.facets))
        {
            SurfaceText::refuseLine(
                face.line, "a polygon crosses itself or is too intricate, and "
                           "needs dividing into triangles");
        }
    }
    return surface;
}
