// SPDX-License-Identifier: GPL-3.0-or-later

#include "FaceResistance.H"
#include "FluxReconstruction.H"
#include "explicitPorositySource.H"
#include "extrapolatedCalculatedFvPatchFields.H"
#include "fixedFluxPressureFvPatchScalarField.H"
#include "forEachFace.H"
#include "fvMatrices.H"
#include "jumpCyclicFvPatchFields.H"
#include "porosityModel.H"
#include "processorCyclicPolyPatch.H"
#include "stockOptions.H"

namespace Foam
{
namespace
{

//- The relative change of velocity from which slopes are found
constexpr scalar nudge = 1e-4;

//- A checked cast would make every solver load the library of options.
porosityModel& modelOf(const fv::option& zone)
{
    return const_cast<porosityModel&>(
        static_cast<const fv::explicitPorositySource&>(zone).model());
}

void refuseSplitJump(const fvPatchScalarField& side)
{
    const polyPatch& cyclic = side.patch().patch();
    bool split = false;
    for (const polyPatch& patch : cyclic.boundaryMesh())
    {
        const auto* part =
            dynamic_cast<const processorCyclicPolyPatch*>(&patch);
        split = split || (part && part->referPatchID() == cyclic.index());
    }
    if (returnReduce(split, orOp<bool>()))
    {
        FatalErrorInFunction
            << "In the field p, patch " << cyclic.name() << " is "
            << side.type() << ", whose jump is lost where its two sides are on "
            << "different ranks." << nl << "Add 'preservePatches ("
            << cyclic.name() << ");' to system/decomposeParDict, and decompose "
            << "again." << exit(FatalError);
    }
}

void refuseEmptyZone(const fv::option& zone, const fvMesh& mesh)
{
    label nCells = 0;
    for (const label index : modelOf(zone).cellZoneIDs())
    {
        nCells += mesh.cellZones()[index].size();
    }
    if (returnReduce(nCells, sumOp<label>()) == 0)
    {
        FatalErrorInFunction
            << "In fvOptions, entry " << zone.name()
            << " has a cellZone without any cell." << nl
            << "Make the zone again. Lengths in topoSetDict are in metres."
            << exit(FatalError);
    }
}

void warnOfIdleBaffle(const fvPatchScalarField& side)
{
    const auto* baffle =
        dynamic_cast<const cyclicPolyPatch*>(&side.patch().patch());
    if (!baffle || !baffle->owner() || side.type() != "cyclic")
    {
        return;
    }
    const scalarField apart(
        mag(baffle->faceCentres() - baffle->neighbPatch().faceCentres())
        / sqrt(mag(baffle->faceAreas())));
    if (returnReduce(apart.size(), sumOp<label>()) > 0 && gMax(apart) < 1e-3)
    {
        Info << "    Warning: in the field p, the baffle " << baffle->name()
             << " is plain cyclic, and so does nothing. For a jump, give each "
             << "of its patches an entry by its exact name, since a pattern "
             << "loses to the group cyclic of setConstraintTypes." << nl;
    }
}

void refuseVelocityJumps(const volVectorField& U)
{
    for (const fvPatchVectorField& side : U.boundaryField())
    {
        if (isA<jumpCyclicFvPatchVectorField>(side))
        {
            FatalErrorInFunction << "In the field " << U.name() << ", patch "
                                 << side.patch().name() << " is " << side.type()
                                 << ", but only the pressure can jump." << nl
                                 << "Make it cyclic." << exit(FatalError);
        }
    }
}

}
}

std::unique_ptr<Foam::FaceResistance>
Foam::FaceResistance::ifAny(CarrierFields& fields, fv::optionList& options)
{
    refuseVelocityJumps(fields.U);
    std::vector<fv::option*> zones;
    for (fv::option& option : options)
    {
        if (resists(option, fields.U.name()))
        {
            refuseEmptyZone(option, fields.mesh);
            zones.push_back(&option);
            for (const word& name : {fields.U.name(), word("U")})
            {
                if (const label index = option.applyToField(name); index >= 0)
                {
                    option.setApplied(index);
                }
            }
        }
    }
    std::vector<label> jumps;
    for (const fvPatchScalarField& side : fields.p.boundaryField())
    {
        warnOfIdleBaffle(side);
        const auto* jump =
            dynamic_cast<const jumpCyclicFvPatchScalarField*>(&side);
        if (jump && jump->cyclicPatch().owner())
        {
            refuseSplitJump(side);
            jumps.push_back(side.patch().index());
        }
    }
    if (zones.empty() && jumps.empty())
    {
        return nullptr;
    }
    Info << "Porous zones and jumps in pressure act on the fluid alone. "
         << "Particles pass them, unless a wall is added there." << nl;
    return std::make_unique<FaceResistance>(
        fields, std::move(zones), std::move(jumps));
}

Foam::FaceResistance::FaceResistance(
    CarrierFields& fields, std::vector<fv::option*> zones,
    std::vector<label> jumps)
    : fields_(fields), zones_(std::move(zones)), jumps_(std::move(jumps)),
      slope_("resistanceSlope", 0 * fields.mesh.weights()),
      offset_("resistanceOffset", slope_)
{
    if (!zones_.empty())
    {
        const fvMesh& mesh = fields.mesh;
        nu_ = std::make_unique<volScalarField>(
            IOobject(fields.named("nu"), mesh.time().timeName(), mesh), mesh,
            fields.nu);
        markZones();
    }
}

void Foam::FaceResistance::markZones()
{
    const fvMesh& mesh = fields_.mesh;
    volScalarField marks(
        IOobject("porousMarks", mesh.time().timeName(), mesh), mesh,
        dimensionedScalar(dimless, Zero),
        extrapolatedCalculatedFvPatchScalarField::typeName);
    for (const fv::option* zone : zones_)
    {
        for (const label index : modelOf(*zone).cellZoneIDs())
        {
            UIndirectList<scalar>(marks, mesh.cellZones()[index]) = 1;
        }
    }
    marks.correctBoundaryConditions();
    scalarField near(marks.primitiveField());
    forEachFace(
        mesh, [&](const auto& face)
        { face.addTo(near, face.beyond(marks), marks[face.ownerCell]); });
    marks.primitiveFieldRef() = near;
    marks.correctBoundaryConditions();

    clear_ = std::make_unique<surfaceScalarField>(
        IOobject("clearOfZones", mesh.time().timeName(), mesh), mesh,
        dimensionedScalar(dimless, Zero));
    forEachFace(
        mesh,
        [&](const auto& face) {
            face(*clear_) =
                marks[face.ownerCell] + face.beyond(marks) > 0 ? 0 : 1;
        });
}

Foam::tmp<Foam::volTensorField>
Foam::FaceResistance::coefficients(const volVectorField& velocity)
{
    const fvMesh& mesh = fields_.mesh;
    auto sum = tmp<volTensorField>::New(
        IOobject(
            "resistance", mesh.time().timeName(), mesh, IOobject::NO_READ,
            IOobject::NO_WRITE, false),
        mesh, dimensionedTensor(dimless / dimTime, Zero),
        extrapolatedCalculatedFvPatchTensorField::typeName);
    const fvVectorMatrix equation(velocity, dimVolume * dimAcceleration);
    for (fv::option* zone : zones_)
    {
        if (zone->isActive())
        {
            modelOf(*zone).addResistance(equation, sum.ref(), false);
        }
    }
    if (fields_.density)
    {
        sum.ref() *= fields_.density->ratio();
    }
    sum.ref().correctBoundaryConditions();
    return sum;
}

void Foam::FaceResistance::addZones(
    const surfaceScalarField& alphaf, const FluxReconstruction& reconstruct)
{
    const fvMesh& mesh = fields_.mesh;
    if (fields_.density)
    {
        *nu_ = fields_.nu / fields_.density->ratio();
    }
    volVectorField velocity(
        IOobject(fields_.named("superficialU"), mesh.time().timeName(), mesh),
        mesh, dimensionedVector(dimVelocity, Zero),
        extrapolatedCalculatedFvPatchVectorField::typeName);

    // A power law may have no value at rest.
    velocity.primitiveFieldRef() =
        reconstruct(fields_.alphaPhi) + vector::uniform(1e-12);
    velocity.correctBoundaryConditions();
    const volTensorField present(coefficients(velocity));
    const volTensorField faster(coefficients(
        volVectorField(fields_.named("fasterU"), (1 + nudge) * velocity)));

    rates_ = tr(present.primitiveField()) / 3;

    // Elsewhere the pressure's gradient is given, and cannot answer a force.
    boolList answers;
    for (const fvPatchScalarField& side : fields_.p.boundaryField())
    {
        answers.append(
            side.coupled() || side.fixesValue()
            || isA<fixedFluxPressureFvPatchScalarField>(side));
    }
    const surfaceVectorField& areas = mesh.Sf();
    const surfaceVectorField& skews = mesh.nonOrthCorrectionVectors();
    const surfaceScalarField& alphaPhi = fields_.alphaPhi;
    forEachFace(
        mesh,
        [&](const auto& face)
        {
            if constexpr (std::is_same_v<decltype(face), const PatchFace&>)
            {
                if (!answers[face.patch])
                {
                    return;
                }
            }
            const vector normal = normalised(face(areas));
            const scalar flux = face(alphaPhi);

            // Between the centres, as the uncorrected pressure gradient is
            const vector line = normal - face(skews);
            const auto add = [&](const scalar share, const tensor& now,
                                 const tensor& next, const vector& u)
            {
                const scalar along = max(line & now & normal, 0.0);
                const vector across = (line & now) - along * normal;

                // These act only on a change of the flux. The first is Newton's
                // method, and the second outweighs what is explicit.
                const scalar damping =
                    max((line & next & normal) - along, 0.0) / nudge
                    + 2 * mag(across);
                const scalar weight = share * face(alphaf);
                face(slope_) += weight * (along + damping);
                face(offset_) +=
                    weight * (mag(face(areas)) * (across & u) - damping * flux);
            };

            // Each cell resists over its own part of the way between centres.
            const label own = face.ownerCell;
            add(1 - face.weight, present[own], faster[own], velocity[own]);
            add(face.weight, face.beyond(present), face.beyond(faster),
                face.beyond(velocity));
        });
}

Foam::tmp<Foam::scalarField>
Foam::FaceResistance::jumpAt(const label patch, const scalarField& flux)
{
    // The condition may read either flux.
    scalarField& superficial = fields_.alphaPhi.boundaryFieldRef(false)[patch];
    scalarField& plain = fields_.phi.boundaryFieldRef(false)[patch];
    const scalarField kept(superficial);
    superficial = flux;
    plain = flux;
    const tmp<fvPatchScalarField> trial =
        fields_.p.boundaryField()[patch].clone();
    trial.ref().updateCoeffs();
    superficial = kept;
    plain = kept;
    return tmp<scalarField>::New(
        refCast<const jumpCyclicFvPatchScalarField>(trial()).jump()());
}

//- The jump itself is in the pressure's gradient. This adds how it will change.
void Foam::FaceResistance::addJump(const label patch, const scalarField& alphaf)
{
    const auto& side =
        refCast<const cyclicFvPatch>(fields_.mesh.boundary()[patch]);
    const scalarField& areas = side.magSf();
    const scalarField flux(fields_.alphaPhi.boundaryField()[patch]);
    const scalar step = 1e-6 + nudge * max(gMax(mag(flux) / areas), 0.0);
    const scalarField jump(jumpAt(patch, flux));
    const scalarField weight(
        alphaf * fields_.mesh.nonOrthDeltaCoeffs().boundaryField()[patch]);
    const scalarField slope(
        weight * max(jump - jumpAt(patch, flux + step * areas), 0.0) / step);
    scalarField offset(-slope * flux);
    if (fields_.density
        && fields_.p.boundaryField()[patch].type() == "porousBafflePressure")
    {
        // This scales its inertial term by the density, and not its viscous
        // one.
        const scalarField& ratio =
            fields_.density->faceRatio().boundaryField()[patch];
        offset += weight * areas * (jump - jumpAt(patch, ratio * flux) / ratio);
    }
    const label other = side.neighbPatchID();
    slope_.boundaryFieldRef()[patch] += slope;
    slope_.boundaryFieldRef()[other] += slope;
    offset_.boundaryFieldRef()[patch] += offset;
    offset_.boundaryFieldRef()[other] -= offset;
}

void Foam::FaceResistance::linearise(
    const surfaceScalarField& alphaf, const FluxReconstruction& reconstruct)
{
    forEachFace(
        fields_.mesh,
        [&](const auto& face) { face(slope_) = face(offset_) = 0; });
    if (!zones_.empty())
    {
        addZones(alphaf, reconstruct);
    }
    for (const label patch : jumps_)
    {
        addJump(patch, alphaf.boundaryField()[patch]);
    }
}

void Foam::FaceResistance::dampCells(const FluxReconstruction& reconstruct)
{
    if (zones_.empty())
    {
        return;
    }
    const scalar deltaT = fields_.mesh.time().deltaTValue();
    const vectorField superficial(reconstruct(fields_.alphaPhi));
    vectorField& U = fields_.U.primitiveFieldRef();
    forAll(U, cell)
    {
        if (rates_[cell] > 0)
        {
            const vector carried = superficial[cell] / fields_.alpha[cell];
            U[cell] =
                carried + (U[cell] - carried) / (1 + deltaT * rates_[cell]);
        }
    }
}

void Foam::FaceResistance::addToForce(surfaceScalarField& force) const
{
    const scalar deltaT = fields_.mesh.time().deltaTValue();
    const surfaceScalarField& flux = fields_.alphaPhi;
    forEachFace(
        fields_.mesh,
        [&](const auto& face)
        {
            face(force) -= face(slope_) * face(flux) + face(offset_);
            face(force) /= 1 + deltaT * face(slope_);
        });
}

void Foam::FaceResistance::addToFluxes(
    const surfaceScalarField& mobility, const surfaceScalarField& memory,
    surfaceScalarField& unforcedFlux, surfaceScalarField& flux,
    surfaceScalarField& conductance) const
{
    forEachFace(
        fields_.mesh,
        [&](const auto& face)
        {
            const scalar kept = 1 / (1 + face(mobility) * face(slope_));

            // The resistance also damps what cells have beyond the flux.
            const scalar forgotten = (1 - kept) * face(mobility) * face(memory);
            face(unforcedFlux) -= forgotten;
            face(flux) =
                kept
                * (face(flux) - forgotten - face(mobility) * face(offset_));
            face(conductance) *= kept;
        });
}
