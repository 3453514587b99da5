// SPDX-License-Identifier: GPL-3.0-or-later

#include "ParticleCloud.H"
#include "Timed.H"
#include "CloudFiles.H"
#include "CloudWalls.H"
#include "MeshDomain.H"
#include "PatchTallies.H"
#include "polyMesh.H"
#include "Time.H"

namespace Foam
{
defineTypeNameAndDebug(ParticleCloud, 0);
}

Foam::ParticleCloud::~ParticleCloud() = default;

const std::vector<dem::Vec3>& Foam::ParticleCloud::periods() const
{
    return domain_->periods();
}

void Foam::ParticleCloud::advance(const dem::FluidForcing* fluid)
{
    beginStep();
    move(mesh_.time().deltaTValue(), fluid);
    endStep();
}

void Foam::ParticleCloud::beginStep()
{
    departed_.clear();
    walls_->beginStep();
    nSteps_ = 0;
}

void Foam::ParticleCloud::move(
    const scalar duration, const dem::FluidForcing* fluid)
{
    if (largestDiameter() == 0)
    {
        engine_->walls().step(duration);
        return;
    }
    const long nRebuilds = engine_->nRebuilds();
    try
    {
        nSteps_ += engine_->advance(duration, fluid);
    }
    catch (const dem::TooManySteps& error)
    {
        const string culprit = fastest().describe();
        FatalErrorInFunction
            << error.what() << ", at time " << mesh_.time().timeName() << ". "
            << culprit.c_str() << nl
            << "The run has diverged, or the contact in " << settings_.source
            << " is far too stiff. Reduce deltaT." << exit(FatalError);
    }
    catch (const dem::Jammed&)
    {
        FatalErrorInFunction << "Hard spheres are jammed at time "
                             << mesh_.time().timeName()
                             << ": one collides without end." << nl
                             << "Give them room between the walls, or choose "
                                "contact type softSphere in "
                             << settings_.source << "." << exit(FatalError);
    }
    if (engine_->nRebuilds() != nRebuilds)
    {
        countDepartures();
    }
}

void Foam::ParticleCloud::endStep()
{
    walls_->endStep();

    // The busiest sphere's collisions, squared, in the time to fall a radius
    if (settings_.contact.type == dem::ContactType::hardSphere
        && mag(gravity_) > 0
        && engine_->frequencySqr() * largestDiameter() > 1e8 * mag(gravity_)
        && !std::exchange(warnedOfRattling_, true))
    {
        WarningInFunction
            << "Hard spheres have settled into a bed, which is slow." << nl
            << "    In " << settings_.source
            << ", raise contact/shortestFlight, or choose softSphere." << endl;
    }
}

Foam::scalar Foam::ParticleCloud::smallestDiameter() const
{
    return min(state_.smallestDiameters);
}

Foam::scalar Foam::ParticleCloud::expectedSubSteps() const
{
    return engine_->stepsAtPresentSpeeds(mesh_.time().deltaTValue());
}

Foam::string Foam::ParticleCloud::Fastest::describe() const
{
    if (id < 0)
    {
        return "";
    }
    return "The fastest is particle " + Foam::name(id)
           + (speed < VGREAT ? ", at " + Foam::name(speed) + " m/s."
                             : ", whose speed is not finite.");
}

Foam::ParticleCloud::Fastest Foam::ParticleCloud::fastestHere() const
{
    const dem::Particles& all = particles();
    Fastest found;
    for (int i = 0; i < all.nOwned(); ++i)
    {
        // Neither a square nor a comparison may spring the floating-point trap.
        const vector velocity = toFoam(all.motion[i].velocity);
        const scalar sum = cmptSum(cmptMag(velocity) / 4);
        const scalar speed =
            std::isfinite(sum) && sum < 1e100 ? mag(velocity) : VGREAT;
        if (speed > found.speed)
        {
            found = {static_cast<label>(all.identity[i].id), speed};
        }
    }
    return found;
}

Foam::ParticleCloud::Fastest Foam::ParticleCloud::fastest() const
{
    const Fastest own = fastestHere();
    const scalar speed = returnReduce(own.speed, maxOp<scalar>());
    return {
        returnReduce(own.speed == speed ? own.id : -1, maxOp<label>()), speed};
}

void Foam::ParticleCloud::restartDisplacements()
{
    dem::Particles& all = particles();
    for (int i = 0; i < all.nOwned(); ++i)
    {
        all.identity[i].origin = dem::xyz(all.motion[i].position);
    }
    state_.displacementStart = mesh_.time().value();
}

void Foam::ParticleCloud::locate()
{
    const dem::Timed timed(dem::Phase::lists);
    if (domain_->migration().locate(particles()))
    {
        engine_->rebuild();
        countDepartures();
    }
}

void Foam::ParticleCloud::countDepartures()
{
    const std::vector<Migration::Departure> departures =
        domain_->migration().takeDepartures();
    if (!returnReduce(!departures.empty(), orOp<bool>()))
    {
        return;
    }

    const polyBoundaryMesh& patches = mesh_.boundaryMesh();
    List<vector2D> numberAndMass(patches.nNonProcessor(), Zero);
    for (const auto& [particle, patch] : departures)
    {
        const scalar volume = settings_.volumeOf(particle.motion.radius());
        numberAndMass[patch] += vector2D(1, particle.identity.density * volume);
        departed_.push_back(particle);
    }
    combineOnAllRanks(numberAndMass, plusEqOp<vector2D>());

    forAll(numberAndMass, patch)
    {
        const auto number = static_cast<label>(numberAndMass[patch].x());
        if (number > 0)
        {
            tallies_->countEscaped(patch, number, numberAndMass[patch].y());
        }
    }
}

void Foam::ParticleCloud::report() const
{
    const dem::Particles& all = particles();
    vector2D countAndEnergy(all.nOwned(), 0);
    for (int i = 0; i < all.nOwned(); ++i)
    {
        const dem::Motion& motion = all.motion[i];
        if (!motion.fixed())
        {
            countAndEnergy.y() +=
                (all.mass(i) * dem::lengthSqr3(motion.velocity)
                 + all.spinInertia(i) * dem::lengthSqr3(motion.surfaceSpin))
                / 2;
        }
    }
    reduce(countAndEnergy, sumOp<vector2D>());

    Info << "Cloud " << settings_.cloudName
         << ": particles = " << static_cast<label>(countAndEnergy.x())
         << ", sub-steps = " << nSteps_
         << ", list builds = " << engine_->nRebuilds()
         << ", kinetic energy = " << countAndEnergy.y();
    if (settings_.contact.type == dem::ContactType::hardSphere)
    {
        Info << ", collisions = "
             << static_cast<int64_t>(
                    returnReduce(engine_->nCollisions(), sumOp<scalar>()));
    }
    Info << nl;
    walls_->report();
    tallies_->report();
}

bool Foam::ParticleCloud::writeFiles() const
{
    // The registry writes through a const function, but a particle must be
    // written by the rank that holds it.
    const_cast<ParticleCloud&>(*this).locate();

    CloudState state = state_;
    state.nWallPoses = walls_->nPoses();
    state.frequencySqr = returnReduce(engine_->frequencySqr(), maxOp<scalar>());
    const auto contacts = [&](const dem::ContactVisitor& visit)
    {
        engine_->forEachOwnContact(visit);
    };
    if (!returnReduce(walls_->writePoses(), andOp<bool>())
        || !files_->write(particles(), contacts, state))
    {
        FatalErrorInFunction << "Could not write the particles into "
                             << mesh_.time().timePath() << "." << nl
                             << "Check the free space and the permissions."
                             << exit(FatalError);
    }
    return true;
}
