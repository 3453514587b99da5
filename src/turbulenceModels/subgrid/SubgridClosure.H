// SPDX-License-Identifier: GPL-3.0-or-later
// What our LES models compute, apart from the solver's turbulence classes.

#ifndef SubgridClosure_H
#define SubgridClosure_H

#include "surfaceFieldsFwd.H"
#include "volFields.H"

namespace Foam
{

struct ResolvedFlow
{
    const volVectorField& U;
    const surfaceScalarField& phi;
    const volScalarField& delta;
};

class SubgridClosure
{
public:
    explicit SubgridClosure(const ResolvedFlow& flow) : flow_(flow) {}

    virtual ~SubgridClosure() = default;

    virtual scalarField viscosity() = 0;

    //- What the model's force has beyond that of its viscosity, or nothing
    virtual vectorField extraForce(const volScalarField&) const { return {}; }

protected:
    const fvMesh& mesh() const { return flow_.U.mesh(); }

    //- For each cell, the sum of edge times edge, over the square of the edges'
    //  geometric mean
    symmTensorField edgeSquares() const;

    ResolvedFlow flow_;
};

//- Of a cube, or on a planar mesh a square, as large as the cell
tmp<scalarField> cellWidths(const polyMesh& mesh);

//- Vreman's beta: the sum over directions of the edge squared times du_i du_j
inline symmTensor gradientModel(const symmTensor& edges, const tensor& gradient)
{
    return symm(gradient.T() & edges & gradient);
}

inline scalar strainRate(const symmTensor& strain)
{
    return sqrt(2 * magSqr(strain));
}

}

#endif
