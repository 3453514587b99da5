// SPDX-License-Identifier: GPL-3.0-or-later
// Between the particles and the velocities at nodes, in one step (Vincent et
// al., sections 2.4.1 and 2.5.4).

#ifndef SolidCoupling_H
#define SolidCoupling_H

#include "Holds.H"
#include "Mixture.H"
#include "RigidFit.H"

namespace Foam
{

//- A node that moves with a particle
struct RigidNode
{
    label node;

    //- Among the mixture's solids, and over all ranks
    label solid;
    label particle;

    SixWays modes;
};

//- Every member function is collective.
class SolidCoupling
{
public:
    SolidCoupling(
        const StaggeredGrid& grid, const Mixture& mixture,
        ResolvedCloud& particles, scalar stiffMargin);

    //- Give new particles, or all, their own momentum in the flow
    void imprint(scalarField& velocities, bool all) const;

    //- The change of velocity that contacts and applied torques would make
    scalarField kicks() const;

    //- Add the cores of fixed and driven particles
    void hold(Holds& holds) const;

    //- Each that may be stiff, with its nearest particle. Patches and walls
    // keep theirs.
    std::vector<RigidNode> rigidNodes(const Holds& holds) const;

    //- Take the velocities, and the impulses that held nodes to their motion
    void moveParticles(
        const scalarField& velocities, const std::vector<RigidNode>& rigid,
        const scalarField& holding) const;

private:
    vector armTo(label node, const Body& body) const;

    //- Of a node, in the trilinear interpolation to a point
    scalar weightAt(label node, const vector& toPoint) const;

    RigidFit fitAtInnerPoints(
        const Mixture::Solid& solid, const scalarField& velocities) const;

    const StaggeredGrid& grid_;
    const Mixture& mixture_;
    ResolvedCloud& particles_;
    scalar stiffMargin_;
};

}

#endif
