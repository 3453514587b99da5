// SPDX-License-Identifier: GPL-3.0-or-later

#include "joinFlatBoxes.H"

#include <algorithm>

namespace dem
{
namespace
{

double halfSurface(const Box& box)
{
    const Vec3 span = box.high - box.low;
    return span.x * span.y + span.y * span.z + span.z * span.x;
}

//- Replace the boxes from first on by their bounds, if those are flat and at
//  least this share of them is filled
bool joinFrom(
    std::vector<Box>& boxes, const std::size_t first, const double share)
{
    Box whole;
    double covered = 0;
    for (std::size_t n = first; n < boxes.size(); ++n)
    {
        whole.add(boxes[n]);
        covered += halfSurface(boxes[n]);
    }
    const Vec3 span = whole.high - whole.low;
    if (std::min({span.x, span.y, span.z}) >= 1e-6 * length(span)
        || covered < share * halfSurface(whole))
    {
        return false;
    }
    boxes.resize(first);
    boxes.push_back(whole);
    return true;
}

}
}

std::vector<dem::Box> dem::joinFlatBoxes(const std::vector<Box>& faces)
{
    // Faces that follow each other become rows, and those rectangles.
    std::vector<Box> boxes;
    for (const Box& face : faces)
    {
        boxes.push_back(face);
        while (boxes.size() > 1 && joinFrom(boxes, boxes.size() - 2, 1 - 1e-6))
        {
        }
    }

    // In any order, they may still nearly fill one.
    if (boxes.size() > 1)
    {
        joinFrom(boxes, 0, 0.9);
    }
    return boxes;
}
