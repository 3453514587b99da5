// SPDX-License-Identifier: GPL-3.0-or-later
// The tables of the species' Favre statistics and balances.

#ifndef ConversionReport_H
#define ConversionReport_H

#include "ConversionClocks.H"
#include "CovarianceBudget.H"

namespace Foam
{

class Catalysis;

class ConversionReport
{
public:
    //- Masses are by cell, over the case's density rho. Collective.
    ConversionReport(
        const Species& species, const fvMesh& mesh, scalar rho,
        const scalarField& masses);

    CovarianceBudget budget;

    //- By species, this rank's gains in the step, in the units of the masses
    struct Gains
    {
        scalarField entered;
        scalarField released;
    };

    //- Collective
    void endStep(
        const scalarField& masses, const scalarField& solid, const Gains& gains,
        const Catalysis& catalysis);

private:
    const Species& species_;
    const Time& time_;
    scalar rho_;
    ConversionClocks clocks_;
    ResultTable table_;
};

}

#endif
