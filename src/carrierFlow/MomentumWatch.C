// SPDX-License-Identifier: GPL-3.0-or-later

#include "MomentumWatch.H"
#include "VectorEquation.H"
#include "foamCompat.H"
#include "fvMatrices.H"
#include "fvcSurfaceIntegrate.H"

bool Foam::MomentumWatch::wantsALook()
{
    // The first steps are no measure, since they start from a guess.
    constexpr int stepsBetweenLooks = 8;
    return ++nSteps_ % stepsBetweenLooks == 0 && !hasWarned_;
}

void Foam::MomentumWatch::look(
    const fvVectorMatrix& momentum, const surfaceScalarField& convectingFlux,
    const vectorField& forces, const vectorField& drag,
    const label nOuterCorrectors)
{
    constexpr int looksInMean = 4;
    constexpr scalar mostShare = 0.01;

    // Convection keeps momentum only with the flux that obeys continuity.
    const volScalarField surplus(fvc::surfaceIntegrate(
        convectingFlux - fields_.weighted(fields_.alphaPhi)));
    const vectorField residual(VectorEquation(momentum).residual());
    const scalarField& volumes = fields_.mesh.V();
    const volVectorField& U = fields_.U;
    List<vector> sums(3, Zero);
    forAll(U, cell)
    {
        sums[0] += volumes[cell] * (surplus[cell] * U[cell] - forces[cell])
                   - residual[cell];
        sums[1] += volumes[cell] * (forces[cell] - drag[cell]);
        sums[2] += volumes[cell] * fields_.alpha[cell] * U[cell];
    }
    combineOnAllRanks(sums, plusEqOp<vector>());

    // Where nothing drives the flow, a hundred steps may change it by 1%.
    const vector along = sums[2] / (mag(sums[2]) + VSMALL);
    stray_ += sums[0] & along;
    drive_ +=
        max(mag(sums[1] & along),
            0.01 * mag(sums[2]) / fields_.mesh.time().deltaTValue());
    if (++nLooks_ % looksInMean != 0)
    {
        return;
    }
    Info << "WATCH " << stray_ << ' ' << drive_ << ' ' << sums << nl;
    if (mag(stray_) > mostShare * drive_)
    {
        Info << "    Warning: the fluid " << (stray_ > 0 ? "gains" : "loses")
             << " momentum by " << label(std::ceil(100 * mag(stray_) / drive_))
             << "% of the force that drives it. In system/fvSolution, raise "
             << "PIMPLE/nOuterCorrectors to " << nOuterCorrectors + 1
             << ", or shorten deltaT." << nl;
        hasWarned_ = true;
    }
    stray_ = drive_ = 0;
}
