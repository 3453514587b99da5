// SPDX-License-Identifier: GPL-3.0-or-later
// The planes or rings over which a profile is averaged.

#ifndef ProfileBins_H
#define ProfileBins_H

#include "CellLayers.H"
#include "point.H"
#include "tensor.H"

namespace Foam
{

class dictionary;

class ProfileBins
{
public:
    //- From normal, or axis and origin, and from bins
    ProfileBins(const polyMesh& mesh, const dictionary& dict);

    label size() const { return layers_.size(); }

    label ofCell(const label cell) const { return layers_[cell]; }

    //- Along the normal, or from the axis
    scalar level(const point& place) const;

    //- Turns a vector into x, y and z, or into radial, azimuthal and axial
    tensor frame(const point& place) const;

    //- In that frame, the direction in which the level rises
    vector normal() const { return radial_ ? vector(1, 0, 0) : direction_; }

    //- One letter for each of the frame's directions
    const char* letters() const { return radial_ ? "rta" : "xyz"; }

private:
    vector across(const point& place) const;
    CellLayers group(const polyMesh& mesh, const dictionary& dict) const;

    bool radial_;
    vector direction_;
    point origin_;
    CellLayers layers_;
};

}

#endif
