// SPDX-License-Identifier: GPL-3.0-or-later

#include "CloudFiles.H"
#include "demConversions.H"
#include "volFields.H"
#include "zeroGradientFvPatchFields.H"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace Foam
{
namespace
{

MeshPoint pointOf(const dem::Identity& identity)
{
    return {toFoam(identity.located), identity.cell};
}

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

bool Foam::CloudFiles::writeParticles(const dem::Particles& particles)
{
    std::vector<int> order(particles.nOwned());
    std::iota(order.begin(), order.end(), 0);
    std::sort(
        order.begin(), order.end(),
        [&](const int a, const int b)
        { return particles.identity[a].id < particles.identity[b].id; });

    std::vector<MeshPoint> points;
    labelList ids(particles.nOwned());
    forAll(ids, k)
    {
        points.push_back(pointOf(particles.identity[order[k]]));
        ids[k] = static_cast<label>(particles.identity[order[k]].id);
    }
    bool written = particleFolder_.writePoints(points, ids);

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
    const dem::Particles& particles, std::vector<dem::ContactRecord>& records)
{
    // A contact is written at its first particle, so that decomposePar gives
    // both to the same rank. One between ranks is then written once.
    std::unordered_map<std::int64_t, int> owned;
    for (int i = 0; i < particles.nOwned() && !records.empty(); ++i)
    {
        owned[particles.identity[i].id] = i;
    }
    records.erase(
        std::remove_if(
            records.begin(), records.end(),
            [&](const auto& record) { return owned.count(record.idA) == 0; }),
        records.end());

    // One over a periodic face is still there twice, once from each side.
    const auto ids = [](const auto& c)
    {
        return std::make_pair(c.idA, c.idB);
    };
    std::sort(
        records.begin(), records.end(),
        [&](const auto& a, const auto& b) { return ids(a) < ids(b); });
    std::vector<dem::ContactRecord> distinct;
    for (const dem::ContactRecord& record : records)
    {
        bool known = false;
        for (auto other = distinct.rbegin();
             other != distinct.rend() && ids(*other) == ids(record); ++other)
        {
            known = known || dot(other->normal, record.normal) > 0.9999;
        }
        if (!known)
        {
            distinct.push_back(record);
        }
    }
    records = std::move(distinct);

    std::vector<MeshPoint> points;
    points.reserve(records.size());
    for (const dem::ContactRecord& record : records)
    {
        points.push_back(pointOf(particles.identity[owned[record.idA]]));
    }
    bool written = contactFolder_.writePoints(
        points, identity(static_cast<label>(records.size())));

    const auto field = [&](const word& name, const auto& of)
    {
        const auto valueAt = [&](const label k)
        {
            return of(records[k]);
        };
        written = contactFolder_.write(name, valueAt) && written;
    };
    field("idA", [](auto& c) { return static_cast<label>(c.idA); });
    field("idB", [](auto& c) { return static_cast<label>(c.idB); });
    field("normal", [](auto& c) { return toFoam(c.normal); });
    field("shear", [](auto& c) { return toFoam(c.shear); });
    field("roll", [](auto& c) { return toFoam(c.roll); });
    return written;
}

bool Foam::CloudFiles::write(
    const dem::Particles& particles, std::vector<dem::ContactRecord> records,
    CloudState state)
{
    // Overlaps are small differences of positions, and need every digit.
    const auto usualPrecision =
        IOstream::defaultPrecision(std::numeric_limits<scalar>::max_digits10);

    bool written = writeParticles(particles);
    if (returnReduce(!records.empty(), orOp<bool>())
        || returnReduce(isDir(contactFolder_.path()), orOp<bool>()))
    {
        written = writeContacts(particles, records) && written;
    }

    if (!particles.inFluid() && isA<fvMesh>(mesh_))
    {
        written = writeCountByCell(refCast<const fvMesh>(mesh_), particles)
                  && written;
    }

    state.inFluid = particles.inFluid();
    state.nParticles = returnReduce<label>(particles.nOwned(), sumOp<label>());
    state.nContacts =
        returnReduce(static_cast<label>(records.size()), sumOp<label>());
    written = returnReduce(written, andOp<bool>())
              && state.write(mesh_, settings_.cloudName);

    IOstream::defaultPrecision(usualPrecision);
    return written;
}
