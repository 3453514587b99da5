// SPDX-License-Identifier: GPL-3.0-or-later

#include "refuseOverlaps.H"
#include "ListedInjector.H"
#include "foamCompat.H"

namespace Foam
{
namespace
{

struct Overlap
{
    //- In diameters
    scalar depth = 0;

    label id = -1;

    //- Another particle's id, or -1 less a wall's index
    label other = -1;
};

Overlap deepestOverlap(const dem::Engine& engine, const label firstId)
{
    const dem::Particles& particles = engine.particles();
    const auto idOf = [&](const int i)
    {
        return static_cast<label>(particles.identity[i].id);
    };
    Overlap deepest;
    const auto consider = [&](const Overlap& overlap)
    {
        if (overlap.id >= firstId && overlap.depth > deepest.depth)
        {
            deepest = overlap;
        }
    };
    for (const auto [i, j] : engine.nearPairs())
    {
        const dem::Motion& a = particles.motion[i];
        const dem::Motion& b = particles.motion[j];
        consider(
            {(a.radius() + b.radius()
              - length(dem::xyz(a.position - b.position)))
                 / (2 * min(a.radius(), b.radius())),
             max(idOf(i), idOf(j)), min(idOf(i), idOf(j))});
    }
    std::vector<dem::WallPoint> points;
    for (const dem::Walls::NearParticle& near : engine.walls().nearParticles())
    {
        const dem::Motion& motion = particles.motion[near.particle];
        engine.walls().findPoints(
            near, dem::xyz(motion.position), motion.radius(), motion.radius(),
            points);
        for (const dem::WallPoint& point : points)
        {
            consider(
                {(1 - point.distance / motion.radius()) / 2,
                 idOf(near.particle), -1 - point.wall});
        }
    }
    for (const vector& found :
         fromAllRanks(vector(deepest.depth, deepest.id, deepest.other)))
    {
        consider(
            {found.x(), static_cast<label>(found.y()),
             static_cast<label>(found.z())});
    }
    return deepest;
}

string describeParticle(
    const ListedInjector& injector, const label firstId, const label id)
{
    string text = "particle " + name(id);

    // Rows that were left out have no ids.
    label nextId = firstId;
    if (id >= firstId && !injector.skipOutside)
    {
        injector.forEach(
            [&](const NewParticle&, const label row)
            {
                if (nextId++ == id)
                {
                    text += " (" + injector.describe(row) + ")";
                }
            });
    }
    return text;
}

}
}

void Foam::refuseOverlaps(
    const dem::Engine& engine, const CloudSettings& settings,
    const Injector& injector, const label firstId)
{
    const auto* listed = dynamic_cast<const ListedInjector*>(&injector);
    if (!listed || settings.contact.type == dem::ContactType::none)
    {
        return;
    }
    const Overlap deepest = deepestOverlap(engine, firstId);
    if (deepest.depth <= settings.maxInitialOverlap + 1e-9)
    {
        return;
    }
    const string own = describeParticle(*listed, firstId, deepest.id);
    const string other =
        deepest.other < 0
            ? string("wall " + settings.walls[-1 - deepest.other].name)
            : describeParticle(*listed, firstId, deepest.other);
    const string fault = "Injector " + injector.name + " in " + settings.source
                         + ": " + own + " overlaps " + other + " by "
                         + name(std::round(1000 * deepest.depth) / 10)
                         + "% of a diameter.";

    // Nobody could foresee where the particles of a running case would be.
    if (injector.startTime > -GREAT && deepest.other >= 0
        && deepest.other < firstId)
    {
        WarningInFunction << fault.c_str() << endl;
        return;
    }
    FatalErrorInFunction << fault.c_str() << nl
                         << "Move them apart, and check that d is a diameter "
                            "in metres. To allow more than "
                         << 100 * settings.maxInitialOverlap << "%, "
                         << (settings.fromStockCase
                                 ? "describe the whole cloud in "
                                   "constant/particleProperties, and "
                                 : "")
                         << "raise contact/maxInitialOverlap."
                         << exit(FatalError);
}
