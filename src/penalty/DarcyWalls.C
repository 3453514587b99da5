// SPDX-License-Identifier: GPL-3.0-or-later
#include "DarcyWalls.H"
#include "CylinderWall.H"
#include "PlaneWall.H"
#include "demConversions.H"
#include "dictionaryChecks.H"

Foam::DarcyWalls::DarcyWalls(const dictionary& dict, const ParticleCloud& cloud)
{
    wordList names;
    for (const NamedWall& wall : cloud.settings().walls)
    {
        names.append(wall.shape ? wall.name : word::null);
    }
    for (const word& name : dict.toc())
    {
        const label index = names.find(name);
        const dem::WallShape* shape =
            index < 0 ? nullptr : cloud.settings().walls[index].shape.get();
        std::function<bool(const dem::Vec3&)> covers;
        if (const auto* plane = dynamic_cast<const dem::PlaneWall*>(shape))
        {
            readChoice(dict, name, {"behind"});
            covers = [plane](const dem::Vec3& at)
            {
                return plane->isBehind(at);
            };
        }
        else if (
            const auto* tube = dynamic_cast<const dem::CylinderWall*>(shape))
        {
            const bool inside =
                readChoice(dict, name, {"outside", "inside"}) == "inside";
            covers = [tube, inside](const dem::Vec3& at)
            {
                return inside ? tube->contains(at) : tube->excludes(at);
            };
        }
        else
        {
            refuseEntry(
                dict, name,
                "Name a plane or a cylinder of the section 'walls'.");
        }
        blockers_.push_back({&cloud.walls()[index], covers});
    }
}

void Foam::DarcyWalls::block(const StaggeredGrid& grid, Holds& holds) const
{
    for (const auto& [wall, covers] : blockers_)
    {
        for (label index = 0; index < grid.nNodes() && wall->presence() > 0;
             ++index)
        {
            const StaggeredGrid::Node& node = grid.nodes()[index];
            const dem::Vec3 place = toDem(grid.positionOf(node));
            if (covers(wall->frame().toBody(place)))
            {
                holds.velocity[index] =
                    toFoam(wall->velocityAt(place))[node.axis];
                holds.holder[index] =
                    std::max(holds.holder[index], Holds::wall);
            }
        }
    }
}
