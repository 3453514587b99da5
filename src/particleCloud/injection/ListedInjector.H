// SPDX-License-Identifier: GPL-3.0-or-later
// An injector whose positions the user has listed. They may overlap.

#ifndef ListedInjector_H
#define ListedInjector_H

#include "Injector.H"

#include <functional>

namespace Foam
{

class ListedInjector : public Injector
{
public:
    //- Takes a particle, and the row where its source holds it
    using Visitor = std::function<void(const NewParticle&, label)>;

    //- Count and leave out particles outside the mesh or inside a solid wall,
    //  instead of refusing
    bool skipOutside = false;

    void inject(InjectionTarget& cloud) const override;

    //- Visit all particles in id order, the same on every rank and every call
    virtual void forEach(const Visitor& visit) const = 0;

    //- The file and row, for a message
    virtual string describe(label row) const = 0;
};

}

#endif
