// SPDX-License-Identifier: GPL-3.0-or-later
// One step's momentum equation for the one fluid, with all of its stress
// implicit (Vincent et al., Eqs. 7, 8, 10 and 47). It is integrated over each
// node's volume, and leaves out the cells' pressures.

#ifndef PenaltyMomentum_H
#define PenaltyMomentum_H

#include "FlowStep.H"
#include "Holds.H"
#include "Mixture.H"
#include "PatchFlow.H"

namespace Foam
{

class PenaltyMomentum
{
public:
    struct Inputs
    {
        const StaggeredGrid& grid;
        const PatchFlow& patches;
        const Mixture& mixture;
        const Holds& holds;
        FlowStep step;
        scalar nu;
        scalar augmentation;

        //- By link: the velocities that convect
        scalarField carrying;

        //- By node: those that would be reached without any force
        scalarField coasting;

        vector gravity;
        vector heldGravity;

        //- Minus the uniform part of the pressure's gradient
        vector forcing;
    };

    explicit PenaltyMomentum(const Inputs& inputs);

    //- The part of a node's equation that comes from the cells at one link
    struct Row
    {
        static constexpr int size = 15;

        //- The first is its own node. Those below zero are unused.
        std::array<label, size> nodes;

        std::array<scalar, size> coefficients{};
        scalar source = 0;
    };

    //- By link
    std::vector<Row> rows;

    // By node: the Darcy term's coefficient, and the same with the mass's
    scalarField darcy;
    scalarField inertia;

    // By cell: the pressure that a divergence calls for by viscosity, and the
    // augmented Lagrangian's r
    scalarField stiffness;
    scalarField augmentation;

private:
    //- A cell's half of a link's volume
    struct Half
    {
        label link;
        label cell;

        //- Of the cell, where the link lies
        int side;

        //- Zero for the link's owner, and one for its neighbour
        int index;

        scalar outward() const { return side % 2 == 0 ? -1 : 1; }
    };

    template<class Visit>
    void forEachHalf(const Visit& visit) const;

    bool isGiven(label link) const;
    void addCentre(const Half& half);
    void addEdge(const Half& half, int otherSide);
    void addOwnTerms(label node);
    void augment();

    // Only while it is made
    const Inputs& in_;
    const StaggeredGrid& grid_;
    scalar nu_;
};

}

#endif
