// SPDX-License-Identifier: GPL-3.0-or-later
// How the cloud starts or restarts, and fits the engine to its particles.

#include "ParticleCloud.H"
#include "CloudFiles.H"
#include "CloudWalls.H"
#include "MeshDomain.H"
#include "PatchTallies.H"
#include "depthOf.H"
#include "dispatch.H"
#include "MeshPlane.H"
#include "polyMesh.H"
#include "Time.H"
#include "readGravity.H"

namespace Foam
{
namespace
{

//- In DPMFoam, an injector whose SOI is put off has another turn.
void rearmPostponed(
    const CloudSettings& settings, const Time& time, wordList& injected)
{
    const scalar now = time.value() - 1e-7 * time.deltaTValue();
    for (const auto& injector : settings.injectors)
    {
        if (injector->startTime >= now)
        {
            inplaceSubsetList(
                injected,
                [&](const word& name) { return name != injector->name; });
        }
    }
}

}
}

Foam::scalar Foam::ParticleCloud::meanCellSize() const
{
    const scalar measure =
        gAverage(mesh_.cellVolumes()) / depthOf(mesh_, mesh_.solutionD());
    return pow(measure, 1.0 / max(mesh_.nSolutionD(), 1));
}

Foam::ParticleCloud::ParticleCloud(
    const polyMesh& mesh, CloudSettings settings, const bool inFluid)
    : SelfWritingObject(IOobject(
        typeName, mesh.time().timeName(), mesh, IOobject::NO_READ,
        IOobject::AUTO_WRITE)),
      mesh_(mesh), settings_(std::move(settings)),
      gravity_(readGravity(mesh.time())),
      domain_(std::make_unique<MeshDomain>(mesh, settings_.patchRoles)),
      engine_(std::make_unique<dem::Engine>(
          settings_.contact, inFluid, toDem(gravity_), freeDirections(mesh),
          *domain_)),
      walls_(std::make_unique<CloudWalls>(
          mesh, settings_, domain_->tilingPeriods(), engine_->walls())),
      files_(std::make_unique<CloudFiles>(mesh, settings_)),
      tallies_(std::make_unique<PatchTallies>(mesh, settings_, state_))
{
    Info << "Cloud " << settings_.cloudName << " uses "
         << dem::nameOf(dem::bestInstructionSet()) << " instructions" << nl;
    particles().cylinderDepth = settings_.cylinderDepth;
    const bool restarted = restartOrBegin();
    if (!functionObject::postProcess || state_.nextId == 0)
    {
        // The unbroken run would inject the rest within its next step. Without
        // a fluid, each injector waits for its very time.
        const scalar share = restarted ? 0 : inFluid ? 1 : 2 * sameTime;
        inject(mesh.time().value() + share * mesh.time().deltaTValue());
    }
    walls_->countBehindPlanes(particles());
    Info << endl;
}

bool Foam::ParticleCloud::restartOrBegin()
{
    const Time& time = mesh_.time();
    if (auto saved = CloudState::read(mesh_, settings_.cloudName))
    {
        state_ = std::move(*saved);
        walls_->expectPoses(state_.nWallPoses);
        files_->readParticles(state_, particles());
        Info << "Restarting " << state_.nParticles << " particles from time "
             << time.timeName() << nl;
        if (settings_.fromStockCase && time.timeIndex() > 0)
        {
            rearmPostponed(settings_, time, state_.injected);
        }
        engine_->restoreFrequencySqr(state_.frequencySqr);
        expectInflows();
        startEngine(files_->readContacts(state_));
        return true;
    }

    state_.materials = settings_.materialNames();
    state_.smallestDiameters = scalarList(state_.materials.size(), GREAT);
    state_.displacementStart = time.value();
    state_.nextId = files_->readStockParticles(particles());
    if (state_.nextId == 0)
    {
        files_->refuseTimeWithoutCloud();
    }
    expectInflows();
    startEngine({});
    if (state_.nextId > 0)
    {
        Info << "Taking over DPMFoam's " << state_.nextId
             << " particles at time " << time.timeName()
             << ", without their contact history" << nl;
        engine_->findFirstLoads(time.deltaTValue());
    }
    for (const auto& injector : settings_.injectors)
    {
        const bool timed = injector->startTime > -GREAT;
        if ((timed || state_.nextId > 0) && injector->startTime < time.value())
        {
            Info << "Injector " << injector->name << " adds nothing: its time "
                 << "is before the start of this run" << nl;
            state_.injected.append(injector->name);
        }
    }
    return false;
}

dem::Sizes Foam::ParticleCloud::updateSizes()
{
    const dem::Particles& all = particles();
    scalarList& smallest = state_.smallestDiameters;
    scalarList densities(smallest.size());
    forAll(densities, material)
    {
        densities[material] = settings_.materials[material].rho;
    }
    scalar volume = 0;
    for (int i = 0; i < all.nOwned(); ++i)
    {
        volume += all.volume(i);
        const int material = all.identity[i].material;
        const scalar diameter = 2 * all.motion[i].radius();
        smallest[material] = min(smallest[material], diameter);
        densities[material] = min(densities[material], all.identity[i].density);
        state_.largestDiameter = max(state_.largestDiameter, diameter);
    }
    combineOnAllRanks(smallest, minEqOp<scalar>());
    combineOnAllRanks(densities, minEqOp<scalar>());
    reduce(state_.largestDiameter, maxOp<scalar>());

    dem::Sizes sizes{min(smallest) / 2, state_.largestDiameter / 2, {}};

    // A planar mesh may be far deeper than its one layer of particles.
    if (mesh_.nSolutionD() == 3)
    {
        sizes.solidFraction =
            returnReduce(volume, sumOp<scalar>()) / gSum(mesh_.cellVolumes());
    }
    forAll(smallest, material)
    {
        const scalar radius = smallest[material] / 2;
        densities[material] +=
            settings_.liquid.addedMass * settings_.liquid.fluidDensity;
        const bool present = radius <= 2 * sizes.largestRadius;
        sizes.byMaterial.push_back(
            {radius,
             present ? densities[material] * settings_.volumeOf(radius) : 0});
    }
    return sizes;
}

void Foam::ParticleCloud::fitToSmallerSizes()
{
    // With some room to shrink, the engine need seldom start anew.
    constexpr scalar room = 0.97;
    const dem::Particles& all = particles();
    bool shrunk = false;
    scalarList present(state_.smallestDiameters.size(), GREAT);
    for (int i = 0; i < all.nOwned(); ++i)
    {
        scalar& smallest = present[all.identity[i].material];
        smallest = min(smallest, 2 * all.motion[i].radius());
    }
    combineOnAllRanks(present, minEqOp<scalar>());
    forAll(present, material)
    {
        if (present[material] < state_.smallestDiameters[material])
        {
            state_.smallestDiameters[material] = room * present[material];
            shrunk = true;
        }
    }
    if (shrunk)
    {
        startEngine(engine_->contactRecords());
    }
}

void Foam::ParticleCloud::startEngine(std::vector<dem::ContactRecord> records)
{
    const dem::Sizes sizes = updateSizes();
    if (largestDiameter() == 0)
    {
        return;
    }
    for (const dem::Vec3& period : periods())
    {
        if (length(period) <= largestDiameter())
        {
            FatalErrorInFunction
                << "The cyclic patches in constant/polyMesh/boundary are "
                << toFoam(period) << " apart, but " << settings_.source
                << " injects a diameter of " << largestDiameter() << "." << nl
                << "Make the periodic length exceed the largest diameter."
                << exit(FatalError);
        }
    }

    const scalar freeTravel = max(meanCellSize() / 4, sizes.smallestRadius);
    engine_->setWalls(
        domain_->setHaloWidth(engine_->setSizes(sizes, freeTravel)));
    engine_->start(std::move(records));
    countDepartures();
    if (settings_.contact.type == dem::ContactType::hardSphere)
    {
        refuseOverlappingBed();
    }
}

void Foam::ParticleCloud::refuseOverlappingBed() const
{
    const scalar nOverlaps =
        returnReduce(engine_->nOverlaps(), sumOp<scalar>());

    // With as many contacts as spheres there are rings, which never come apart.
    if (nOverlaps
        >= max(returnReduce(label(particles().nOwned()), sumOp<label>()), 1))
    {
        FatalErrorInFunction
            << "In " << settings_.source
            << ", 'contact/type' is hardSphere, but " << nOverlaps
            << " pairs overlap at time " << mesh_.time().timeName()
            << ", and would collide without end." << nl
            << "Choose softSphere, or inject them with room between."
            << exit(FatalError);
    }
}
