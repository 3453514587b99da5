// SPDX-License-Identifier: GPL-3.0-or-later
// How far each wall has moved, across a restart.

#include "CloudWalls.H"
#include "EveryDigit.H"
#include "IOdictionary.H"
#include "cloud.H"
#include "demConversions.H"
#include "foamCompat.H"
#include "polyMesh.H"
#include "savedNames.H"
#include "withFileName.H"

Foam::IOobject
Foam::CloudWalls::poseFile(const IOobject::readOption readOption) const
{
    return {
        "wallPoses",
        mesh_.time().timeName(),
        "uniform" / cloud::prefix / settings_.cloudName,
        mesh_,
        readOption,
        IOobject::NO_WRITE,
        false};
}

void Foam::CloudWalls::readPoses()
{
    const IOdictionary saved(poseFile(IOobject::READ_IF_PRESENT));
    withFileName(saved);
    nPosesRead_ = saved.size() - (saved.found("FoamFile") ? 1 : 0);
    for (int index = 0; index < walls_.size(); ++index)
    {
        const NamedWall& wall = settings_.walls[index];
        dem::Pose pose;
        const dictionary* found = saved.findDict(savedName(wall.name));
        if (found && wall.shape)
        {
            pose = {
                toDem(found->get<vector>("shift")),
                found->get<scalar>("angle")};

            // A wall that is no longer told to turn stays as it was turned.
            dem::WallSettings turned = wall;
            const dem::Vec3 origin = toDem(found->get<vector>("origin"));
            const dem::Vec3 axis = toDem(found->get<vector>("axis"));
            if (pose.angle != 0 && !wall.motion.angularSpeed)
            {
                turned.motion.origin = origin;
                turned.motion.axis = axis;
            }
            if (pose.angle != 0
                && (length(turned.motion.axis - axis) > 1e-9
                    || length(turned.motion.origin - origin)
                           > 1e-9 * mag(mesh_.bounds().span())))
            {
                FatalErrorInFunction
                    << "In " << settings_.source << ": 'walls/" << wall.name
                    << "/motion/rotation' has a new origin or axis, but the "
                       "wall has turned about "
                    << toFoam(axis) << " through " << toFoam(origin) << "."
                    << nl
                    << "Restore them, or rename the wall to start it anew."
                    << exit(FatalError);
            }
            walls_[index] = dem::Wall(turned);
        }
        walls_[index].place(pose, mesh_.time().value());
    }
}

void Foam::CloudWalls::expectPoses(const label count) const
{
    if (nPosesRead_ < count)
    {
        FatalErrorInFunction
            << poseFile(IOobject::NO_READ).objectPath() << " has "
            << nPosesRead_ << " of the " << count << " walls that had moved."
            << nl << "Restart from an earlier time." << exit(FatalError);
    }
}

bool Foam::CloudWalls::hasPose(const int index) const
{
    const dem::Wall& wall = walls_[index];
    return wall.settings().shape
           && (wall.moves() || wall.pose().angle != 0
               || length(wall.pose().shift) > 0);
}

Foam::label Foam::CloudWalls::nPoses() const
{
    label count = 0;
    for (int index = 0; index < walls_.size(); ++index)
    {
        count += hasPose(index) ? 1 : 0;
    }
    return count;
}

bool Foam::CloudWalls::writePoses() const
{
    IOdictionary dict(poseFile(IOobject::NO_READ));
    const EveryDigit everyDigit;
    for (int index = 0; index < walls_.size(); ++index)
    {
        const dem::Wall& wall = walls_[index];
        if (hasPose(index))
        {
            dictionary& pose =
                dict.subDictOrAdd(savedName(settings_.walls[index].name));
            pose.add("shift", toFoam(wall.pose().shift));
            pose.add("angle", wall.pose().angle);
            pose.add("origin", toFoam(wall.settings().motion.origin));
            pose.add("axis", toFoam(wall.settings().motion.axis));
        }
    }

    // Also when empty, or an earlier run's poses would pass for these.
    return writeAsText(dict);
}
