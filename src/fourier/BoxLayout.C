// SPDX-License-Identifier: GPL-3.0-or-later
#include "BoxLayout.H"
#include "RectilinearMesh.H"
#include "distinctLevels.H"
#include "foamCompat.H"

namespace Foam
{
namespace
{

std::vector<scalar> planesOfAllRanks(const std::vector<scalar>& own)
{
    scalar finest = GREAT;
    scalarList listed(static_cast<label>(own.size()));
    forAll(listed, index)
    {
        listed[index] = own[index];
        finest = index > 0 ? min(finest, own[index] - own[index - 1]) : finest;
    }
    reduce(finest, minOp<scalar>());
    std::vector<scalar> all;
    for (const scalarList& some : fromAllRanks(listed))
    {
        all.insert(all.end(), some.begin(), some.end());
    }
    return distinctLevels(std::move(all), 1e-3 * finest);
}

void findEnds(
    const volScalarField& field, const RectilinearMesh& grid,
    std::array<BoxLayout::Axis, 3>& axes)
{
    // For each side of the box: its fixed area, and its area in all
    List<vector2D> areas(6, Zero);
    for (const fvPatchScalarField& side : field.boundaryField())
    {
        forAll(side, face)
        {
            const RectilinearMesh::Link& link =
                grid.links()[grid.firstLinkOf(side.patch().index()) + face];
            if (!link.joinsCells)
            {
                areas[2 * link.axis + (link.sign > 0 ? 1 : 0)] +=
                    link.area * vector2D(side.fixesValue() ? 1 : 0, 1);
            }
        }
    }
    combineOnAllRanks(areas, plusEqOp<vector2D>());
    for (int axis = 0; axis < 3; ++axis)
    {
        const vector2D& low = areas[2 * axis];
        const vector2D& high = areas[2 * axis + 1];
        axes[axis].periodic = low.y() + high.y() == 0;

        // A single cell has no inner face to tell its ends' conductance.
        if (axes[axis].size() > 1)
        {
            axes[axis].fixed = {2 * low.x() > low.y(), 2 * high.x() > high.y()};
        }
    }
}

[[noreturn]] void refuse(const char* fault)
{
    FatalErrorInFunction
        << "The preconditioner FFT in system/fvSolution needs a full box of "
           "cells, graded along one axis at most, but constant/polyMesh "
        << fault << '.' << nl
        << "Choose the solver GAMG, or the preconditioner DIC."
        << exit(FatalError);
    std::abort();
}

}
}

bool Foam::BoxLayout::Axis::uniform() const
{
    for (label index = 1; index < size(); ++index)
    {
        if (mag(width(index) / width(0) - 1) > 1e-2)
        {
            return false;
        }
    }
    return true;
}

Foam::BoxLayout::BoxLayout(const volScalarField& field)
    : layers(field.size()), placesInLayer(field.size())
{
    const RectilinearMesh grid(field.mesh());
    for (int axis = 0; axis < 3; ++axis)
    {
        axes[axis].direction = axis;
        axes[axis].planes = planesOfAllRanks(grid.planes(axis));
    }
    findEnds(field, grid, axes);

    // Coefficients may vary from layer to layer, as they do up a bed.
    const auto claim = [](const Axis& axis)
    {
        return std::make_tuple(
            !axis.uniform(), axis.size() > 1, !axis.periodic, axis.size());
    };
    std::stable_sort(
        axes.begin(), axes.end(),
        [&](const Axis& a, const Axis& b) { return claim(a) < claim(b); });
    if (!axes[1].uniform())
    {
        refuse("is graded along more");
    }
    if (returnReduce(scalar(field.size()), sumOp<scalar>())
        != scalar(layerSize()) * nLayers())
    {
        refuse("leaves a part of its bounds empty");
    }

    forAll(layers, cell)
    {
        const auto place = [&](const Axis& axis)
        {
            const scalar centre =
                field.mesh().cellCentres()[cell][axis.direction];
            return static_cast<label>(
                       std::upper_bound(
                           axis.planes.begin(), axis.planes.end(), centre)
                       - axis.planes.begin())
                   - 1;
        };
        layers[cell] = place(axes[2]);
        placesInLayer[cell] = place(axes[0]) * axes[1].size() + place(axes[1]);
    }
    groups.setSize(grid.nLinks());

    forAll(groups, index)
    {
        const RectilinearMesh::Link& link = grid.links()[index];
        const int axis = link.axis == axes[0].direction   ? 0
                         : link.axis == axes[1].direction ? 1
                                                          : 2;
        const label below = axis == 2 && link.sign < 0 ? 1 : 0;
        groups[index] =
            3 * ((layers[link.owner] - below + nLayers()) % nLayers()) + axis;
    }
}
