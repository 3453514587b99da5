// SPDX-License-Identifier: GPL-3.0-or-later
// Follows regions from one look to the next. Two are the same if each overlaps
// the other most.

#ifndef RegionTracker_H
#define RegionTracker_H

#include "dictionary.H"
#include "findRegions.H"
#include "volFieldsFwd.H"

#include <memory>

namespace Foam
{

class fvMesh;

class RegionTracker
{
public:
    struct Track
    {
        label id = 0;

        //- Since it was first seen. The other two are zero until it is not.
        scalar age = 0;

        vector velocity{Zero};

        //- Its volume over the last. Far from one after a merger or a split.
        scalar growth = 0;
    };

    //- Goes on from the state and the field of ids, if this time has them
    RegionTracker(
        const fvMesh& mesh, const word& fieldName, const dictionary& state);

    ~RegionTracker();

    //- Collective. Returns a track for each region.
    std::vector<Track> follow(const Regions& regions, dictionary& state);

    void writeIds() const;

    //- The periodic image of a point that lies nearest the target
    vector nearestImage(vector point, const vector& target) const;

private:
    //- For each region, the id that it inherits, or zero
    labelList match(const Regions& regions) const;

    //- Zero outside the regions
    std::unique_ptr<volScalarField> ids_;

    DynamicList<vector> periods_;
};

}

#endif
