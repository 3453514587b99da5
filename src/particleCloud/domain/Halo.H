// SPDX-License-Identifier: GPL-3.0-or-later
// What lies within a given width of this rank's cells: other ranks, periodic
// images and walls. Touching at an edge or corner, or not at all, is enough.

#ifndef Halo_H
#define Halo_H

#include "BoxGrid.H"
#include "FaceCrossings.H"
#include "Neighbours.H"
#include "TriangleWall.H"

#include <memory>

namespace Foam
{

class Halo
{
public:
    //- A neighbour, and the shift that takes our positions into its space
    struct Link
    {
        std::size_t neighbour;
        dem::Vec3 shift;
    };

    Halo() = default;

    //- Also fills `walls` with all wall triangles in reach, of whichever rank
    Halo(
        const polyMesh& mesh, const FaceCrossings& crossings, double width,
        std::vector<dem::WallTriangle>& walls);

    double width() const { return width_; }

    //- Zero first, then the other periodic images that come within the width
    const std::vector<dem::Vec3>& shifts() const { return shifts_; }

    const Neighbours& neighbours() const { return neighbours_; }

    //- Null where images come near the mesh only at its cyclic faces
    const dem::Gates* gates() const { return gates_.get(); }

    const Link& link(const int index) const { return links_[index]; }

    //- Visit the index of each link whose neighbour needs a particle here
    template<class Visit>
    void forEachLinkAt(const dem::Vec3& point, const Visit& visit) const
    {
        int last = -1;
        zones_.forEachHolding(
            point,
            [&](const int zone)
            {
                if (linkOfZone_[zone] != last)
                {
                    last = linkOfZone_[zone];
                    visit(last);
                }
            });
    }

private:
    double width_ = 0;
    std::vector<dem::Vec3> shifts_;
    std::shared_ptr<const dem::Gates> gates_;
    Neighbours neighbours_;
    std::vector<Link> links_;

    //- The neighbours' coupled faces, grown by the width, link after link
    dem::BoxGrid zones_;
    std::vector<int> linkOfZone_;
};

}

#endif
