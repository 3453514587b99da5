// SPDX-License-Identifier: GPL-3.0-or-later
// Shares a sphere's load among wall contacts that lie close together, so that
// a round wall is as stiff with any number of facets.
//
// A load dents the sphere around its contact, and so relieves the contacts
// nearby. The loads are those whose dents just make room for every wall. They
// derive from an energy, and vary continuously as contacts come and go.

#ifndef dem_ContactShares_H
#define dem_ContactShares_H

#include "WallShape.H"

#include <vector>

namespace dem
{

class ContactShares
{
public:
    void clear() { contacts_.clear(); }

    void add(const Vec3& normal, const double overlap)
    {
        contacts_.push_back({normal, overlap, 0});
    }

    void solve();

    //- All of that, for a sphere that walls act on within this reach
    void solve(const std::vector<WallPoint>& points, double reach);

    //- Of the force that the contact would have alone, from zero to one
    double operator[](const std::size_t index) const
    {
        const Contact& contact = contacts_[index];
        return contact.load > 0 ? smaller(contact.load / contact.overlap, 1.0)
                                : 0;
    }

private:
    struct Contact
    {
        Vec3 normal;
        double overlap;

        //- The overlap that would give its force, were it alone
        double load;
    };

    //- The idle contact that the dents leave deepest, or -1
    int deepestIdle(double leastOverlap) const;

    //- Set trial_ to the loads that would just clear the loaded contacts
    void clearLoaded();

    //- Go towards those, until a load vanishes. Returns whether none did.
    bool approachTrial();

    std::vector<Contact> contacts_;
    std::vector<int> loaded_;
    std::vector<double> trial_;
    std::vector<double> factors_;
};

}

#endif
