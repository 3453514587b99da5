// SPDX-License-Identifier: GPL-3.0-or-later
// Gravity at faces, discretised just as the pressure gradient is. A fluid at
// rest then stays at rest on any mesh.

#ifndef FaceGravity_H
#define FaceGravity_H

#include "PressureGradient.H"
#include "periodicDirections.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{

//- If a pressure can balance only this part of gravity
void warnOfFreeFall(const vector& g, const vector& balanced);

class FaceGravity
{
public:
    //- Warns of gravity along a period, unless a forcing holds the flow
    FaceGravity(
        const volScalarField& p, const vector& g, const symmTensor& periodic,
        bool isForced, const PressureGradient& gradient);

    //- The same, with the periods of the mesh. Collective.
    FaceGravity(
        const volScalarField& p, const vector& g, const bool isForced,
        const PressureGradient& gradient)
        : FaceGravity(p, g, periodicDirections(p.mesh()), isForced, gradient)
    {
    }

    const vector& value() const { return g_; }

    const surfaceScalarField& flux() const { return flux_; }

    //- Make p hydrostatic, at the mean level of its fixed boundary values
    void guessPressure(volScalarField& p) const;

    //- Whether the pressure's gradient at this patch can answer a force
    static bool bearsForce(const fvPatchScalarField& pressure);

private:
    vector g_;

    //- The part of g that a pressure can balance: none along a period
    vector balanced_;

    surfaceScalarField flux_;
};

}

#endif
