// SPDX-License-Identifier: GPL-3.0-or-later
// The contact model as plain data, and its coefficients from physical inputs.

#ifndef dem_ContactSettings_H
#define dem_ContactSettings_H

#include <vector>

namespace dem
{

enum class ContactType
{
    softSphere,
    hardSphere,
    //- Particles pass through each other, and rebound from walls at once
    none
};

enum class NormalLaw
{
    linearFromTime,
    linearFromStiffness,
    Hertz
};

enum class TangentialLaw
{
    none,
    Coulomb,
    history
};

enum class ForceRange
{
    none,
    constant,
    velocityDependent
};

//- The normal force is kn*overlap + eta*closingSpeed. With effective mass m and
//  radius R, kn is stiffness*m (linearFromTime), stiffness
//  (linearFromStiffness) or stiffness*sqrt(R*overlap) (Hertz).
template<class T>
struct Coefficients
{
    T stiffness{};

    //- eta/sqrt(m*kn), which for Hertz contact is Tsuji's alpha
    T damping{};

    //- Tangential over normal values
    T stiffnessRatio{};
    T dampingRatio{};

    T friction{};

    //- The most rolling torque, over the normal force and R
    T rollingFriction{};

    //- The attraction of a contact, over R
    T adhesion{};
};

//- An instant collision, for particles without soft contact
struct Rebound
{
    double restitution = 1;
    double friction = 0;

    //- The share of tangential velocity that is lost: DPMFoam's meaning of mu
    double tangentialLoss = 0;

    //- The share of the slip that a sticking collision reverses
    double tangentialRestitution = 0;
};

//- Gaps are in radii. Without viscosity or activation gap there is none.
struct Lubrication
{
    double viscosity = 0;
    double activationGap = 0;

    //- Roughness keeps the force from growing below this
    double minGap = 0.01;
};

struct ContactSettings
{
    ContactType type = ContactType::softSphere;
    NormalLaw normal = NormalLaw::linearFromTime;
    TangentialLaw tangential = TangentialLaw::Coulomb;
    ForceRange forceRange = ForceRange::velocityDependent;

    //- In diameters, for ForceRange::constant
    double constantRange = 0.075;

    double stepsPerCollision = 15;
    double particleCFL = 0.1;

    //- The neighbour list's margin, in smallest diameters. That of hard
    //  spheres shrinks from this where they crowd.
    double skin = 0.3;

    //- Whether that of soft spheres is only their first
    bool tunesSkin = false;

    //- In diameters. Hard spheres that have both flown less since their last
    //  collisions meet elastically, which prevents inelastic collapse.
    double shortestFlight = 1e-3;

    Lubrication lubrication;

    int nMaterials = 1;

    // At [material*nMaterials + material]
    std::vector<Coefficients<double>> pairs;
    std::vector<Rebound> pairRebounds;

    // At [wall*nMaterials + material]
    std::vector<Coefficients<double>> walls;
    std::vector<Rebound> rebounds;
};

//- Whether any of these has rolling friction or adhesion
bool rollOrAdhere(const std::vector<Coefficients<double>>& laws);

struct Elasticity
{
    double youngsModulus = 0;
    double poissonsRatio = 0;
};

//- Capecelatro Eqs. 2.61 and 2.70: every collision lasts collisionTime
Coefficients<double> linearFromTime(
    double collisionTime, double restitution, double friction, double ktRatio);

Coefficients<double> linearFromStiffness(
    double stiffness, double restitution, double friction, double ktRatio);

//- Boyalakuntla section 2.2.3
Coefficients<double> hertz(
    const Elasticity& a, const Elasticity& b, double tsujiAlpha,
    double friction);

//- The Hertz damping that gives this restitution at every speed
double tsujiAlpha(double restitution);

}

#endif
