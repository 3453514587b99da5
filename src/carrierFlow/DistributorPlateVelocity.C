// SPDX-License-Identifier: GPL-3.0-or-later
// An inlet of Gaussian jets that together give a superficial velocity:
// Capecelatro Eq. 2.79.
//
//     inlet
//     {
//         type                distributorPlateVelocity;
//         superficialVelocity 0.494;
//         jetDiameter         0.002;
//         pitch               0.008;    // or: holes ((x y z) ...);
//         value               uniform (0 0 0);
//     }

#include "addToRunTimeSelectionTable.H"
#include "dictionaryChecks.H"
#include "DistributorPlate.H"
#include "fixedValueFvPatchFields.H"
#include "fvPatchFieldMapper.H"
#include "PatchEntries.H"
#include "volFields.H"

namespace Foam
{

class DistributorPlateVelocity : public fixedValueFvPatchVectorField
{
public:
    TypeName("distributorPlateVelocity");

    using Inside = DimensionedField<vector, volMesh>;

    DistributorPlateVelocity(const fvPatch& patch, const Inside& inside)
        : fixedValueFvPatchVectorField(patch, inside)
    {
    }

    DistributorPlateVelocity(
        const fvPatch& patch, const Inside& inside, const dictionary& dict)
        : DistributorPlateVelocity(
            patch, inside, PatchEntries(patch.name(), dict))
    {
    }

    DistributorPlateVelocity(
        const DistributorPlateVelocity& other, const fvPatch& patch,
        const Inside& inside, const fvPatchFieldMapper& mapper)
        : fixedValueFvPatchVectorField(other, patch, inside, mapper),
          speed_(other.speed_), speedEntry_(other.speedEntry_),
          plate_(other.plate_)
    {
    }

    DistributorPlateVelocity(
        const DistributorPlateVelocity& other, const Inside& inside)
        : fixedValueFvPatchVectorField(other, inside), speed_(other.speed_),
          speedEntry_(other.speedEntry_), plate_(other.plate_),
          profile_(other.profile_)
    {
    }

    tmp<fvPatchVectorField> clone() const override
    {
        return clone(internalField());
    }

    tmp<fvPatchVectorField> clone(const Inside& inside) const override
    {
        return tmp<fvPatchVectorField>(
            new DistributorPlateVelocity(*this, inside));
    }

    void updateCoeffs() override
    {
        if (updated())
        {
            return;
        }
        if (!profile_)
        {
            profile_ = std::make_shared<const scalarField>(
                plate_.profile(patch().patch()));
        }
        scalarField inflow(
            *profile_ * speed_->value(db().time().timeOutputValue()));
        const word alpha =
            IOobject::groupName("alpha", internalField().group());
        if (const auto* fraction = db().findObject<volScalarField>(alpha))
        {
            inflow /= fraction->boundaryField()[patch().index()];
        }
        operator==(-inflow* patch().nf());
        fixedValueFvPatchVectorField::updateCoeffs();
    }

    void write(Ostream& os) const override
    {
        fvPatchVectorField::write(os); // NOLINT(bugprone-parent-virtual-call)
        speedEntry_.write(os, false);
        plate_.write(os);
        writeEntry("value", os);
    }

private:
    DistributorPlateVelocity(
        const fvPatch& patch, const Inside& inside, const PatchEntries& entries)
        : fixedValueFvPatchVectorField(patch, inside, entries.dict()),
          plate_(entries.dict())
    {
        const RegistryForFunctions registry(inside.db());
        speed_ = readFunction<scalar>(entries.dict(), "superficialVelocity");
        speedEntry_ = functionEntry(entries.dict(), "superficialVelocity");
    }

    std::shared_ptr<const Function1<scalar>> speed_;

    //- A Function1 does not write all that it has read.
    dictionary speedEntry_;

    DistributorPlate plate_;

    //- Found at the first update, which all ranks make together
    std::shared_ptr<const scalarField> profile_;
};

makePatchTypeField(fvPatchVectorField, DistributorPlateVelocity);

}
