// SPDX-License-Identifier: GPL-3.0-or-later
// A mesh that is one box of cells, as layers along its one axis that may be
// graded.

#ifndef BoxLayout_H
#define BoxLayout_H

#include "volFields.H"

#include <array>
#include <vector>

namespace Foam
{

struct BoxLayout
{
    //- Refuses any other mesh. Collective.
    explicit BoxLayout(const volScalarField& field);

    struct Axis
    {
        int direction;

        //- Over all ranks
        std::vector<scalar> planes;

        bool periodic = false;

        //- Whether the field has a fixed value at most of each end
        std::array<bool, 2> fixed{};

        label size() const { return static_cast<label>(planes.size()) - 1; }
        scalar width(const label index) const
        {
            return planes[index + 1] - planes[index];
        }
        bool uniform() const;
    };

    //- The two within a layer, and then the one across
    std::array<Axis, 3> axes;

    label layerSize() const { return axes[0].size() * axes[1].size(); }
    label nLayers() const { return axes[2].size(); }

    // By cell
    labelList layers;
    labelList placesInLayer;

    //- By link of a RectilinearMesh: 3 times its lower layer, plus its place
    // among the axes
    labelList groups;
};

}

#endif
