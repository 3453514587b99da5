// SPDX-License-Identifier: GPL-3.0-or-later
// What both resolved flows do alike, at their start and for their output.

#ifndef resolvedFlow_H
#define resolvedFlow_H

#include "CarrierFields.H"
#include "RectilinearMesh.H"
#include "ResolvedCloud.H"

namespace Foam
{

//- Null without one, and then warns of gravity along a period
std::unique_ptr<fv::massFlowForcing>
startForcing(const CarrierFields& fields, const ResolvedCloud& particles);

//- The longest side in the mesh's plane, of the cell that holds a particle
scalar cellSizeAt(const RectilinearMesh& grid, const dem::Identity& particle);

void warnOfCoarseCells(
    const RectilinearMesh& grid, const ResolvedCloud& particles);

//- From its cells' values. It is one at patches.
void setFluidFraction(volScalarField& alpha, const scalarField& fractions);

//- From the pressure without its hydrostatic part, in the cells
void setPressure(
    volScalarField& p, const scalarField& excess, const vector& heldGravity);

}

#endif
