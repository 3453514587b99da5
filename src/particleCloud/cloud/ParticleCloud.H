// SPDX-License-Identifier: GPL-3.0-or-later
// Spheres on an OpenFOAM mesh: set-up, injection, motion, restart and output.

#ifndef ParticleCloud_H
#define ParticleCloud_H

#include "CloudSettings.H"
#include "CloudState.H"
#include "Engine.H"
#include "foamCompat.H"

#include <map>

namespace Foam
{

class CloudFiles;
class CloudWalls;
class InflowQueue;
class MeshDomain;
class PatchTallies;

//- Every rank must call each member function that is not a plain accessor.
class ParticleCloud : public SelfWritingObject
{
public:
    TypeName("ParticleCloud");

    //- Restarts from the present time's files, or injects the first particles
    ParticleCloud(const polyMesh& mesh, CloudSettings settings, bool inFluid);

    ~ParticleCloud() override;

    const polyMesh& mesh() const { return mesh_; }

    const CloudSettings& settings() const { return settings_; }

    const vector& gravity() const { return gravity_; }

    //- Zero until there has been a particle
    scalar largestDiameter() const { return state_.largestDiameter; }

    scalar smallestDiameter() const;

    //- As stated, or else three largest diameters
    scalar filterWidth() const
    {
        return settings_.filterWidth > 0 ? settings_.filterWidth
                                         : 3 * largestDiameter();
    }

    //- The edge of a cube of the mean volume, or of a square in a planar mesh
    scalar meanCellSize() const;

    //- In the coming time step, unless particles speed up. It needs a particle.
    scalar expectedSubSteps() const;

    scalar displacementStart() const { return state_.displacementStart; }

    //- Make each particle's present place its origin
    void restartDisplacements();

    const std::vector<dem::Vec3>& periods() const;

    dem::Particles& particles() { return engine_->particles(); }
    const dem::Particles& particles() const { return engine_->particles(); }

    //- In the order of the settings
    const dem::Walls& walls() const { return engine_->walls(); }

    const dem::HotArray<dem::Pair>& nearPairs() const
    {
        return engine_->nearPairs();
    }

    //- Run the injectors that start before this time. Returns whether any did.
    bool inject(scalar until);

    //- Let in what the present time step brings through patches. Call it before
    //  advance().
    void feed();

    //- What the latest feed() brought
    struct Fed
    {
        label firstId = 0;

        //- This rank's, as they entered
        std::vector<dem::Particle> particles;

        //- Over all ranks. It follows the rate, and not single particles.
        std::map<label, scalar> volumeByPatch;
    };

    const Fed& fed() const { return fed_; }

    //- Move the particles through the present time step
    void advance(const dem::FluidForcing* fluid = nullptr);

    //- Without a fluid, in place of inject(), feed() and advance(). Each
    //  particle enters at its own moment, whatever the time step.
    void evolve();

    //- Between steps, after particles have shrunk. It may reorder them.
    void fitToSmallerSizes();

    //- Bring every particle's cell and rank up to date
    void locate();

    //- Those that escaped in the present step, located where they left
    const std::vector<dem::Particle>& departed() const { return departed_; }

    struct Fastest
    {
        //- -1 without particles
        label id = -1;

        //- VGREAT where it is not finite
        scalar speed = -1;

        //- For a message
        string describe() const;
    };

    //- Of this rank alone, and not collective
    Fastest fastestHere() const;

    Fastest fastest() const;

    void report() const;

    bool writeFiles() const override;

private:
    //- Times that differ by this share of a step count as one
    static constexpr scalar sameTime = 1e-6;

    void beginStep();
    void move(scalar duration, const dem::FluidForcing* fluid);
    void endStep();

    //- Returns whether it has restarted
    bool restartOrBegin();
    InjectionTarget asTarget();

    //- Returns the contacts' records, with which to start the engine anew
    std::vector<dem::ContactRecord>
    takeIn(const std::vector<dem::Particle>& added);

    //- Count their largest sizes as present, so that the filter stays the same
    void expectInflows();

    //- For each inflow, over a span of the present step
    std::vector<InflowQueue> queues(scalar from, scalar to) const;

    //- The next moment at which particles enter, or else the step's end
    scalar nextEntry(scalar now) const;

    void feedOnTime(scalar from, scalar to);

    //- Those that inflows have added, whose sizes may be new
    void takeInFed(InjectionTarget& target, label firstId, bool anySmaller);

    dem::Sizes updateSizes();
    void startEngine(std::vector<dem::ContactRecord> records);
    void refuseOverlappingBed() const;
    void countDepartures();

    const polyMesh& mesh_;
    CloudSettings settings_;
    vector gravity_;
    CloudState state_;
    std::unique_ptr<MeshDomain> domain_;
    std::unique_ptr<dem::Engine> engine_;
    std::unique_ptr<CloudWalls> walls_;
    std::unique_ptr<CloudFiles> files_;
    std::unique_ptr<PatchTallies> tallies_;
    Fed fed_;
    std::vector<dem::Particle> departed_;
    long nSteps_ = 0;
    bool warnedOfRattling_ = false;
};

}

#endif
