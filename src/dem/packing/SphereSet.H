// SPDX-License-Identifier: GPL-3.0-or-later
// A growing set of spheres, which tells whether another would overlap any of
// them or their periodic images.

#ifndef dem_SphereSet_H
#define dem_SphereSet_H

#include "Box.H"

#include <functional>
#include <unordered_map>
#include <vector>

namespace dem
{

struct Sphere
{
    Vec3 centre;
    double radius;

    Box bounds() const { return Box{centre, centre}.grown(radius); }
};

//- Zero first, then the shifts to the periodic images next to the original
std::vector<Vec3> adjacentImages(const std::vector<Vec3>& periods);

class SphereSet
{
public:
    //- Questions will be about spheres within the zone, of up to that radius
    SphereSet(
        const Box& zone, double largestRadius,
        const std::vector<Vec3>& periods);

    void add(const Sphere& sphere);

    //- Leaves out the original
    void addImages(const Sphere& sphere);

    //- Touching does not count
    bool overlaps(const Sphere& sphere) const;

    //- Returns whether it or an image reaches the zone
    bool addTagged(const Sphere& sphere, std::size_t tag);

    //- Is given the tag and the centre of a sphere or of its image
    using Test = std::function<bool(std::size_t, const Vec3&)>;

    bool overlapsOneThat(const Sphere& sphere, const Test& passes) const;

private:
    struct Tagged : Sphere
    {
        std::size_t tag;
    };

    bool addOne(const Tagged& sphere);

    template<class Visit>
    void forEachBin(const Box& box, const Visit& visit) const;

    Box zone_;
    double binsPerLength_;
    std::vector<Vec3> shifts_;
    std::unordered_map<std::uint64_t, std::vector<Tagged>> bins_;

    //- Those that would fill too many bins
    std::vector<Tagged> giants_;
};

}

#endif
