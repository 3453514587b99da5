// SPDX-License-Identifier: GPL-3.0-or-later
// The added walls that block the fluid too, on one side.

#ifndef DarcyWalls_H
#define DarcyWalls_H

#include "Holds.H"
#include "ParticleCloud.H"
#include "StaggeredGrid.H"

namespace Foam
{

class DarcyWalls
{
public:
    //- From the entries `name side;`
    DarcyWalls(const dictionary& dict, const ParticleCloud& cloud);

    //- As they stand now. They close the patches that they cover.
    void block(const StaggeredGrid& grid, Holds& holds) const;

private:
    struct Blocker
    {
        const dem::Wall* wall;
        std::function<bool(const dem::Vec3&)> covers;
    };

    std::vector<Blocker> blockers_;
};

}

#endif
