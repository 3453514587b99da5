// SPDX-License-Identifier: GPL-3.0-or-later
// The sites of a crystal lattice, centred in a box.

#ifndef dem_Lattice_H
#define dem_Lattice_H

#include "Box.H"

#include <array>
#include <functional>
#include <vector>

namespace dem
{

enum class Packing
{
    simpleCubic,
    bodyCentred,
    faceCentred,
    hexagonal
};

//- Sites are chosen among the crossings of three families of even planes. In a
//  plane, simpleCubic gives squares and hexagonal gives triangles.
class Lattice
{
public:
    Lattice(Packing packing, const Box& box, const Vec3& freeDirections);

    //- As many planes as hold spheres of this diameter, which is the distance
    //  between neighbours. Whole unit cells where `periodic` is not zero.
    void setSpacing(double spacing, const Vec3& periodic);

    //- Stretch this many unit cells over the box
    void setCounts(const Vec3& counts);

    //- The distance between the nearest sites
    double spacing() const;

    //- No fewer than the sites
    double nCrossings() const { return nPlanes_.x * nPlanes_.y * nPlanes_.z; }

    //- Within a few planes' worth
    double nSites() const;

    //- Along x first, and along z last
    void forEachSite(const std::function<void(const Vec3&)>& visit) const;

    //- Only those in these boxes, in the same order, each with its number among
    //  all sites. Returns the number of all sites.
    std::int64_t forEachSiteIn(
        const std::vector<Box>& boxes,
        const std::function<void(const Vec3&, std::int64_t)>& visit) const;

private:
    using Index = std::array<std::int64_t, 3>;

    bool isSite(const Index& index) const;

    Vec3 firstCrossing() const;

    //- Between two corners, without the upper one's planes
    std::int64_t nSitesBetween(const Index& low, const Index& high) const;

    Packing packing_;
    Box box_;

    //- The free directions first
    std::array<int, 3> axes_{0, 1, 2};

    bool planar_ = false;
    Vec3 planesPerCell_{1, 1, 1};
    Vec3 pitchPerSpacing_{};
    Vec3 nPlanes_{1, 1, 1};
    Vec3 pitch_{};
};

}

#endif
