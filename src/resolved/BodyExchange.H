// SPDX-License-Identifier: GPL-3.0-or-later
// Shows each rank the particles that reach into its cells, periodic images too,
// and brings what the fluid does to them back to their owners.

#ifndef BodyExchange_H
#define BodyExchange_H

#include "FaceCrossings.H"
#include "Halo.H"

namespace Foam
{

struct Body
{
    vector centre;
    scalar radius;
    vector velocity;
    vector spin;

    vector velocityAt(const vector& arm) const
    {
        return velocity + (spin ^ arm);
    }
};

//- Over the fluid's density
struct Impulse
{
    vector linear = Zero;
    vector angular = Zero;
};

//- Every member function that is not an accessor is collective.
class BodyExchange
{
public:
    BodyExchange(const polyMesh& mesh, const CloudSettings& settings);

    //- This rank's own first
    const std::vector<Body>& bodies() const { return bodies_; }

    //- The reach counts from a body's centre, and is the same on all ranks
    void share(std::vector<Body> own, scalar reach);

    //- The same bodies, with other velocities
    void update(std::vector<Body> own);

    //- From one for each of bodies() to one for each of this rank's own
    void gather(std::vector<Impulse>& impulses) const;

private:
    const polyMesh& mesh_;
    FaceCrossings crossings_;
    Halo halo_;
    scalar width_ = 0;

    struct Copy
    {
        std::size_t body;
        vector shift;
    };

    Neighbours::Mail<Copy> sent_;
    std::vector<std::size_t> received_;
    std::vector<Body> bodies_;
};

}

#endif
