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

#include "ReactionStep.H"
#include "fvOption.H"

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

    //- Refuses other species than these. Collective.
    std::vector<closures::ReactionStep> steps(
        const wordList& species, const FluidCoupling& coupling, bool withHeat);

    //- Add those steps, without heat, to a ReactionNetwork's columns
    void addRates(
        const wordList& species, const FluidCoupling& coupling,
        std::vector<std::vector<scalar>>& columns);

    //- By species, for each unit of its mass fraction
    std::vector<scalar> deactivationRates(const wordList& species) const;

private:
    void readSettings(const dictionary& dict);

    //- Of a reactant that has a dictionary of its own
    scalar readRate(const dictionary& step, const FluidCoupling& coupling);

    dictionary settings_;
    scalar alphaPacked_ = 0;

    //- What turned Da over the length into k, at first
    scalar firstSpeed_ = 0;

    bool warnedOfDrift_ = false;
};

}
}

#endif
