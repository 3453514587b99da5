// SPDX-License-Identifier: GPL-3.0-or-later

#include "CellLayers.H"
#include "distinctLevels.H"
#include "foamCompat.H"
#include "polyMesh.H"
#include "vector2D.H"

#include <algorithm>

Foam::CellLayers::CellLayers(
    const scalarField& levels, const scalar lowest, const scalar highest,
    const label count)
    : size_(count), layers_(levels.size())
{
    forAll(levels, cell)
    {
        const scalar share = (levels[cell] - lowest) / (highest - lowest);
        layers_[cell] =
            std::clamp<label>(static_cast<label>(share * count), 0, count - 1);
    }
}

std::optional<Foam::CellLayers>
Foam::CellLayers::ofMesh(const polyMesh& mesh, const vector& normal)
{
    const scalarField levels(mesh.cellCentres() & normal);
    const scalar tolerance = 1e-7 * mesh.bounds().mag();

    // This also keeps an unstructured mesh from being sent to every rank.
    constexpr label mostLayers = 4096;
    const scalarList own = distinctLevels(levels, tolerance);
    if (returnReduce(own.size(), maxOp<label>()) > mostLayers)
    {
        return std::nullopt;
    }
    scalarList all;
    for (const scalarList& ofRank : fromAllRanks(own))
    {
        all.append(ofRank);
    }
    all = distinctLevels(all, tolerance);

    CellLayers found;
    found.size_ = all.size();
    found.layers_.setSize(levels.size());
    bool flat = true;
    forAll(levels, cell)
    {
        found.layers_[cell] =
            std::upper_bound(all.begin(), all.end(), levels[cell]) - all.begin()
            - 1;

        // Only in a layered mesh does no cell reach another layer's middle.
        const label above = found.layers_[cell] + 1;
        for (const label face : mesh.cells()[cell])
        {
            flat = flat
                   && (above == all.size()
                       || (mesh.faceCentres()[face] & normal) < all[above]);
        }
    }
    if (!returnReduce(flat, andOp<bool>()))
    {
        return std::nullopt;
    }
    return found;
}

void Foam::CellLayers::average(
    const scalarField& weights, scalarField& values) const
{
    List<vector2D> sums(size_, Zero);
    forAll(values, cell)
    {
        sums[layers_[cell]] += weights[cell] * vector2D(values[cell], 1);
    }
    combineOnAllRanks(sums, plusEqOp<vector2D>());
    forAll(values, cell)
    {
        values[cell] = sums[layers_[cell]].x() / sums[layers_[cell]].y();
    }
}
