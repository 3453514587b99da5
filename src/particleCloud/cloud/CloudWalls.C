// SPDX-License-Identifier: GPL-3.0-or-later

#include "CloudWalls.H"
#include "PlaneWall.H"
#include "demConversions.H"
#include "foamCompat.H"
#include "MeshPlane.H"
#include "polyMesh.H"
#include "Time.H"

Foam::CloudWalls::CloudWalls(
    const polyMesh& mesh, const CloudSettings& settings,
    const std::vector<dem::Vec3>& periods, dem::Walls& walls)
    : mesh_(mesh), settings_(settings), walls_(walls),
      table_(
          mesh.time(), settings.cloudName, "wallForces",
          "Force and torque of the particles on each wall, as means over the "
          "step that ends at the time")
{
    std::vector<dem::WallSettings> all;
    for (const NamedWall& wall : settings.walls)
    {
        const std::size_t index = all.size();
        if (wall.shape || settings.patchRoles[index] == PatchRole::wall)
        {
            listed_.append(static_cast<label>(index));
        }
        all.push_back(wall);
    }
    loads_.setSize(2 * listed_.size() + 1, Zero);

    const boundBox& bounds = mesh.bounds();
    walls_.define(
        all, {{toDem(bounds.min()), toDem(bounds.max())},
              periods,
              freeDirections(mesh)});
    walls_.setTime(mesh.time().value());
    refuseObliquePlanes(periods);
    readPoses();
}

void Foam::CloudWalls::refuseObliquePlanes(
    const std::vector<dem::Vec3>& periods) const
{
    for (const NamedWall& wall : settings_.walls)
    {
        const auto* plane = dynamic_cast<dem::PlaneWall*>(wall.shape.get());
        for (const dem::Vec3& period : periods)
        {
            if (plane && !plane->spans(period, {})
                && length(cross(plane->normal(), unit(period))) > 1e-6)
            {
                FatalErrorInFunction
                    << "In " << settings_.source << ": 'walls/" << wall.name
                    << "/normal " << toFoam(plane->normal())
                    << "' is oblique to the mesh's period " << toFoam(period)
                    << ", so the plane does not repeat." << nl
                    << "Align it with the period, and tilt constant/g instead."
                    << exit(FatalError);
            }
        }
    }
}

void Foam::CloudWalls::countBehindPlanes(const dem::Particles& particles) const
{
    for (int index = 0; index < walls_.size(); ++index)
    {
        const dem::Wall& wall = walls_[index];
        const auto* plane =
            dynamic_cast<dem::PlaneWall*>(wall.settings().shape.get());
        if (!plane || wall.presence() == 0)
        {
            continue;
        }
        label count = 0;
        for (int i = 0; i < particles.nOwned(); ++i)
        {
            count += plane->isBehind(wall.frame().toBody(
                         dem::xyz(particles.motion[i].position)))
                         ? 1
                         : 0;
        }
        reduce(count, sumOp<label>());
        if (count > 0)
        {
            const bool holdsNone =
                count
                == returnReduce(label(particles.nOwned()), sumOp<label>());
            Info << (holdsNone ? "    Warning: plane " : "Plane ")
                 << settings_.walls[index].name << " does not hold the "
                 << count << " particles behind its normal" << nl;
        }
    }
}

void Foam::CloudWalls::beginStep()
{
    walls_.setTime(mesh_.time().value() - mesh_.time().deltaTValue());
}

void Foam::CloudWalls::refusePassing(
    const int index, const std::int64_t id) const
{
    // A wall that appears at once must let those that it cuts go either way.
    const NamedWall& wall = settings_.walls[index];
    if (id >= 0 && walls_[index].presence() == 1
        && (wall.startTime < -GREAT || wall.rampTime > 0))
    {
        FatalErrorInFunction
            << "Particle " << id
            << (wall.shape ? " is pushed through wall "
                           : " has passed through patch ")
            << wall.name << " at time " << mesh_.time().timeName() << "." << nl
            << "The contact in " << settings_.source
            << " is too soft for its speed "
            << "or its load: shorten collisionTime, or raise k or E. It may "
               "also "
            << "have been crushed between walls." << exit(FatalError);
    }
}

void Foam::CloudWalls::endStep()
{
    if (listed_.empty())
    {
        return;
    }
    const Time& time = mesh_.time();
    loads_.last() = Zero;
    label deepWall = -1;
    forAll(listed_, k)
    {
        const dem::WallImpulse impulse = walls_[listed_[k]].takeImpulse();
        refusePassing(listed_[k], impulse.passingId);
        if (impulse.nTooDeep > 0)
        {
            loads_.last().x() = 1;
            deepWall = listed_[k];
        }
        loads_[2 * k] = toFoam(impulse.linear) / time.deltaTValue();
        loads_[2 * k + 1] = toFoam(impulse.angular) / time.deltaTValue();
    }
    combineOnAllRanks(loads_, plusEqOp<vector>());
    if (loads_.last().x() > 0 && !std::exchange(warnedOfDepth_, true))
    {
        reduce(deepWall, maxOp<label>());
        WarningInFunction << "At time " << time.timeName()
                          << ", a sphere's centre is at the wall "
                          << settings_.walls[deepWall].name << " of "
                          << settings_.source << ", and may pass through." << nl
                          << "    Stiffen the contact. If the wall has just "
                             "appeared, give it a rampTime. If it is a plane, "
                             "its normal must point at the particles."
                          << endl;
    }
    forAll(listed_, k)
    {
        const word& name = settings_.walls[listed_[k]].name;
        table_.add(name + "_F", loads_[2 * k]);
        table_.add(name + "_T", loads_[2 * k + 1]);
    }
    table_.endRow();
}

void Foam::CloudWalls::report() const
{
    forAll(listed_, k)
    {
        const NamedWall& wall = settings_.walls[listed_[k]];
        if (wall.shape || wall.motion.moves())
        {
            Info << "    wall " << wall.name << ": force = " << loads_[2 * k]
                 << ", torque = " << loads_[2 * k + 1] << nl;
        }
    }
}
