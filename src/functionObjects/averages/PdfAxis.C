// SPDX-License-Identifier: GPL-3.0-or-later

#include "PdfAxis.H"
#include "FluidCoupling.H"
#include "demConversions.H"
#include "particleReynolds.H"

Foam::PdfAxis::PdfAxis(
    const dictionary& dict, const bool overParticles, const bool inFluid)
    : dict_(dict), quantity_(dict.get<word>("quantity")),
      isOfParticles_(
          wordList{"diameter", "velocity", "slip", "Re"}.found(quantity_)),
      low_(readNumber(dict, "min", above(-GREAT), 0)),
      high_(readNumber(dict, "max", above(low_))),
      nBins_(readCount(dict, "bins", 300, 50))
{
    refuseUnknownKeys(dict, {"quantity", "along", "min", "max", "bins"});
    if (isOfParticles_ && !overParticles)
    {
        refuseEntry(
            dict, "quantity", "Only particles have it. Add `over particles;`.");
    }
    if (!inFluid && (quantity_ == "slip" || quantity_ == "Re"))
    {
        refuseEntry(
            dict, "quantity",
            "It needs a volume-filtered fluid. Choose another.");
    }
    if (isSolidFraction() || quantity_ == "diameter" || quantity_ == "Re")
    {
        refuseInapplicable(dict, {"along"}, "a vector quantity");
    }
    if (dict.found("along"))
    {
        along_ = readDirection(dict, "along");
    }
}

Foam::label Foam::PdfAxis::binOf(const scalar value) const
{
    // A bounded field may be beyond its bound by round-off.
    const scalar margin = 1e-9 * (high_ - low_);
    return value < low_ - margin || value > high_ + margin
               ? -1
               : min(
                   static_cast<label>((value - low_) / binWidth()), nBins_ - 1);
}

Foam::scalar Foam::PdfAxis::component(const vector& value) const
{
    return along_ ? value & *along_ : mag(value);
}

Foam::scalarField
Foam::PdfAxis::cellValues(const FilteredParticles& fields) const
{
    if (isSolidFraction())
    {
        return fields.fraction.primitiveField();
    }
    const fvMesh& mesh = fields.fraction.mesh();
    if (const auto* field = mesh.findObject<volScalarField>(quantity_))
    {
        refuseInapplicable(dict_, {"along"}, "a vector quantity");
        return field->primitiveField();
    }
    const auto* field = mesh.findObject<volVectorField>(quantity_);
    if (!field)
    {
        wordList names{"solidFraction", "diameter", "velocity", "slip", "Re"};
        names.append(mesh.sortedNames<volScalarField>());
        names.append(mesh.sortedNames<volVectorField>());
        refuseEntry(dict_, "quantity", "Choose one of " + listed(names) + '.');
    }
    scalarField values(field->size());
    forAll(values, cell)
    {
        values[cell] = component((*field)[cell]);
    }
    return values;
}

Foam::scalar
Foam::PdfAxis::ofParticle(const Sources& sources, const int particle) const
{
    const dem::Motion& motion = sources.particles->motion[particle];
    if (quantity_ == "diameter")
    {
        return 2 * motion.radius();
    }
    if (quantity_ == "velocity")
    {
        return component(toFoam(motion.velocity));
    }
    if (quantity_ == "slip")
    {
        return component(
            toFoam(sources.particles->fluid[particle].velocity)
            - toFoam(motion.velocity));
    }
    return particleReynolds(
        *sources.particles, particle,
        2 * motion.radius() / sources.fluid->cloud().settings().coarseGraining,
        sources.fluid->nu());
}

Foam::scalarField Foam::PdfAxis::sample(const Sources& sources) const
{
    if (!sources.particles)
    {
        return cellValues(sources.fields);
    }
    const scalarField byCell(
        isOfParticles_ ? scalarField() : cellValues(sources.fields));
    scalarField values(static_cast<label>(sources.chosen.size()));
    forAll(values, k)
    {
        const int particle = sources.chosen[k];
        values[k] = isOfParticles_
                        ? ofParticle(sources, particle)
                        : byCell[sources.particles->identity[particle].cell];
    }
    return values;
}
