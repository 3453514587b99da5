// SPDX-License-Identifier: GPL-3.0-or-later
// A uniform pressure gradient that holds the superficial velocity in the
// periodic directions (Capecelatro Eq. 3.1). Particles feel it as they do any
// other.
//
//     forcing { type massFlowForcing; Ubar (0 0 0); }

#ifndef massFlowForcing_H
#define massFlowForcing_H

#include "IOdictionary.H"
#include "ResultTable.H"
#include "fvOption.H"
#include "scalarField.H"

namespace Foam
{
namespace fv
{

class massFlowForcing : public option
{
public:
    TypeName("massFlowForcing");

    massFlowForcing(
        const word& name, const word& modelType, const dictionary& dict,
        const fvMesh& mesh);

    bool read(const dictionary& dict) override;

    // A filtered solver puts the force at faces itself, with these.

    //- Unless it restarts, begin with what carries the fluid's weight
    void startAgainst(const vector& gravity);

    //- Minus the gradient over the density
    const vector& acceleration() const { return acceleration_; }

    //- Bring U to its mean. Returns the change in the acceleration.
    vector hold(
        volVectorField& U, const scalarField& alpha,
        const fvMatrix<vector>& momentum);

    //- The same, given each cell's change of U for a unit of acceleration
    vector shift(
        volVectorField& U, const scalarField& alpha,
        const scalarField& response);

    // A solver that finds the gradient together with the flow needs these.
    const vector& target() const { return target_; }
    const symmTensor& directions() const { return periodic_; }
    void raise(const vector& change) { acceleration_ += change; }

    //- Once for each step
    void report();

    // OpenFOAM's solvers call these.

    using option::addSup;
    using option::constrain;
    using option::correct;

    void addSup(fvMatrix<vector>& equation, label fieldIndex) override;
    void addSup(
        const volScalarField&, fvMatrix<vector>& equation,
        label fieldIndex) override;
    void constrain(fvMatrix<vector>& equation, label fieldIndex) override;
    void correct(volVectorField& U) override;

private:
    void readTarget(const dictionary& dict);

    //- Projects onto the periodic directions
    symmTensor periodic_;

    vector target_ = Zero;
    vector acceleration_ = Zero;
    IOdictionary state_;
    ResultTable table_;

    //- Whether the solver takes the force as an ordinary source
    bool isSource_ = false;

    // Of that solver's momentum equation
    vector assembled_ = Zero;
    scalarField cellResponse_;
    scalarField uniformResponse_;
};

}
}

#endif
