// SPDX-License-Identifier: GPL-3.0-or-later

#include "ProfileBins.H"
#include "CloudFunction.H"
#include "polyMesh.H"

Foam::ProfileBins::ProfileBins(const polyMesh& mesh, const dictionary& dict)
    : radial_(readOneKeyOf(dict, {"normal", "axis"}) == "axis"),
      direction_(readDirection(dict, radial_ ? "axis" : "normal")),
      origin_(readVector(
          dict, "origin", radial_ ? mesh.bounds().centre() : point::zero)),
      layers_(group(mesh, dict))
{
}

Foam::CellLayers
Foam::ProfileBins::group(const polyMesh& mesh, const dictionary& dict) const
{
    if (!radial_ && !dict.found("bins"))
    {
        if (const auto own = CellLayers::ofMesh(mesh, direction_))
        {
            return *own;
        }
    }
    const label count = readCount(dict, "bins", 10000, 20);
    const auto levelsOf = [this](const pointField& places)
    {
        scalarField levels(places.size());
        forAll(places, i)
        {
            levels[i] = level(places[i]);
        }
        return levels;
    };
    const scalarField corners(levelsOf(mesh.points()));
    return {
        levelsOf(mesh.cellCentres()), radial_ ? 0 : gMin(corners),
        gMax(corners), count};
}

Foam::vector Foam::ProfileBins::across(const point& place) const
{
    const vector arm = place - origin_;
    return arm - (arm & direction_) * direction_;
}

Foam::scalar Foam::ProfileBins::level(const point& place) const
{
    return radial_ ? mag(across(place)) : (place - origin_) & direction_;
}

Foam::tensor Foam::ProfileBins::frame(const point& place) const
{
    if (!radial_)
    {
        return tensor::I;
    }
    const vector outward = normalised(across(place));
    return {outward, direction_ ^ outward, direction_};
}
