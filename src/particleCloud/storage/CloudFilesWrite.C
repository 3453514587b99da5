// SPDX-License-Identifier: GPL-3.0-or-later

#include "CloudFiles.H"
#include "demConversions.H"
#include "volFields.H"
#include "zeroGradientFvPatchFields.H"
#include "particlePoints.H"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace Foam
{
namespace
{

//- Without a cell field, decomposePar would give no time folder to a rank that
//  has no particles
bool writeCountByCell(const fvMesh& mesh, const dem::Particles& particles)
{
    volScalarField count(
        IOobject(
            "particleCount", mesh.time().timeName(), mesh, IOobject::NO_READ,
            IOobject::NO_WRITE, false),
        mesh, dimensionedScalar(dimless, Zero),
        zeroGradientFvPatchScalarField::typeName);
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        ++count[particles.identity[i].cell];
    }
    count.correctBoundaryConditions();
    return count.write();
}

}
}

Foam::CloudFiles::CloudFiles(
    const polyMesh& mesh, const CloudSettings& settings)
    : mesh_(mesh), settings_(settings),
      particleFolder_(mesh, settings.cloudName),
      contactFolder_(mesh, settings.cloudName + "Contacts")
{
}

bool Foam::CloudFiles::writeParticles(
    const dem::Particles& particles, const Places& places)
{
    std::vector<int> order(particles.nOwned());
    std::iota(order.begin(), order.end(), 0);
    std::sort(
        order.begin(), order.end(),
        [&](const int a, const int b) { return places[a].id < places[b].id; });
    bool written = particleFolder_.writePlaces(
        particles.nOwned(),
        [&](const auto& give)
        {
            for (const int i : order)
            {
                give(places[i]);
            }
        });

    const auto field = [&](const word& name, const auto& array, const auto& of)
    {
        const auto valueAt = [&](const label k)
        {
            return of(array[order[k]]);
        };
        written = particleFolder_.write(name, valueAt) && written;
    };
    const auto& identity = particles.identity;
    const auto& motion = particles.motion;
    const auto& load = particles.load;
    const auto& fluid = particles.fluid;

    field("id", identity, [](auto& p) { return static_cast<label>(p.id); });
    field("material", identity, [](auto& p) -> label { return p.material; });
    field("rho", identity, [](auto& p) { return p.density; });
    field("position", motion, [](auto& p) { return toFoam(p.position); });
    field("U", motion, [](auto& p) { return toFoam(p.velocity); });
    field(
        "omega", motion,
        [](auto& p) { return toFoam(p.surfaceSpin) / p.radius(); });
    field("d", motion, [](auto& p) { return 2 * p.radius(); });
    field("fixed", motion, [](auto& p) -> label { return p.fixed(); });
    field("contactForce", load, [](auto& p) { return toFoam(p.force); });
    const auto torqueAt = [&](const label k)
    {
        return motion[order[k]].radius()
               * toFoam(load[order[k]].torquePerRadius);
    };
    written = particleFolder_.write("contactTorque", torqueAt) && written;
    const auto displacementAt = [&](const label k)
    {
        return toFoam(motion[order[k]].position)
               - toFoam(identity[order[k]].origin);
    };
    written = particleFolder_.write("displacement", displacementAt) && written;
    if (settings_.liquid.addedMass > 0)
    {
        field(
            "borrowedImpulse", fluid,
            [](auto& p) { return toFoam(p.borrowedImpulse); });
    }
    if (settings_.contact.type == dem::ContactType::hardSphere)
    {
        field(
            "inverseFlightTime", motion,
            [](auto& p) -> scalar { return p.surfaceSpin[3]; });
    }
    if (particles.inFluid())
    {
        field(
            "dragCoefficient", fluid,
            [](auto& p) { return p.dragCoefficient; });
        field("meanU", fluid, [](auto& p) { return toFoam(p.meanVelocity); });
        field(
            "owedImpulse", fluid,
            [](auto& p) { return toFoam(p.owedImpulse); });
    }
    if (particles.keepsPast())
    {
        const auto& past = particles.past;
        field("pastFluidU", past, [](auto& p) { return toFoam(p.velocity); });
        field("pastAlpha", past, [](auto& p) { return p.fraction; });
        field(
            "pastAcceleration", past,
            [](auto& p) { return toFoam(p.acceleration); });
        field("pastSizeRatio", past, [](auto& p) { return p.sizeRatio; });
        field(
            "pastLiquidForce", past,
            [](auto& p) { return toFoam(p.liquidForce); });
        field("pastReaction", past, [](auto& p) { return toFoam(p.reaction); });
    }
    if (particles.keepsFluidLoad())
    {
        const auto& loads = particles.fluidLoad;
        field("fluidForce", loads, [](auto& p) { return toFoam(p.force); });
        field("fluidTorque", loads, [](auto& p) { return toFoam(p.torque); });
        field(
            "acceleration", loads,
            [](auto& p) { return toFoam(p.acceleration); });
    }
    if (particles.keepsInterior())
    {
        const auto& interior = particles.interior;
        field("T", interior, [](auto& p) { return p.temperature; });
        field(
            "activity", interior, [](auto& p) { return exp(-p.deactivation); });
        field("released", interior, [](auto& p) { return p.released; });
    }
    return written;
}

bool Foam::CloudFiles::writeContacts(
    const Contacts& contacts, const label count, const Places& places)
{
    // A contact is written at its first particle, so that decomposePar gives
    // both to the same rank. One between ranks is then written once.
    bool written = contactFolder_.writePlaces(
        count,
        [&](const auto& give)
        {
            label id = 0;
            contacts(
                [&](const dem::ContactRecord&, const int particle)
                {
                    LagrangianFolder::Place place = places[particle];
                    place.id = id++;
                    give(place);
                });
        });

    const auto field = [&](const word& name, const auto& of)
    {
        const auto values = [&](const auto& give)
        {
            contacts([&](const dem::ContactRecord& record, int)
                     { give(of(record)); });
        };
        using Type =
            std::invoke_result_t<decltype(of), const dem::ContactRecord&>;
        written = contactFolder_.writeEach<Type>(name, values) && written;
    };
    field("idA", [](auto& c) { return static_cast<label>(c.idA); });
    field("idB", [](auto& c) { return static_cast<label>(c.idB); });
    field("normal", [](auto& c) { return toFoam(c.normal); });
    field("shear", [](auto& c) { return toFoam(c.shear); });
    field("roll", [](auto& c) { return toFoam(c.roll); });
    return written;
}

bool Foam::CloudFiles::write(
    const dem::Particles& particles,
    const std::vector<dem::ContactRecord>& records, CloudState state)
{
    std::unordered_map<std::int64_t, int> owned;
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        owned[particles.identity[i].id] = i;
    }
    const auto contacts = [&](const dem::ContactVisitor& visit)
    {
        for (const dem::ContactRecord& record : records)
        {
            if (const auto a = owned.find(record.idA); a != owned.end())
            {
                visit(record, a->second);
            }
        }
    };
    return write(particles, contacts, std::move(state));
}

bool Foam::CloudFiles::write(
    const dem::Particles& particles, const Contacts& contacts, CloudState state)
{
    Places places(particles.nOwned());
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const dem::Identity& identity = particles.identity[i];
        places[i] = particleFolder_.placeOf(
            pointOf(identity), static_cast<label>(identity.id));
    }
    label nContacts = 0;
    contacts([&](const dem::ContactRecord&, int) { ++nContacts; });
    state.nContacts = returnReduce(nContacts, sumOp<label>());

    // Overlaps are small differences of positions, and need every digit.
    const EveryDigit everyDigit;

    bool written = writeParticles(particles, places);
    if (state.nContacts > 0
        || returnReduce(isDir(contactFolder_.path()), orOp<bool>()))
    {
        written = writeContacts(contacts, nContacts, places) && written;
    }

    if (!particles.inFluid() && isA<fvMesh>(mesh_))
    {
        written = writeCountByCell(refCast<const fvMesh>(mesh_), particles)
                  && written;
    }

    state.inFluid = particles.inFluid();
    state.nParticles = returnReduce<label>(particles.nOwned(), sumOp<label>());

    return returnReduce(written, andOp<bool>())
           && state.write(mesh_, settings_.cloudName);
}
