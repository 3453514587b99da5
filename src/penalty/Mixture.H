// SPDX-License-Identifier: GPL-3.0-or-later
// Fluid and particles as one fluid (Vincent et al., sections 2.3.3 and 2.4.3).
// Densities and viscosities are over the fluid's own.

#ifndef Mixture_H
#define Mixture_H

#include "PenaltySettings.H"
#include "ResolvedCloud.H"
#include "StaggeredGrid.H"

namespace Foam
{

class Mixture
{
public:
    //- Collective
    Mixture(
        const StaggeredGrid& grid, const PenaltySettings& settings,
        const ResolvedCloud& particles);

    struct Solid : Body
    {
        //- A fixed or driven one has the fluid's, since its own does not matter
        scalar density;

        //- For the viscosity
        scalar stiffRadius;

        scalar cellSize;

        //- Over all ranks
        label index;

        bool held;

        //- Whether it has yet to take a step
        bool fresh;
    };

    //- A solid's share of a cell
    struct Cover
    {
        label cell;
        label solid;
        scalar fraction;

        //- To the cell's centre
        vector arm;
    };

    //- As the cloud's bodies()
    std::vector<Solid> solids;

    std::vector<Cover> covers;

    // With their halos
    scalarField solidFraction;
    scalarField density;

    //- At a cell's centre: half of kappa
    scalar tearing(const label cell) const
    {
        return stiff_[cell] > 0
                   ? settings_.tearing(stiff_[cell], settings_.viscosityRatio)
                   : 1;
    }

    //- At the edge between two of its sides: eta, and half of zeta
    scalar shearing(label cell, int side, int otherSide) const;

private:
    void describeSolids(const ResolvedCloud& particles);
    std::vector<Cover> coversAt(scalar Solid::*radius) const;
    scalarField sumOf(const std::vector<Cover>& some) const;

    const StaggeredGrid& grid_;
    const PenaltySettings& settings_;

    // The solid fraction at the stiff radii, and its mean at each side
    scalarField stiff_;
    Field<StaggeredGrid::Sides> stiffAtSides_;
};

inline scalar
Mixture::shearing(const label cell, const int side, const int otherSide) const
{
    const RectilinearMesh::Link& link = grid_.linkAt(cell, side);
    const scalar solid = StaggeredGrid::mean(
        link, stiffAtSides_[link.owner][otherSide],
        stiffAtSides_[link.neighbour][otherSide]);
    return solid > 0 ? settings_.shearing(solid, settings_.viscosityRatio) : 1;
}

}

#endif
