// SPDX-License-Identifier: GPL-3.0-or-later
// What closed walls contain, as they stand now and with their periodic images.

#ifndef dem_Interiors_H
#define dem_Interiors_H

#include "Region.H"
#include "Walls.H"

namespace dem
{

class Interiors
{
public:
    Interiors() = default;

    //- Of those walls that act and have this mark
    Interiors(
        const Walls& walls, const std::vector<Vec3>& periods,
        std::optional<bool> solid = true);

    bool empty() const { return images_.empty(); }

    //- The index of the first wall that contains a point, or -1
    int wallAround(const Vec3& point) const;

    Side sideOf(const Box& box) const;

private:
    struct Image
    {
        const WallShape* shape;
        int wall;
        Frame frame;
        Vec3 shift;
    };

    std::vector<Image> images_;
};

}

#endif
