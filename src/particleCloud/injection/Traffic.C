// SPDX-License-Identifier: GPL-3.0-or-later

#include "Traffic.H"

Foam::Traffic::Traffic(
    const dem::Box& zone, const double size,
    const std::vector<dem::Vec3>& periods, const double longestAge)
    : longestAge_(longestAge), hulls_(zone, size, periods)
{
}

void Foam::Traffic::add(const Flight& flight)
{
    const double half = longestAge_ / 2;
    const double fastest =
        length(flight.velocity) + longestAge_ * length(flight.acceleration);
    if (hulls_.addTagged(
            {flight.centreBefore(half), flight.sphere.radius + half * fastest},
            flights_.size()))
    {
        flights_.push_back(flight);
    }
}

bool Foam::Traffic::blocks(const dem::Sphere& sphere, const double age) const
{
    return hulls_.overlapsOneThat(
        sphere,
        [&](const std::size_t index, const dem::Vec3& hullCentre)
        {
            const Flight& flight = flights_[index];
            const dem::Vec3 shift =
                hullCentre - flight.centreBefore(longestAge_ / 2);
            return length(flight.centreBefore(age) + shift - sphere.centre)
                   < (1 - 1e-9) * (flight.sphere.radius + sphere.radius);
        });
}
