// SPDX-License-Identifier: GPL-3.0-or-later
// A mesh whose cells are boxes between planes across x, y and z. Its faces are
// one flat list of links, and what lies beyond a patch is a cell of the halo.

#ifndef RectilinearMesh_H
#define RectilinearMesh_H

#include "forEachSide.H"
#include "renewCoupledPatches.H"
#include "surfaceFields.H"
#include "volFields.H"

#include <array>
#include <vector>

namespace Foam
{

class RectilinearMesh
{
public:
    //- Refuses any other mesh
    explicit RectilinearMesh(const fvMesh& mesh);

    struct Link
    {
        label owner;
        label neighbour;
        direction axis;

        //- Of the step along that axis from owner to neighbour
        signed char sign;

        //- False where the neighbour is a patch's own value
        bool joinsCells;

        scalar area;
        scalar distance;
        scalar ownerWeight;

        template<class Type>
        Type interpolate(const Field<Type>& values) const
        {
            return ownerWeight * values[owner]
                   + (1 - ownerWeight) * values[neighbour];
        }
    };

    const fvMesh& mesh() const { return mesh_; }

    //- The internal faces, and then each patch's
    const std::vector<Link>& links() const { return links_; }

    label nLinks() const { return static_cast<label>(links_.size()); }

    label nWithHalo() const
    {
        return mesh_.nCells() + nLinks() - mesh_.nInternalFaces();
    }

    label firstLinkOf(const label patch) const { return patchStarts_[patch]; }

    //- Low and high, along x, y and z. An empty side has -1.
    const std::array<label, 6>& linksOf(const label cell) const
    {
        return cellLinks_[cell];
    }

    //- Or -1 in three dimensions
    int emptyAxis() const { return emptyAxis_; }

    vector inPlane(vector v) const
    {
        if (emptyAxis_ >= 0)
        {
            v[emptyAxis_] = 0;
        }
        return v;
    }

    //- This rank's, in rising order
    const std::vector<scalar>& planes(const int axis) const
    {
        return planes_[axis];
    }

    using Place = std::array<label, 3>;

    //- The planes below a cell
    const Place& placeOf(const label cell) const { return places_[cell]; }

    vector lowCorner(label cell) const;
    vector highCorner(label cell) const;
    vector span(const label cell) const
    {
        return highCorner(cell) - lowCorner(cell);
    }

    //- Visit each cell that overlaps the box
    template<class Visit>
    void forEachCellIn(
        const vector& low, const vector& high, const Visit& visit) const;

    //- With its patches' values
    template<class Type>
    Field<Type>
    withHalo(const GeometricField<Type, fvPatchField, volMesh>& field) const;

    //- Set the halo from coupled patches, and to zero at others. Collective.
    template<class Type>
    void fillHalo(Field<Type>& values) const;

    scalarField byLink(const surfaceScalarField& field) const;

    void assign(surfaceScalarField& field, const scalarField& byLink) const;

private:
    void findPlanes();
    void findLinks();
    void sortIntoRows();
    [[noreturn]] void refuse(label cell) const;

    const fvMesh& mesh_;
    int emptyAxis_ = -1;
    std::array<std::vector<scalar>, 3> planes_;
    std::vector<Place> places_;
    std::vector<Link> links_;
    labelList patchStarts_;
    std::vector<std::array<label, 6>> cellLinks_;

    //- The cells by z, y and x, and where each row along x starts
    std::vector<label> sorted_;
    std::vector<label> rowStarts_;
};

template<class Visit>
void RectilinearMesh::forEachCellIn(
    const vector& low, const vector& high, const Visit& visit) const
{
    Place first{};
    Place end{};
    for (int axis = 0; axis < 3; ++axis)
    {
        const std::vector<scalar>& all = planes_[axis];
        first[axis] =
            static_cast<label>(
                std::upper_bound(all.begin() + 1, all.end(), low[axis])
                - all.begin())
            - 1;
        end[axis] = static_cast<label>(
            std::lower_bound(all.begin(), all.end() - 1, high[axis])
            - all.begin());
    }
    for (label z = first[2]; z < end[2]; ++z)
    {
        for (label y = first[1]; y < end[1]; ++y)
        {
            const std::size_t row = z * planes_[1].size() + y;
            const auto rowEnd = sorted_.begin() + rowStarts_[row + 1];
            auto cell = std::partition_point(
                sorted_.begin() + rowStarts_[row], rowEnd,
                [&](const label other)
                { return places_[other][0] < first[0]; });
            for (; cell != rowEnd && places_[*cell][0] < end[0]; ++cell)
            {
                visit(*cell);
            }
        }
    }
}

template<class Type>
Field<Type> RectilinearMesh::withHalo(
    const GeometricField<Type, fvPatchField, volMesh>& field) const
{
    Field<Type> values(nWithHalo());
    auto next = std::copy(field.begin(), field.end(), values.begin());
    for (const fvPatchField<Type>& side : field.boundaryField())
    {
        const tmp<Field<Type>> beyond = valuesBeyond(side);
        next = std::copy(beyond().begin(), beyond().end(), next);
    }
    return values;
}

template<class Type>
void RectilinearMesh::fillHalo(Field<Type>& values) const
{
    GeometricField<Type, fvPatchField, volMesh> field(
        IOobject(
            "halo", mesh_.time().timeName(), mesh_, IOobject::NO_READ,
            IOobject::NO_WRITE, false),
        mesh_, dimensioned<Type>(dimless, Zero));
    std::copy_n(
        values.begin(), field.size(), field.primitiveFieldRef().begin());
    renewCoupledPatches(field);
    Field<Type> filled(withHalo(field));
    values.transfer(filled);
}

}

#endif
