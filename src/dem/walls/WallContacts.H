// SPDX-License-Identifier: GPL-3.0-or-later
// Soft contact with walls, and its tangential history.

#ifndef dem_WallContacts_H
#define dem_WallContacts_H

#include "ContactMemory.H"
#include "ContactShares.H"
#include "Walls.H"
#include "contactForce.H"

namespace dem
{

class WallContacts
{
public:
    //- Add wall forces to the loads, and their impulse over the slip time to
    //  the walls. Returns the largest stiffness over mass.
    double sweep(
        Particles& particles, Walls& walls, const ContactSettings& settings,
        const SweepStep& step, const Reach& reach);

    void
    remember(const Particles& particles, std::vector<ContactRecord>&) const;

    void forEach(const Particles& particles, const ContactVisitor& visit) const;

    void recall(const Particles& particles, const Walls&, const ContactMemory&);

private:
    //- History goes by the contact's direction and not by triangle, so that it
    //  lasts as a particle rolls from face to face
    struct alignas(32) Contact
    {
        //- Lane 3 is the distance from the centre
        Vec4 normal;

        //- Lane 3 is one if the two touch, otherwise zero
        Vec4 shear;

        Vec4 roll;
        Vec4 wallVelocity;

        int particle;
        int wall;
        int image;

        //- Of the force that it would have alone
        double share = 1;

        //- Of its dashpots
        double dampingShare = 1;

        double normalForce = 0;

        WallPoint point() const
        {
            return {xyz(normal), normal[3], wall, image};
        }
    };

    void findContacts(const Particles&, Walls&, const Reach&, const SweepStep&);

    //- Among the contacts from `first` on, which are one sphere's
    void shareLoad(std::size_t first, const Motion&, const SweepStep&);

    void inheritShear();

    void resistAtCreases(
        Particles& particles, Walls& walls, const ContactSettings& settings,
        const SweepStep& step) const;

    template<NormalLaw Normal, TangentialLaw Tangential>
    double push(Particles&, Walls&, const ContactSettings&, const SweepStep&);

    // In rising order of particles
    std::vector<Contact> current_;
    std::vector<Contact> previous_;

    ContactShares shares_;

    //- The contacts on a rounded crease, each with its turn
    std::vector<std::pair<std::size_t, Vec3>> creases_;
};

}

#endif
