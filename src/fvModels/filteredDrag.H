// SPDX-License-Identifier: GPL-3.0-or-later
// The particles' drag on the fluid, spread by the volume filter (Capecelatro
// Eq. 2.28). The law is chosen under forces in constant/particleProperties.
// In pimpleFoam it also carries the cloud.
//
//     drag { type filteredDrag; }

#ifndef filteredDrag_H
#define filteredDrag_H

#include "couplingOption.H"
#include "scalarField.H"

namespace Foam
{
namespace fv
{

class filteredDrag : public couplingOption
{
public:
    TypeName("filteredDrag");

    filteredDrag(
        const word& name, const word& modelType, const dictionary& dict,
        const fvMesh& mesh);

    //- The part that the solver must add at faces, where it meets the pressure
    const volVectorField& explicitForce() const;

    //- The coefficient of the implicit part
    const scalarField& rate() const;

    using option::addSup;

    //- Adds the implicit part
    void addSup(
        const volScalarField& alpha, fvMatrix<vector>& equation,
        label fieldIndex) override;

    // OpenFOAM's solvers call these two.

    //- Moves the particles, and adds their whole drag
    void addSup(fvMatrix<vector>& equation, label fieldIndex) override;

    using option::correct;

    void correct(volVectorField& U) override;
};

}
}

#endif
