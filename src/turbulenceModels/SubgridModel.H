// SPDX-License-Identifier: GPL-3.0-or-later
// Makes a SubgridClosure an LESModel of any family of turbulence classes.

#ifndef SubgridModel_H
#define SubgridModel_H

#include "DynamicClosure.H"
#include "LESModel.H"
#include "MultiscaleClosure.H"
#include "SHA1Digest.H"
#include "TaylorClosure.H"
#include "VremanClosure.H"
#include "dictionaryChecks.H"
#include "extrapolatedCalculatedFvPatchFields.H"
#include "fvcGrad.H"
#include "fvOptions.H"
#include "linearViscousStress.H"
#include "wallFvPatch.H"
#include "withFileName.H"

#include <memory>

namespace Foam
{

template<class Family>
class SubgridModel : public linearViscousStress<LESModel<Family>>
{
    using Base = linearViscousStress<LESModel<Family>>;

public:
    template<class... Arguments>
    explicit SubgridModel(const word& name, const Arguments&... arguments)
        : Base(name, arguments...), name_(name),
          nut_(
              IOobject(
                  named("nut"), this->runTime_.timeName(), this->mesh_,
                  IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE),
              this->mesh_, dimensionedScalar(dimViscosity, Zero),
              defaultPatchTypes())
    {
    }

    const word& type() const override { return name_; }

    bool read() override
    {
        const bool changed = Base::read();
        if (changed && coefficients().digest() != madeWith_)
        {
            makeClosure();
        }
        return changed;
    }

    tmp<volScalarField> nut() const override { return nut_; }

    tmp<scalarField> nut(const label patch) const override
    {
        return nut_.boundaryField()[patch];
    }

    // These three are estimates for output, by Yoshizawa's usual constants.

    tmp<volScalarField> k() const override
    {
        const dimensionedScalar least("least", dimLength, ROOTVSMALL);
        return tmp<volScalarField>::New(
            named("k"), sqr(nut_ / (0.094 * this->delta() + least)));
    }

    tmp<volScalarField> epsilon() const override
    {
        const dimensionedScalar least("least", dimLength, ROOTVSMALL);
        return tmp<volScalarField>::New(
            named("epsilon"), 1.048 * pow(k(), 1.5) / (this->delta() + least));
    }

    tmp<volSymmTensorField> R() const override
    {
        return tmp<volSymmTensorField>::New(
            named("R"),
            2.0 / 3 * I * k() - nut_ * dev(twoSymm(fvc::grad(this->U_))));
    }

    using Base::divDevRhoReff;

    tmp<fvVectorMatrix> divDevRhoReff(volVectorField& U) const override
    {
        tmp<fvVectorMatrix> term = Base::divDevRhoReff(U);
        if (const vectorField force(extraForce()); !force.empty())
        {
            term.ref().source() += this->mesh_.V().field() * force;
        }
        return term;
    }

    //- Overrides that of FilteredTurbulence, where that is the family
    vectorField extraForce() const // NOLINT(modernize-use-override)
    {
        return closure_->extraForce(nut_);
    }

    void validate() override
    {
        nut_.primitiveFieldRef() = closure_->viscosity();
        nut_.correctBoundaryConditions();
        fv::options::New(this->mesh_).correct(nut_);
    }

    void correct() override
    {
        if (this->turbulence_)
        {
            Base::correct();
            if (this->mesh_.changing())
            {
                makeClosure();
            }
            validate();
        }
    }

protected:
    virtual void makeClosure() = 0;

    template<class Closure>
    void choose()
    {
        closure_.reset();
        closure_ = std::make_unique<Closure>(
            ResolvedFlow{this->U_, this->phi_, this->delta()}, coefficients());
        madeWith_ = coefficients().digest();
    }

private:
    const dictionary& coefficients() const
    {
        return readOptionalSubDict(
            withFileName(this->subDict("LES")), name_ + "Coeffs");
    }

    word named(const word& base) const
    {
        return IOobject::groupName(base, this->alphaRhoPhi_.group());
    }

    //- Zero on walls
    wordList defaultPatchTypes() const
    {
        wordList types;
        for (const fvPatch& patch : this->mesh_.boundary())
        {
            types.append(
                polyPatch::constraintType(patch.type()) ? patch.type()
                : isA<wallFvPatch>(patch)
                    ? calculatedFvPatchScalarField::typeName
                    : extrapolatedCalculatedFvPatchScalarField::typeName);
        }
        return types;
    }

    word name_;
    SHA1Digest madeWith_;
    volScalarField nut_;
    std::unique_ptr<SubgridClosure> closure_;
};

template<class Family, class Closure>
class ClosedModel final : public SubgridModel<Family>
{
public:
    template<class... Arguments>
    explicit ClosedModel(const Arguments&... arguments)
        : SubgridModel<Family>(Closure::name, arguments...)
    {
        makeClosure();
    }

private:
    void makeClosure() override { this->template choose<Closure>(); }
};

//- An object of this type makes the model selectable as an LESModel
template<class Family, class Closure>
struct Selectable
{
    typename LESModel<Family>::template adddictionaryConstructorToTable<
        ClosedModel<Family, Closure>>
        entry{Closure::name};
};

//- Those that OpenFOAM lacks
template<class Family>
struct SelectableSubgridModels : Selectable<Family, VremanClosure>,
                                 Selectable<Family, DynamicClosure>,
                                 Selectable<Family, TaylorClosure>,
                                 Selectable<Family, MultiscaleClosure>
{
};

}

#endif
