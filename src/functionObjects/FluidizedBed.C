// SPDX-License-Identifier: GPL-3.0-or-later
// A bed's pressure drop, weight and height, and the forces on its particles.

#include "CloudFunction.H"
#include "FluidCoupling.H"
#include "ResultTable.H"
#include "addToRunTimeSelectionTable.H"
#include "demConversions.H"

#include <algorithm>

namespace Foam
{
namespace
{

//- The lowest value with this share of all at or below it. Narrowing a
//  histogram spares gathering the values on one rank.
scalar percentile(const scalarField& values, const scalar share)
{
    constexpr label nBins = 1024;
    const label count = returnReduce(values.size(), sumOp<label>());
    if (count == 0)
    {
        return 0;
    }
    scalar low = gMin(values);
    scalar width = gMax(values) - low + VSMALL;
    for (int pass = 0; pass < 3; ++pass)
    {
        width /= nBins;
        labelList counts(nBins, Zero);
        for (const scalar value : values)
        {
            const scalar above =
                min(max(value - low, 0.0), (nBins - 0.5) * width);
            ++counts[static_cast<label>(above / width)];
        }
        combineOnAllRanks(counts, plusEqOp<label>());
        label bin = 0;
        for (label sum = counts[0]; sum < share * count - 1e-6;
             sum += counts[++bin])
        {
            low += width;
        }
    }
    return low;
}

}

class FluidizedBed : public CloudFunction
{
public:
    TypeName("fluidizedBed");

    FluidizedBed(const word& name, const Time& time, const dictionary& dict)
        : CloudFunction(name, time),
          table_(
              time, name, typeName,
              "Pressures in Pa, heights in m, and the sums of the forces on "
              "particles in N")
    {
        read(dict);
    }

    bool write() override;

private:
    void readSettings(const dictionary& dict) override;

    //- The named patches' faces, or else those at this level
    List<labelPair>
    readFaces(const dictionary&, const word& key, scalar level) const;

    //- The mean pressure over density, less its hydrostatic part
    scalar head(const List<labelPair>& faces) const;

    vector up_;
    scalar floor_ = 0;
    scalar area_ = 0;
    scalarList percentiles_;

    // Patch and face
    List<labelPair> inlet_;
    List<labelPair> outlet_;

    ResultTable table_;
};

defineTypeNameAndDebug(FluidizedBed, 0);
addToRunTimeSelectionTable(functionObject, FluidizedBed, dictionary);

}

Foam::List<Foam::labelPair> Foam::FluidizedBed::readFaces(
    const dictionary& dict, const word& key, const scalar level) const
{
    const scalar tolerance = 1e-6 * mag(mesh().bounds().span());
    const auto names = dict.getOrDefault<wordRes>(key, {});
    const labelHashSet named = mesh().boundaryMesh().patchSet(names, false);
    DynamicList<labelPair> faces;
    for (const polyPatch& patch : mesh().boundaryMesh())
    {
        for (label face = 0;
             face < patch.size() && !patch.coupled() && patch.type() != "empty";
             ++face)
        {
            if (names.empty()
                    ? mag((patch.faceCentres()[face] & up_) - level) < tolerance
                    : named.found(patch.index()))
            {
                faces.append(labelPair(patch.index(), face));
            }
        }
    }
    if (returnReduce(faces.empty(), andOp<bool>()))
    {
        refuseEntry(
            dict, key,
            "Give a list of patches that are neither cyclic nor empty, such as "
            "(bottom).");
    }
    return faces;
}

void Foam::FluidizedBed::readSettings(const dictionary& dict)
{
    allowKeys(dict, {"inlet", "outlet", "area", "percentiles", "up"});
    if (cloud().settings().resolved)
    {
        refuseEntry(
            dict, "type",
            "It needs a filtered solver, or granularFoam. Remove the entry.");
    }
    up_ = readUp(dict);
    inlet_ = readFaces(dict, "inlet", lowestLevel(up_));
    if (cloud().particles().inFluid())
    {
        outlet_ = readFaces(dict, "outlet", -lowestLevel(-up_));
    }
    else
    {
        warnInapplicable(dict, {"outlet"}, "a fluid");
    }

    floor_ = GREAT;
    area_ = 0;
    for (const labelPair& place : inlet_)
    {
        const polyPatch& patch = mesh().boundaryMesh()[place.first()];
        floor_ = min(floor_, patch.faceCentres()[place.second()] & up_);
        area_ += mag(patch.faceAreas()[place.second()] & up_);
    }
    reduce(floor_, minOp<scalar>());
    reduce(area_, sumOp<scalar>());
    area_ = readNumber(
        dict, "area", above(0),
        area_ > 0 ? std::optional(area_) : std::nullopt);

    percentiles_ = dict.getOrDefault<scalarList>("percentiles", {90});
    if (!std::all_of(
            percentiles_.begin(), percentiles_.end(),
            [](const scalar p) { return p >= 0 && p <= 100; }))
    {
        refuseEntry(dict, "percentiles", "Give numbers from 0 to 100.");
    }
}

Foam::scalar Foam::FluidizedBed::head(const List<labelPair>& faces) const
{
    const auto& p = mesh().lookupObject<volScalarField>("p");
    const vector& g = cloud().gravity();
    vector2D sumAndArea(Zero);
    for (const labelPair& place : faces)
    {
        const fvPatchScalarField& values = p.boundaryField()[place.first()];
        const label face = place.second();
        sumAndArea +=
            values.patch().magSf()[face]
            * vector2D(values[face] - (g & values.patch().Cf()[face]), 1);
    }
    reduce(sumAndArea, sumOp<vector2D>());
    return sumAndArea.x() / sumAndArea.y();
}

bool Foam::FluidizedBed::write()
{
    const dem::Particles& particles = cloud().particles();
    scalarField heights(particles.nOwned());
    vector2D massAndVolume(Zero);
    vector contact(Zero);
    forAll(heights, i)
    {
        const dem::Motion& motion = particles.motion[i];
        heights[i] = (toFoam(motion.position) & up_) - floor_;
        massAndVolume += vector2D(particles.mass(i), particles.volume(i));
        contact += toFoam(particles.load[i].force);
    }
    reduce(massAndVolume, sumOp<vector2D>());

    const vector& g = cloud().gravity();
    const FluidCoupling* fluid = coupling();
    const scalar rho = fluid ? fluid->rho() : 0;
    const scalar weight =
        -(massAndVolume.x() - rho * massAndVolume.y()) * (g & up_) / area_;
    Log << name() << ": weight per area = " << weight;
    if (fluid)
    {
        const scalar drop = rho * (head(inlet_) - head(outlet_));
        table_.add("pressureDrop", drop);
        Log << ", pressure drop = " << drop;
    }
    Log << nl;
    table_.add("weightPerArea", weight);
    for (const scalar p : percentiles_)
    {
        table_.add("height" + Foam::name(p), percentile(heights, p / 100));
    }

    table_.add(
        "gravity_", cloud().settings().weighingMass(
                        massAndVolume.x(), rho * massAndVolume.y())
                        * g);
    table_.add("contact_", returnReduce(contact, sumOp<vector>()));
    if (fluid)
    {
        const FluidCoupling::ForceSums sums = fluid->forceSums();
        table_.add("drag_", sums.drag);
        table_.add("stress_", sums.stress);
        table_.add("liftAndAddedMass_", sums.liftAndAddedMass);
    }
    table_.endRow();
    return true;
}
