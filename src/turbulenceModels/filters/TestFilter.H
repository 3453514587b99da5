// SPDX-License-Identifier: GPL-3.0-or-later
// The trapezoidal rule on three points, along x, y and z in turn (Vreman et al.
// 2008, section 2.4). Each pass adds the second derivative times a quarter of
// the cell's width squared, which extends the rule to any mesh.

#ifndef TestFilter_H
#define TestFilter_H

#include "forEachSide.H"

#include <array>
#include <vector>

namespace Foam
{

class TestFilter
{
public:
    //- The width squared of a filtered field, in cells: its own 1, and 6 by the
    //  rule's second moment
    static constexpr scalar widthRatioSqr = 7;

    explicit TestFilter(const fvMesh& mesh);

    //- Keeps a linear field, at graded cells and fixed boundary values too
    template<class Type>
    void apply(GeometricField<Type, fvPatchField, volMesh>& field) const
    {
        for (const Pass& pass : passes_)
        {
            const Field<Type> gains(inflow(pass, field, true));
            field.primitiveFieldRef() += pass.reach * gains;
            field.correctBoundaryConditions();
        }
    }

    //- The adjoint, which keeps the integral and needs no boundary values
    template<class Type>
    void applyWithin(Field<Type>& values) const
    {
        GeometricField<Type, fvPatchField, volMesh> weighted(
            IOobject(
                "filtered", mesh_.time().timeName(), mesh_, IOobject::NO_READ,
                IOobject::NO_WRITE, false),
            mesh_, dimensioned<Type>(dimless, Zero));
        for (auto pass = passes_.rbegin(); pass != passes_.rend(); ++pass)
        {
            weighted.primitiveFieldRef() = pass->reach * values;
            weighted.correctBoundaryConditions();
            values += inflow(*pass, weighted, false);
        }
    }

private:
    struct Link
    {
        label owner;
        label neighbour;
        scalar conductance;
    };

    struct Pass
    {
        std::vector<Link> links;
        List<scalarField> patchConductances;

        //- A quarter of each cell's width squared
        scalarField reach;
    };

    //- The second derivative along the pass's axis
    template<class Type>
    tmp<Field<Type>> inflow(
        const Pass& pass,
        const GeometricField<Type, fvPatchField, volMesh>& field,
        bool throughBoundary) const;

    const fvMesh& mesh_;
    std::array<Pass, 3> passes_;
};

template<class Type>
tmp<Field<Type>> TestFilter::inflow(
    const Pass& pass, const GeometricField<Type, fvPatchField, volMesh>& field,
    const bool throughBoundary) const
{
    Field<Type> gains(field.size(), Zero);
    for (const auto& [owner, neighbour, conductance] : pass.links)
    {
        const Type passed = conductance * (field[neighbour] - field[owner]);
        gains[owner] += passed;
        gains[neighbour] -= passed;
    }
    for (const fvPatchField<Type>& side : field.boundaryField())
    {
        if (!side.coupled() && !throughBoundary)
        {
            continue;
        }
        const Field<Type> beyond(valuesBeyond(side));
        const labelUList& cells = side.patch().faceCells();
        const scalarField& conductances =
            pass.patchConductances[side.patch().index()];
        forAll(beyond, face)
        {
            gains[cells[face]] +=
                conductances[face] * (beyond[face] - field[cells[face]]);
        }
    }
    return gains / mesh_.V().field();
}

}

#endif
