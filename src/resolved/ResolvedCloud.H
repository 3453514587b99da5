// SPDX-License-Identifier: GPL-3.0-or-later
// The particles of a resolved flow. Contacts move them through a step under the
// last step's fluid force. Their velocities are then iterated with the fluid,
// or read from it.

#ifndef ResolvedCloud_H
#define ResolvedCloud_H

#include "BodyExchange.H"
#include "FlowStep.H"
#include "MeshPlane.H"
#include "ParticleCloud.H"
#include "ResolvedSettings.H"

namespace Foam
{

//- Every member function that is not an accessor is collective.
class ResolvedCloud : private dem::Drag
{
public:
    explicit ResolvedCloud(const CarrierFields& fluid);

    const ParticleCloud& cloud() const { return cloud_; }

    //- Whether a resolved run saved the particles, or there are none
    bool restarted() const { return restarted_; }

    //- The part of gravity that a pressure can hold: none along a period
    const vector& heldGravity() const { return heldGravity_; }

    //- Those near this rank's cells, at the velocities that are to be tried
    const std::vector<Body>& bodies() const { return exchange_.bodies(); }

    const BodyExchange& exchange() const { return exchange_; }

    const dictionary& penaltySettings() const { return penalty_; }

    //- No surface has come further in this step and the last
    scalar travel() const { return travel_; }

    //- Run the injectors. Returns whether any particle came.
    bool admit();

    //- Through a step, which may be an instant
    void move(const FlowStep& step);

    //- Take what the fluid gave each of bodies() at those velocities, and the
    //  velocity that a uniform pressure gradient gave the fluid. Returns the
    //  largest error of a tried velocity, over the largest speed.
    scalar respond(std::vector<Impulse> impulses, const vector& push);

    //- Six for each of this rank's particles: its velocity, and its spin times
    //  its radius
    scalarField triedSpeeds() const;

    //- Better ones after that response, by an estimate of the fluid's inertia
    scalarField betterSpeeds() const;

    void tryAgain(const UList<scalar>& speeds);

    // In place of that iteration, where one equation moves both phases

    //- What contacts and applied torques give each of this rank's particles in
    // the step
    std::vector<Impulse> pushes() const;

    //- Take a free particle's motion from the flow
    void follow(int particle, const vector& velocity, const vector& spin);

    //- Take what it cost to keep a particle, as dense as the fluid, to its own
    // motion
    void hold(int particle, const Impulse& needed);

    //- Keep the last response, so that both phases' momentum adds up
    void finishStep();

private:
    ResolvedCloud(const CarrierFields& fluid, ResolvedSettings settings);

    //- A velocity, and a spin times the radius
    struct Speeds
    {
        vector linear;
        vector angular;
    };

    struct Trial
    {
        //- Had the fluid done nothing in this step
        Speeds dry;

        Speeds tried;
        Speeds found;

        //- Of the fluid, in kg m/s and kg m2/s
        Impulse impulse;
    };

    void refresh(dem::Particles& particles, double duration) const override;
    void prepare(int particle);
    Trial firstTrial(int particle) const;
    scalar spinInertia(int particle) const;

    //- What the fluid adds, by estimate, to the inertia of each part
    vector2D fluidInertia(int particle) const;

    std::vector<Body> triedBodies() const;
    void refuseTorqueOnFixed(int particle) const;

    scalar rho_;
    scalar nu_;
    std::vector<std::optional<ResolvedSettings::Drive>> drives_;
    std::vector<std::shared_ptr<const Function1<vector>>> torques_;
    dictionary penalty_;
    ParticleCloud cloud_;
    dem::Particles& particles_;
    bool restarted_;
    MeshPlane plane_;
    vector heldGravity_;
    BodyExchange exchange_;

    // Of the present step
    FlowStep step_;
    scalar travel_ = 0;
    std::vector<Trial> trials_;
};

}

#endif
