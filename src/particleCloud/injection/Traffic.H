// SPDX-License-Identifier: GPL-3.0-or-later
// Spheres near an inlet, followed back along their flight. Whether a particle
// had room when it entered then does not depend on when that is asked.

#ifndef Traffic_H
#define Traffic_H

#include "SphereSet.H"

namespace Foam
{

class Traffic
{
public:
    struct Flight
    {
        //- As it is now
        dem::Sphere sphere;

        dem::Vec3 velocity;
        dem::Vec3 acceleration;

        dem::Vec3 centreBefore(const double time) const
        {
            return sphere.centre
                   - time * (velocity - (time / 2) * acceleration);
        }
    };

    //- Questions will be about the zone, and up to longestAge ago. A typical
    //  sphere reaches about as far as `size` in that time.
    Traffic(
        const dem::Box& zone, double size,
        const std::vector<dem::Vec3>& periods, double longestAge);

    void add(const Flight& flight);

    //- Whether a sphere here would have overlapped any, this long ago
    bool blocks(const dem::Sphere& sphere, double age) const;

private:
    double longestAge_;
    std::vector<Flight> flights_;

    //- For each flight, a ball that holds all of it
    dem::SphereSet hulls_;
};

}

#endif
