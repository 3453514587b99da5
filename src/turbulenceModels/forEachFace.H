// SPDX-License-Identifier: GPL-3.0-or-later
// One loop over all faces, in place of a chain of temporary fields. Coupled
// patches must be translational.

#ifndef forEachFace_H
#define forEachFace_H

#include "cyclicFvPatch.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{

template<class Self>
struct FaceBase
{
    label ownerCell;
    scalar weight;

    //- What linear interpolation gives for the product of the cell fields
    template<class... Fields>
    auto mean(const Fields&... fields) const
    {
        return meanOf(
            [](const auto&... values) { return (... * values); }, fields...);
    }

    //- The same for any function of their values
    template<class Function, class... Fields>
    auto meanOf(const Function& function, const Fields&... fields) const
    {
        const auto& self = static_cast<const Self&>(*this);
        return weight * function(fields[ownerCell]...)
               + (1 - weight) * function(self.beyond(fields)...);
    }
};

struct InnerFace : FaceBase<InnerFace>
{
    static constexpr bool joinsCells = true;

    label index;
    label neighbourCell;

    template<class SurfaceField>
    auto& operator()(SurfaceField& field) const
    {
        return field[index];
    }

    template<class VolField>
    const auto& beyond(const VolField& field) const
    {
        return field[neighbourCell];
    }

    template<class Type>
    void addTo(
        UList<Type>& cells, const Type& toOwner, const Type& toNeighbour) const
    {
        cells[ownerCell] += toOwner;
        cells[neighbourCell] += toNeighbour;
    }
};

struct PatchFace : FaceBase<PatchFace>
{
    bool joinsCells;
    label patch;
    label index;

    //- Beyond a cyclic patch, and else -1
    label neighbourCell;

    template<class SurfaceField>
    const auto& operator()(const SurfaceField& field) const
    {
        return field.boundaryField()[patch][index];
    }

    template<class SurfaceField>
    auto& operator()(SurfaceField& field) const
    {
        return field.boundaryFieldRef(false)[patch][index];
    }

    template<class VolField>
    const auto& beyond(const VolField& field) const
    {
        return neighbourCell >= 0 ? field[neighbourCell]
                                  : field.boundaryField()[patch][index];
    }

    template<class Type>
    void addTo(UList<Type>& cells, const Type& toOwner, const Type&) const
    {
        cells[ownerCell] += toOwner;
    }
};

template<class Visit>
void forEachPatchFace(const fvMesh& mesh, const Visit& visit)
{
    for (const fvPatch& patch : mesh.boundary())
    {
        const labelUList& cells = patch.faceCells();
        const scalarField& weights =
            mesh.weights().boundaryField()[patch.index()];
        const auto* cyclic = dynamic_cast<const cyclicFvPatch*>(&patch);
        const labelUList* partners =
            cyclic ? &cyclic->neighbFvPatch().faceCells() : nullptr;
        const bool coupled = patch.coupled();
        const label index = patch.index();
        forAll(cells, face)
        {
            visit(PatchFace{
                {cells[face], coupled ? weights[face] : 0},
                coupled,
                index,
                face,
                partners ? (*partners)[face] : -1});
        }
    }
}

//- It does not store the old values of a field that it writes to.
template<class Visit>
void forEachFace(const fvMesh& mesh, const Visit& visit)
{
    const labelUList& owners = mesh.owner();
    const labelUList& neighbours = mesh.neighbour();
    const scalarField& weights = mesh.weights();
    forAll(neighbours, face)
    {
        visit(InnerFace{{owners[face], weights[face]}, face, neighbours[face]});
    }
    forEachPatchFace(mesh, visit);
}

}

#endif
