// SPDX-License-Identifier: GPL-3.0-or-later

#include "RegionTracker.H"
#include "EveryDigit.H"
#include "foamCompat.H"
#include "globalMeshData.H"
#include "globalIndexAndTransform.H"
#include "volFields.H"
#include "zeroGradientFvPatchFields.H"

#include <map>

Foam::RegionTracker::RegionTracker(
    const fvMesh& mesh, const word& fieldName, const dictionary& state)
    : ids_(std::make_unique<volScalarField>(
        IOobject(
            fieldName, mesh.time().timeName(), mesh,
            state.found("time") ? IOobject::READ_IF_PRESENT : IOobject::NO_READ,
            IOobject::AUTO_WRITE),
        mesh, dimensionedScalar(dimless, Zero),
        zeroGradientFvPatchScalarField::typeName))
{
    for (const vectorTensorTransform& period :
         mesh.globalData().globalTransforms().transforms())
    {
        if (!period.hasR() && mag(period.t()) > 0)
        {
            periods_.append(period.t());
        }
    }
}

Foam::RegionTracker::~RegionTracker() = default;

Foam::vector
Foam::RegionTracker::nearestImage(vector point, const vector& target) const
{
    for (const vector& period : periods_)
    {
        point -=
            std::round(((point - target) & period) / magSqr(period)) * period;
    }
    return point;
}

Foam::labelList Foam::RegionTracker::match(const Regions& regions) const
{
    std::map<std::pair<label, label>, scalar> overlaps;
    forAll(regions.ofCell, cell)
    {
        const auto id = static_cast<label>(std::lround((*ids_)[cell]));
        if (regions.ofCell[cell] >= 0 && id > 0)
        {
            overlaps[{regions.ofCell[cell], id}] += ids_->mesh().V()[cell];
        }
    }
    List<vector> own;
    for (const auto& [pair, volume] : std::exchange(overlaps, {}))
    {
        own.append(vector(pair.first, pair.second, volume));
    }
    for (const List<vector>& theirs : fromAllRanks(own))
    {
        for (const vector& part : theirs)
        {
            overlaps[{
                static_cast<label>(part.x()), static_cast<label>(part.y())}] +=
                part.z();
        }
    }

    // Round-off must not decide between equal numbers of equal cells.
    using Best = std::map<label, std::pair<scalar, label>>;
    const auto offer = [](Best& best, const label key, const scalar volume,
                          const label partner)
    {
        if (volume > (1 + 1e-9) * best[key].first)
        {
            best[key] = {volume, partner};
        }
    };
    Best ofRegion;
    Best ofId;
    for (const auto& [pair, volume] : overlaps)
    {
        offer(ofRegion, pair.first, volume, pair.second);
        offer(ofId, pair.second, volume, pair.first);
    }
    labelList inherited(static_cast<label>(regions.all.size()), Zero);
    for (const auto& [region, best] : ofRegion)
    {
        inherited[region] =
            ofId[best.second].second == region ? best.second : 0;
    }
    return inherited;
}

std::vector<Foam::RegionTracker::Track>
Foam::RegionTracker::follow(const Regions& regions, dictionary& state)
{
    const scalar now = ids_->time().value();
    const scalar interval = now - state.getOrDefault<scalar>("time", now);
    auto lastId = state.getOrDefault<label>("lastId", 0);
    const dictionary earlier = state.subOrEmptyDict("regions");
    const labelList inherited = match(regions);

    std::vector<Track> tracks;
    dictionary present;
    for (const Region& region : regions.all)
    {
        Track track{inherited[static_cast<label>(tracks.size())]};
        const dictionary* last = earlier.findDict("id" + name(track.id));
        if (last && interval > 0)
        {
            const vector way =
                region.weightedCentre - last->get<vector>("centre");
            track.age = last->get<scalar>("age") + interval;
            track.velocity = nearestImage(way, Zero) / interval;
            track.growth = region.volume / last->get<scalar>("volume");
        }
        else
        {
            track.id = ++lastId;
        }
        tracks.push_back(track);

        // Through tokens, numbers keep every digit.
        dictionary& kept = present.subDictOrAdd("id" + name(track.id));
        const vector& centre = region.weightedCentre;
        kept.add(new primitiveEntry(
            "centre",
            tokenList{
                token(token::BEGIN_LIST), token(centre.x()), token(centre.y()),
                token(centre.z()), token(token::END_LIST)}));
        setExactly(kept, "age", track.age);
        setExactly(kept, "volume", region.volume);
    }
    setExactly(state, "time", now);
    state.set("lastId", lastId);
    state.remove("regions");
    state.add("regions", present);

    forAll(regions.ofCell, cell)
    {
        const label region = regions.ofCell[cell];
        (*ids_)[cell] = region < 0 ? 0 : tracks[region].id;
    }
    ids_->correctBoundaryConditions();
    return tracks;
}

void Foam::RegionTracker::writeIds() const
{
    // Ids of seven digits must survive ASCII.
    const auto usual = IOstream::defaultPrecision(12);
    ids_->write();
    IOstream::defaultPrecision(usual);
}
