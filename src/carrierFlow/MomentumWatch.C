// SPDX-License-Identifier: GPL-3.0-or-later

#include "MomentumWatch.H"
#include "VectorEquation.H"
#include "foamCompat.H"
#include "fvMatrices.H"
#include "fvcSurfaceIntegrate.H"

bool Foam::MomentumWatch::wantsALook()
{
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
    List<vector> sums(4, Zero);
    forAll(U, cell)
    {
        sums[0] += volumes[cell] * (surplus[cell] * U[cell] - forces[cell])
                   - residual[cell];
        sums[1] += volumes[cell] * (forces[cell] - drag[cell]);
        sums[2] += volumes[cell] * fields_.alpha[cell] * U[cell];
        sums[3] += volumes[cell] * vector(1, volumes[cell], 0);
    }
    combineOnAllRanks(sums, plusEqOp<vector>());

    // A flow that hardly moves has no direction to speak of.
    const scalar deltaT = fields_.mesh.time().deltaTValue();
    const scalar cellSize = cbrt(sums[3].y() / sums[3].x());
    if (mag(sums[2]) * deltaT < 0.01 * cellSize * sums[3].x())
    {
        return;
    }

    // Where nothing drives it, it may change by 1% in 10,000 steps.
    const vector along = sums[2] / mag(sums[2]);
    stray_ += sums[0] & along;
    drive_ += max(mag(sums[1] & along), 1e-4 * mag(sums[2]) / deltaT);
    if (++nLooks_ % looksInMean != 0)
    {
        return;
    }
    if (mag(stray_) > mostShare * drive_)
    {
        Info << "    Warning: momentum is not conserved. The correctors leave "
             << "about " << label(std::lround(100 * mag(stray_) / drive_))
             << "% of the force that drives the flow unbalanced. In "
             << "system/fvSolution, raise "
             << "PIMPLE/nOuterCorrectors to " << nOuterCorrectors + 1
             << ", or shorten deltaT." << nl;
        hasWarned_ = true;
    }
    stray_ = drive_ = 0;
}
