// SPDX-License-Identifier: GPL-3.0-or-later
// Advances spheres through a span of time, in as many steps as they need.

#ifndef dem_Engine_H
#define dem_Engine_H

#include "HardSpheres.H"
#include "PairList.H"
#include "StepLimit.H"
#include "Surroundings.H"
#include "WallContacts.H"

#include <stdexcept>

namespace dem
{

//- The fluid's part in one call of Engine::advance. The drag is already set
//  for the first interval.
struct FluidForcing
{
    const Drag* drag;
    int nIntervals;
    SpeedGain gain;
    bool dampsSpin = false;
};

//- Thrown on every rank when particles are too fast or stiff to follow
struct TooManySteps : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

//- Thrown on every rank when hard spheres collide without end
struct Jammed : std::exception
{
};

class StayingHistory;

//- Every member function that is not const is collective.
class Engine
{
public:
    Engine(
        ContactSettings settings, bool inFluid, const Vec3& gravity,
        const Vec3& freeDirections, Domain& domain);

    Particles& particles() { return particles_; }
    const Particles& particles() const { return particles_; }

    //- At rest and without shapes, unless they are defined anew
    Walls& walls() { return walls_; }
    const Walls& walls() const { return walls_; }

    //- Returns how far beyond a rank's cells it must know walls and ghosts.
    //  Without soft contact, particles move up to freeTravel in a step.
    double setSizes(const Sizes& sizes, double freeTravel);

    //- The mesh's patches
    void setWalls(std::vector<WallTriangle> triangles);

    //- Call once particles have been added. The records, taken before that,
    //  need only be on the rank of their first particle.
    void start(std::vector<ContactRecord> records);

    //- Evaluate the loads for a first step of at most this duration
    void findFirstLoads(double duration);

    //- Returns the number of steps
    long advance(double duration, const FluidForcing* fluid = nullptr);

    //- Migrate particles and renew the lists
    void rebuild();

    std::vector<ContactRecord> contactRecords() const;

    //- Visit each contact whose particle A this rank owns, once
    void forEachOwnContact(const ContactVisitor& visit) const;

    //- Collective. Moving walls and the fluid may add to them.
    double stepsAtPresentSpeeds(double duration) const;

    //- With ghosts too. Empty without contact.
    const HotArray<Pair>& nearPairs() const { return pairs_.pairs; }

    long nRebuilds() const { return nRebuilds_; }

    //- This rank's share of the collisions between hard spheres
    double nCollisions() const { return hardSpheres_.nCollisions(); }

    //- This rank's share of the listed pairs that overlap
    double nOverlaps() const;

    //- Of this rank's stiffest contact or the busiest hard sphere, which
    //  limits the next step
    double frequencySqr() const { return frequencySqr_; }
    void restoreFrequencySqr(const double value) { frequencySqr_ = value; }

private:
    bool isSoft() const { return settings_.type == ContactType::softSphere; }
    bool isHard() const { return settings_.type == ContactType::hardSphere; }
    bool hasHistory() const;
    void takeLargestOfAllRanks(Extremes& extremes) const;
    double constantRange() const;
    double listedRange() const;
    double speedRange(const Extremes& extremes, double deltaT) const;
    long stepsFor(double duration, const Extremes&, const SpeedGain&) const;
    Extremes measure() const;
    void
    advanceSmoothly(double duration, const FluidForcing*, double dragInterval);

    Extremes step(double deltaT);
    void findLoads(double deltaT, double slipTime);

    // EngineLists.C
    void renewLists();
    void findPairs(std::vector<ContactRecord>& records);
    void recallHistory(const std::vector<ContactRecord>&, StayingHistory*);
    bool listsHaveExpired(double displacement) const;
    bool wantsNewLists(double displacement);

    //- Returns whether to rebuild, with the skin that it has then set
    bool tuneSkin(double displacement, bool expired);

    // EngineHardSpheres.C
    void fitSkinToCrowding();
    double spanThatListsCover(double timeLeft);
    long driftHardSpheres(double duration);

    ContactSettings settings_;
    Domain& domain_;
    Particles particles_;
    Integrator integrator_;
    double gravity_;
    StepLimit limit_;

    double skin_ = 0;
    double thickestSkin_ = 0;
    double smallestRadius_ = 0;
    double largestRadius_ = 0;
    double haloWidth_ = 0;

    //- No velocity-dependent range is longer in the present step
    double range_ = 0;

    //- The gap that the lists cover
    double margin_ = 0;

    //- No wall is faster in the present call of advance
    double wallSpeed_ = 0;

    double frequencySqr_ = 0;
    long nSteps_ = 0;
    long nRebuilds_ = 0;

    // In steps: since the lists were built, since the last call of rebuild(),
    // and between the last two calls
    long listAge_ = 0;
    long stepsUnforced_ = 0;
    long forcedPeriod_ = 0;

    //- The largest since the lists were built
    double displacement_ = 0;

    HotArray<Packed4> origins_;
    PairSearch search_;
    PairList pairs_;
    Walls walls_;
    WallContacts wallContacts_;
    HardSpheres hardSpheres_;
};

}

#endif
