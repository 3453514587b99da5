// SPDX-License-Identifier: GPL-3.0-or-later
// A cloud's checked set-up, from particleProperties or a DPMFoam case.

#ifndef CloudSettings_H
#define CloudSettings_H

#include "ContactSettings.H"
#include "DragLaw.H"
#include "Injector.H"
#include "Particles.H"
#include "Wall.H"

#include <memory>
#include <vector>

namespace Foam
{

class Inflow;
class polyMesh;

struct ParticleMaterial
{
    word name;
    scalar rho = 0;
};

//- What a patch does to particles
enum class PatchRole
{
    wall,
    escape,
    coupled,
    empty
};

struct NamedWall : dem::WallSettings
{
    word name;
};

struct LiquidForceSettings
{
    //- Over the mass of the displaced fluid
    scalar addedMass = 0;

    //- The solver sets it
    scalar fluidDensity = 0;

    bool saffmanLift = false;
    bool magnusLift = false;
    bool viscousTorque = false;

    bool needsVorticity() const
    {
        return saffmanLift || magnusLift || viscousTorque;
    }
    bool any() const { return addedMass > 0 || needsVorticity(); }
};

struct CloudSettings
{
    word cloudName = "particles";

    //- The file that these settings came from, for messages
    fileName source;

    bool fromStockCase = false;

    //- Whether the flow around each particle is resolved
    bool resolved = false;

    //- A parcel's diameter over that of the particles that it stands for
    scalar coarseGraining = 1;

    //- Zero for spheres
    scalar cylinderDepth = 0;

    scalar volumeOf(const scalar radius) const
    {
        return dem::bodyVolume(radius, cylinderDepth);
    }

    std::vector<ParticleMaterial> materials;

    wordList materialNames() const;

    dem::ContactSettings contact;

    //- In the order of the contact settings: the patches that are not between
    //  ranks, then the walls beyond the mesh
    std::vector<NamedWall> walls;

    //- One for each patch of this rank's mesh
    std::vector<PatchRole> patchRoles;

    bool twoWay = true;

    //- False where a DPMFoam case leaves out the gravity force
    bool feelsGravity = true;

    //- Without gravity, a particle weighs just enough to cancel its buoyancy
    scalar weighingMass(const scalar own, const scalar displaced) const
    {
        return feelsGravity ? own : displaced;
    }

    //- Null where a DPMFoam case has no drag force
    std::unique_ptr<DragLaw> drag;

    LiquidForceSettings liquid;

    //- Zero stands for three largest diameters
    scalar filterWidth = 0;

    scalar minFluidFraction = 0.05;

    //- Of a new particle, over the smaller diameter
    scalar maxInitialOverlap = 0.2;

    std::vector<std::unique_ptr<Injector>> injectors;
    std::vector<std::shared_ptr<const Inflow>> inflows;
};

//- Read constant/particleProperties or, in its absence and with a fluid,
//  DPMFoam's constant/<stockCloudName>Properties. Refuses bad input.
CloudSettings readCloudSettings(
    const polyMesh& mesh, bool withFluid,
    const word& stockCloudName = "kinematicCloud");

}

#endif
