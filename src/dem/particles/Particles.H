// SPDX-License-Identifier: GPL-3.0-or-later
// One rank's particles in contiguous arrays: its own first, then ghosts.

#ifndef dem_Particles_H
#define dem_Particles_H

#include "HotArray.H"
#include "Vec3.H"

#include <optional>

namespace dem
{

//- All that a contact reads, in two cache lines
struct alignas(64) Motion
{
    //- Lane 3 is the radius
    Vec4 position;

    //- Lane 3 is the inverse mass, added mass included. It is zero for a fixed
    //  particle.
    Vec4 velocity;

    //- Angular velocity times radius. For a hard sphere that has collided,
    //  lane 3 is one over the time since it last did.
    Vec4 surfaceSpin;

    //- The velocity expected at the step's end. Lane 3 is the inverse radius.
    Vec4 predicted;

    double radius() const { return position[3]; }
    double inverseMass() const { return velocity[3]; }
    bool fixed() const { return velocity[3] == 0; }
};

//- The sum over a particle's contacts
struct alignas(64) Load
{
    Vec4 force;
    Vec4 torquePerRadius;
};

struct Identity
{
    std::int64_t id;
    double density;
    int material;

    //- The mesh cell that held the particle at the point `located`
    int cell;
    Vec3 located;

    //- Displacement counts from here. It follows over periodic faces.
    Vec3 origin = located;
};

//- What the integrator needs of the fluid: dv/dt = drive - rate*v + contact
struct alignas(64) Relaxation
{
    //- Lane 3 is the rate
    Vec4 drive;

    //- The velocity that the particle would have had by contacts alone, since
    //  the fluid step began. Lane 3 is the time by which a half kick acts.
    Vec4 contactVelocity;
};

//- The fluid as one particle sees it during a fluid step
struct FluidView
{
    Vec3 velocity;
    double fraction;

    //- From gravity, the resolved stress and the owed impulse
    Vec3 acceleration;

    //- Drag force over slip
    double dragCoefficient;

    //- The particle's own, over the last fluid step
    Vec3 meanVelocity;

    //- The fluid's velocity is expected to change by -backflow times the
    //  particle's departure from that mean
    double backflow;

    //- Momentum that the fluid has lost and the particle has yet to gain
    Vec3 owedImpulse;

    //- From lift and added mass: what the particle has gained, and the fluid
    //  has yet to lose
    Vec3 borrowedImpulse;

    //- Its diameter over the local Sauter mean. Zero where that is not needed.
    double sizeRatio;

    // With viscous torque: the surface spin that it tends to, how fast, and the
    // angular impulse that it has had so far in the step
    Vec3 surfaceSpin;
    double spinRate;
    Vec3 angularImpulse;

    //- The share by which a gas is denser than the case's constant density
    double densityExcess = 0;
};

//- What a particle met in the last fluid step, from which coupling of second
//  order extrapolates
struct FluidPast
{
    // As at that step's start. The fraction is zero if there was none.
    Vec3 velocity;
    double fraction;
    Vec3 acceleration;
    double sizeRatio;
    Vec3 liquidForce;

    //- Its mean force on the fluid, as far as that was extrapolated
    Vec3 reaction;
};

//- What heat and reactions have made of a particle. A new one has zeros.
struct Interior
{
    double temperature;

    //- Minus the logarithm of its activity as a catalyst
    double deactivation;

    //- The share of its first mass that it has given off
    double released;
};

//- What a resolved fluid does to a particle
struct FluidLoad
{
    // The means over the last fluid step
    Vec3 force;
    Vec3 torque;
    Vec3 acceleration;

    // At the present step's start. The place follows over periodic faces.
    Vec3 velocity;
    Vec3 spin;
    Vec3 place;

    //- Whether there was a last step
    bool known;
};

//- One particle whole, as it moves between ranks and files
struct Particle
{
    Motion motion;
    Load load;
    Relaxation relaxation;
    Identity identity;
    FluidView fluid;
    FluidPast past;
    Interior interior{};
    FluidLoad fluidLoad{};
};

inline double sphereVolume(const double radius)
{
    return 4 * M_PI / 3 * radius * radius * radius;
}

//- Of a cylinder of that depth, or of a sphere where it is zero
inline double bodyVolume(const double radius, const double cylinderDepth)
{
    return cylinderDepth > 0 ? M_PI * radius * radius * cylinderDepth
                             : sphereVolume(radius);
}

Motion makeMotion(
    const Vec3& position, const Vec3& velocity, const Vec3& spin, double radius,
    double inverseMass);

class Particles
{
public:
    // Owned particles and ghosts
    HotArray<Motion> motion;
    HotArray<Load> load;
    std::vector<Identity> identity;

    // Owned particles, and empty without a fluid
    HotArray<Relaxation> relaxation;
    std::vector<FluidView> fluid;

    // Empty unless they are kept
    std::vector<FluidPast> past;
    std::vector<Interior> interior;
    std::vector<FluidLoad> fluidLoad;

    //- Zero for spheres
    double cylinderDepth = 0;

    explicit Particles(const bool inFluid = false) : inFluid_(inFluid) {}

    bool inFluid() const { return inFluid_; }
    bool keepsPast() const { return keepsPast_; }
    bool keepsInterior() const { return keepsInterior_; }
    bool keepsFluidLoad() const { return keepsFluidLoad_; }
    int nOwned() const { return nOwned_; }
    int nWithGhosts() const { return static_cast<int>(motion.size()); }

    double volume(const int i) const
    {
        return bodyVolume(motion[i].radius(), cylinderDepth);
    }

    double mass(const int i) const { return identity[i].density * volume(i); }

    //- The moment of inertia over the radius squared
    double spinInertia(const int i) const
    {
        return (cylinderDepth > 0 ? 0.5 : 0.4) * mass(i);
    }

    Particle get(int i) const;

    //- Set what instant collisions have made of a particle
    void deflect(
        int i, const Vec3& position, const Vec3& velocity,
        const Vec3& surfaceSpin);

    // These three drop the ghosts
    void add(const Particle& particle);
    void removeByMovingLast(int i);
    void reorder(const std::vector<int>& oldIndices);

    void setGhostCount(int nGhosts);

    //- Until takeFormerIndices(), follow each owned particle through those
    // three
    void noteIndices();

    //- Where each was at noteIndices(), or -1 if it has been added since
    std::vector<int> takeFormerIndices();

    void keepPast(bool keep);
    void keepInterior();
    void keepFluidLoad();

    //- At its density and spin. It must have no added mass.
    void scaleMass(int i, double ratio);

private:
    template<class Visit>
    void forEachArray(const Visit& visit);

    bool inFluid_;
    bool keepsPast_ = false;
    bool keepsInterior_ = false;
    bool keepsFluidLoad_ = false;
    int nOwned_ = 0;
    std::optional<std::vector<int>> formerIndices_;
};

}

#endif
