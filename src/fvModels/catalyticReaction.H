// SPDX-License-Identifier: GPL-3.0-or-later
// First-order reactions on the particles (Capecelatro Eq. 5.5), for
// reactingRiserFoam.
//
//     reaction
//     {
//         type  catalyticReaction;
//         rates { A { k 50; products { B 1; } }  B 5; }
//     }

#ifndef catalyticReaction_H
#define catalyticReaction_H

#include "fvOption.H"

#include <vector>

namespace Foam
{

class FluidCoupling;

namespace fv
{

class catalyticReaction : public option
{
public:
    TypeName("catalyticReaction");

    catalyticReaction(
        const word& name, const word& modelType, const dictionary& dict,
        const fvMesh& mesh);

    bool read(const dictionary& dict) override;

    //- Add its rates for each unit of solid fraction, by reactant and then by
    //  the species that changes. Refuses other species than these. Collective.
    void addRates(
        const wordList& species, const FluidCoupling& coupling,
        std::vector<std::vector<scalar>>& columns);

private:
    void readSettings(const dictionary& dict);

    //- Of a reactant that has a dictionary of its own
    scalar
    readRate(const dictionary& step, const FluidCoupling& coupling) const;

    dictionary settings_;
    scalar alphaPacked_ = 0;
};

}
}

#endif
