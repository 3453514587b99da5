// SPDX-License-Identifier: GPL-3.0-or-later
// How long and how deep a soft contact is, by the theory of its spring.

#ifndef dem_ContactScales_H
#define dem_ContactScales_H

#include "ContactSettings.H"

#include <cmath>

namespace dem
{

class ContactScales
{
public:
    //- With the pair's effective mass and radius
    ContactScales(
        const NormalLaw normal, const Coefficients<double>& law,
        const double mass, const double radius)
        : isHertz_(normal == NormalLaw::Hertz), mass_(mass),
          kPerMass_(
              isHertz_ ? law.stiffness * std::sqrt(radius) / mass
              : normal == NormalLaw::linearFromTime ? law.stiffness
                                                    : law.stiffness / mass),
          radians_(
              isHertz_ ? 3.2906
                       : M_PI / std::sqrt(1 - law.damping * law.damping / 4))
    {
    }

    double overlapUnder(const double force) const
    {
        return std::pow(force / (mass_ * kPerMass_), isHertz_ ? 2.0 / 3 : 1);
    }

    //- Without damping. For Hertz contact, m v^2/2 = (2/5) k overlap^(5/2).
    double overlapAtImpact(const double speed) const
    {
        return isHertz_ ? std::pow(1.25 * speed * speed / kPerMass_, 0.4)
                        : speed / std::sqrt(kPerMass_);
    }

    //- sqrt(kn/m), at the deepest overlap
    double frequency(const double speed) const
    {
        return std::sqrt(
            isHertz_ ? kPerMass_ * std::sqrt(overlapAtImpact(speed))
                     : kPerMass_);
    }

    //- A collision's duration times that frequency
    double radians() const { return radians_; }

    double duration(const double speed) const
    {
        return radians_ / frequency(speed);
    }

private:
    bool isHertz_;
    double mass_;
    double kPerMass_;
    double radians_;
};

}

#endif
