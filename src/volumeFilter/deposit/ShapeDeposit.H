// SPDX-License-Identifier: GPL-3.0-or-later
// The filter's first step: share each point among the cells whose shape
// functions cover it, with weights that sum to one.

#ifndef ShapeDeposit_H
#define ShapeDeposit_H

#include "CellHalo.H"
#include "VolumeFilter.H"
#include "hostKinds.H"

namespace Foam
{
class primitiveMesh;
}

namespace Foam::filtering
{

class ShapeDeposit
{
public:
    //- The shapes around a point. Their weights sum to 1/scale.
    struct Weights
    {
        const label* shapes;
        const double* values;
        label size;
        double scale;
    };

private:
    //- The map from a position to a shape's own coordinates, in lanes 0 to 2,
    //  and to its amplitude, in lane 3
    struct alignas(64) Frame
    {
        dem::Packed4 perX, perY, perZ, atOrigin;

        LADEN_INLINE dem::Vec4 local(const vector& at) const
        {
            return atOrigin.v + at.x() * perX.v + at.y() * perY.v
                   + at.z() * perZ.v;
        }
    };

    CellHalo halo_;
    std::vector<Frame> frames_;
    std::vector<label> slots_;

    std::vector<HostKind> kinds_;

    //- Each host cell's shapes, padded to a multiple of four with a shape that
    //  is zero everywhere. Those of a whole lattice are in its order.
    std::vector<std::size_t> listStarts_;
    std::vector<label> lists_;

    mutable std::vector<double> weights_;

    void listByHost(const ShapeCover& cover);

    void balanceTetrahedra(const primitiveMesh& mesh, const ShapeCover& cover);

    bool isWholeLattice(const label host) const
    {
        return kinds_[host] != HostKind::irregular
               && listStarts_[host + 1] - listStarts_[host] > latticeSize;
    }

    LADEN_INLINE Weights weighLattice(label host, dem::Vec4 local) const;
    LADEN_INLINE Weights weighEachShape(const MeshPoint& point) const;

public:
    //- The halo must be connected
    ShapeDeposit(
        const primitiveMesh& mesh, const ShapeCover& cover, CellHalo halo);

    const CellHalo& halo() const { return halo_; }

    //- The halo slot of each shape's cell
    const std::vector<label>& slots() const { return slots_; }

    //- Whether the weighted mean of the real cells' centres is the point
    //  itself, for any point in this host
    bool isCentred(const label host) const
    {
        return kinds_[host] == HostKind::lattice;
    }

    //- The result lasts until the next call, and no longer than the point
    LADEN_INLINE Weights weigh(const MeshPoint& point) const;

    //- The amount that each of our cells receives
    void spread(
        const std::vector<MeshPoint>& points,
        const std::vector<FilterValues>& amounts,
        std::vector<FilterValues>& cellAmounts) const;
};

}

#include "ShapeDepositI.H"

#endif
