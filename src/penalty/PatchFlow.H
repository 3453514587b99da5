// SPDX-License-Identifier: GPL-3.0-or-later
// What the patches of U and p ask of the staggered velocities.

#ifndef PatchFlow_H
#define PatchFlow_H

#include "CarrierFields.H"
#include "StaggeredGrid.H"

namespace Foam
{

class PatchFlow
{
public:
    //- Refuses a patch whose flow neither U nor p decides
    PatchFlow(
        CarrierFields& fields, const StaggeredGrid& grid,
        const vector& heldGravity);

    struct Face
    {
        //- Whether the pressure is given, and not the flow through it
        bool open = false;

        //- Without its hydrostatic part
        scalar pressure = 0;

        // Each component of U is its share of the cell's, plus its offset.
        vector share = Zero;
        vector offset = Zero;
    };

    //- Of a link that does not join cells
    const Face& at(const label link) const { return faces_[link - firstLink_]; }

    //- Whether no rank has an open face
    bool closed() const { return closed_; }

    //- Over the open faces, or zero
    scalar meanPressure() const;

    //- To the present time
    void update();

private:
    CarrierFields& fields_;
    const StaggeredGrid& grid_;
    vector heldGravity_;
    label firstLink_;
    std::vector<Face> faces_;
    bool closed_ = true;
};

}

#endif
