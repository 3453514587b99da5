// SPDX-License-Identifier: GPL-3.0-or-later

#include "PressureGradient.H"
#include "correctedSnGrad.H"
#include "fvMatrices.H"
#include "gaussLaplacianScheme.H"
#include "leastSquaresGrad.H"
#include "linear.H"

namespace Foam
{
namespace
{

class LeastSquaresCorrected : public fv::correctedSnGrad<scalar>
{
public:
    explicit LeastSquaresCorrected(const fvMesh& mesh)
        : correctedSnGrad(mesh),
          needed_(max(mag(mesh.nonOrthCorrectionVectors())).value() > 1e-9)
    {
    }

    bool corrected() const noexcept override { return needed_; }

    tmp<surfaceScalarField> correction(const volScalarField& p) const override
    {
        return linear<vector>(mesh()).dotInterpolate(
            mesh().nonOrthCorrectionVectors(),
            fv::leastSquaresGrad<scalar>(mesh()).calcGrad(p, "grad(p)"));
    }

private:
    bool needed_;
};

class WeightedCorrection : public fv::snGradScheme<scalar>
{
public:
    WeightedCorrection(
        const tmp<fv::snGradScheme<scalar>>& whole,
        const surfaceScalarField& weights)
        : snGradScheme(weights.mesh()), whole_(whole), weights_(weights)
    {
    }

    const word& type() const override { return whole_->type(); }

    tmp<surfaceScalarField> deltaCoeffs(const volScalarField& p) const override
    {
        return whole_->deltaCoeffs(p);
    }

    bool corrected() const noexcept override { return whole_->corrected(); }

    tmp<surfaceScalarField> correction(const volScalarField& p) const override
    {
        return weights_ * whole_->correction(p);
    }

private:
    tmp<fv::snGradScheme<scalar>> whole_;
    const surfaceScalarField& weights_;
};

}
}

Foam::PressureGradient::PressureGradient(const volScalarField& p)
{
    const fvMesh& mesh = p.mesh();

    // DPMFoam's key. The entry is: Gauss, an interpolation, then our scheme.
    ITstream& entry = mesh.laplacianScheme("laplacian((alphacf*Dp),p)");
    if (const word method(entry); method != "Gauss")
    {
        // All ranks but the master have lost its name.
        entry.name() = "system/fvSchemes";
        FatalIOErrorInFunction(entry)
            << "In system/fvSchemes, the pressure's entry in laplacianSchemes "
            << "begins with " << method << ". Use Gauss." << exit(FatalIOError);
    }
    surfaceInterpolationScheme<scalar>::New(mesh, entry);

    const token& name = entry[min(entry.tokenIndex(), entry.size() - 1)];
    if (name.isWord() && name.wordToken() == "corrected"
        && !mesh.schemesDict().subDict("gradSchemes").found("grad(p)"))
    {
        scheme_ =
            tmp<fv::snGradScheme<scalar>>(new LeastSquaresCorrected(mesh));
        if (scheme_().corrected())
        {
            Info
                << "The pressure's non-orthogonal correction uses leastSquares,"
                << " since gradSchemes has no grad(p)" << nl;
        }
    }
    else
    {
        scheme_ = fv::snGradScheme<scalar>::New(mesh, entry);
    }
}

Foam::PressureGradient::PressureGradient(
    const volScalarField& p, const surfaceScalarField* weights)
    : PressureGradient(p)
{
    if (weights)
    {
        scheme_ = tmp<fv::snGradScheme<scalar>>(
            new WeightedCorrection(scheme_, *weights));
    }
}

Foam::PressureGradient::~PressureGradient() = default;

Foam::tmp<Foam::surfaceScalarField>
Foam::PressureGradient::flux(const volScalarField& p) const
{
    return p.mesh().magSf() * scheme_().snGrad(p);
}

Foam::tmp<Foam::fvScalarMatrix> Foam::PressureGradient::laplacian(
    const surfaceScalarField& conductance, const volScalarField& p) const
{
    const tmp<surfaceInterpolationScheme<scalar>> unused(
        new linear<scalar>(p.mesh()));
    return fv::gaussLaplacianScheme<scalar, scalar>(p.mesh(), unused, scheme_)
        .fvmLaplacian(conductance, p);
}
