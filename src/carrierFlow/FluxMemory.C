// SPDX-License-Identifier: GPL-3.0-or-later

#include "FluxMemory.H"
#include "forEachFace.H"

Foam::FluxMemory::FluxMemory(const CarrierFields& fields)
    : fields_(fields),
      weightOfNew_("faceWeightOfNew", 0 * fields.mesh.weights()),
      excess_("fluxExcess", 0 * fields.phi),
      rate_(
          IOobject(
              fields.named("fluxExcessRate"), fields.mesh.time().timeName(),
              fields.mesh, IOobject::READ_IF_PRESENT),
          excess_ / fields.mesh.time().deltaT()),
      source_("fluxMemory", rate_)
{
}

template<class Visit>
void Foam::FluxMemory::forEachExcess(const Visit& visit) const
{
    const volScalarField& alpha = fields_.alpha;
    const volVectorField& U = fields_.U;
    const surfaceScalarField& alphaPhi = fields_.alphaPhi;
    const surfaceVectorField& areas = fields_.mesh.Sf();
    const auto isOpen = [&](const auto& face)
    {
        if constexpr (std::is_same_v<decltype(face), const PatchFace&>)
        {
            return fields_.p.boundaryField()[face.patch].fixesValue()
                   && U.boundaryField()[face.patch].assignable();
        }
        return false;
    };
    forEachFace(
        fields_.mesh,
        [&](const auto& face)
        {
            visit(
                face,
                face.joinsCells
                    ? face(alphaPhi) - (face(areas) & face.mean(alpha, U))
                : isOpen(face)
                    ? face(alphaPhi)
                          - (face(areas)
                             & (alpha[face.ownerCell] * U[face.ownerCell]))
                    : 0);
        });
}

void Foam::FluxMemory::beginStep()
{
    forEachExcess([&](const auto& face, const scalar excess)
                  { face(excess_) = excess; });
}

void Foam::FluxMemory::weigh(const volScalarField& weightOfNew)
{
    const scalar deltaT = fields_.mesh.time().deltaTValue();
    const surfaceScalarField& inverseDistances = fields_.mesh.deltaCoeffs();
    const volScalarField speed(mag(fields_.U));
    const bool secondOrder = fields_.timeScheme.secondOrder();
    forEachFace(
        fields_.mesh,
        [&](const auto& face)
        {
            // The excess fades in the time that the flow takes to cross a cell.
            // With central differences nothing else would keep cells and fluxes
            // together.
            const scalar courant =
                face.joinsCells
                    ? deltaT * face(inverseDistances) * face.mean(speed)
                    : 0;
            if (!secondOrder)
            {
                face(source_) = face(excess_) / (deltaT * (1 + courant));
                return;
            }

            // The fading is explicit, and stable only while it takes less than
            // 2/3.
            const scalar fading = courant / std::sqrt(1 + 4 * sqr(courant));
            const scalar weight = face(weightOfNew_) = face.mean(weightOfNew);
            face(source_) = (weight - fading) * face(excess_) / deltaT
                            + (weight - 1 - fading) * face(rate_);
        });
}

void Foam::FluxMemory::finishStep()
{
    const TimeScheme& scheme = fields_.timeScheme;
    rate_.writeOpt() =
        scheme.secondOrder() ? IOobject::AUTO_WRITE : IOobject::NO_WRITE;
    if (!scheme.secondOrder())
    {
        return;
    }
    const scalar perStep = 1 / fields_.mesh.time().deltaTValue();
    const bool recursive = scheme.recursive();
    forEachExcess(
        [&](const auto& face, const scalar excess)
        {
            const scalar mean = (excess - face(excess_)) * perStep;
            face(rate_) =
                recursive
                    ? face(rate_) + face(weightOfNew_) * (mean - face(rate_))
                    : mean;
        });
}
