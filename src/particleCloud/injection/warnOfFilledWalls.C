// SPDX-License-Identifier: GPL-3.0-or-later

#include "warnOfFilledWalls.H"
#include "Interiors.H"
#include "foamCompat.H"

bool Foam::warnOfFilledWalls(const InjectionTarget& cloud, const label firstId)
{
    const dem::Interiors unmarked(cloud.walls, cloud.periods, std::nullopt);
    if (unmarked.empty())
    {
        return false;
    }
    labelList counts(cloud.walls.size(), 0);
    for (int i = 0; i < cloud.particles.nOwned(); ++i)
    {
        const int wall = cloud.particles.identity[i].id < firstId
                             ? -1
                             : unmarked.wallAround(
                                 dem::xyz(cloud.particles.motion[i].position));
        if (wall >= 0)
        {
            ++counts[wall];
        }
    }
    combineOnAllRanks(counts, plusEqOp<label>());

    forAll(counts, wall)
    {
        if (counts[wall] > 0 && Pstream::master())
        {
            const word& name = cloud.settings.walls[wall].name;
            WarningInFunction
                << counts[wall] << " particles are inside the closed wall "
                << name << ", of the " << cloud.nextId - firstId
                << " just injected." << nl << "    In " << cloud.settings.source
                << ", give walls/" << name
                << " 'solid true' to keep it empty, or 'solid false' if it is "
                   "meant to hold them."
                << endl;
        }
    }
    return sum(counts) > 0;
}
