// SPDX-License-Identifier: GPL-3.0-or-later

#include "DistributorPlate.H"
#include "dictionaryChecks.H"
#include "foamCompat.H"
#include "polyMesh.H"
#include "SubField.H"
#include "triPointRef.H"

namespace Foam
{
namespace
{

//- Splits the triangle until the jet is smooth over each piece, so that the
//  flow does not depend on how the faces lie
scalar jetFlow(
    const point& a, const point& b, const point& c, const point& hole,
    const scalar diameter)
{
    const point centre = (a + b + c) / 3;
    const scalar size =
        max(mag(a - centre), max(mag(b - centre), mag(c - centre)));
    if (mag(centre - hole) > size + 3 * diameter)
    {
        return 0;
    }
    const point ab = (a + b) / 2;
    const point bc = (b + c) / 2;
    const point ca = (c + a) / 2;
    if (size > diameter / 3)
    {
        return jetFlow(a, ab, ca, hole, diameter)
               + jetFlow(ab, b, bc, hole, diameter)
               + jetFlow(ca, bc, c, hole, diameter)
               + jetFlow(ab, bc, ca, hole, diameter);
    }
    scalar sum = 0;
    for (const point& middle : {ab, bc, ca})
    {
        sum += exp(-2 * magSqr(middle - hole) / sqr(diameter));
    }
    return triPointRef(a, b, c).mag() * sum / 3;
}

}
}

Foam::DistributorPlate::DistributorPlate(const dictionary& dict)
    : jetDiameter_(readNumber(dict, "jetDiameter", above(0), 0)),
      pitch_(readNumber(dict, "pitch", atLeast(jetDiameter_), 0)),
      origin_(describeEntry(dict, pitch_ > 0 ? "pitch" : "holes"))
{
    refuseUnknownKeys(
        dict,
        withFunctionKeys(
            {"type", "jetDiameter", "pitch", "holes", "value", "patchType"},
            dict, "superficialVelocity"));
    if (jetDiameter_ == 0)
    {
        refuseInapplicable(dict, {"pitch", "holes"}, "a jetDiameter");
    }
    else if (dict.found("holes") == dict.found("pitch"))
    {
        refuseEntry(
            dict, "holes",
            "Give either the holes' centres or the pitch of a square grid, and "
            "not both.");
    }
    if (dict.found("holes"))
    {
        // The list is text in a binary file too.
        ITstream& list = dict.lookup("holes");
        list.format(IOstream::ASCII);
        list >> holes_;
    }
}

void Foam::DistributorPlate::write(Ostream& os) const
{
    if (jetDiameter_ == 0)
    {
        return;
    }
    os.writeEntry("jetDiameter", jetDiameter_);
    if (pitch_ > 0)
    {
        os.writeEntry("pitch", pitch_);
        return;
    }

    // Utilities without this library can copy only plain text.
    const auto format = os.format(IOstream::ASCII);
    os.writeEntry("holes", holes_);
    os.format(format);
}

Foam::List<Foam::point>
Foam::DistributorPlate::gridPoints(const polyPatch& patch) const
{
    const vector normal = normalised(gSum(vectorField(patch.faceAreas())));
    const vector axis =
        mag(normal.x()) < 0.9 ? vector(1, 0, 0) : vector(0, 1, 0);
    const vector first = normalised(axis - (axis & normal) * normal);
    const tensor toPlate(first, normal ^ first, normal);
    const boundBox bounds(pointField(toPlate & patch.localPoints()), true);

    const auto countAlong = [&](const direction along)
    {
        return static_cast<label>(
            max(std::round(bounds.span()[along] / pitch_), 1.0));
    };
    List<point> points;
    for (label i = 0; i < countAlong(0); ++i)
    {
        for (label j = 0; j < countAlong(1); ++j)
        {
            const vector offset(
                2 * i + 1 - countAlong(0), 2 * j + 1 - countAlong(1), 0);
            points.append((bounds.centre() + pitch_ / 2 * offset) & toPlate);
        }
    }
    return points;
}

Foam::List<Foam::point>
Foam::DistributorPlate::holesOn(const polyPatch& patch) const
{
    const List<point> candidates = pitch_ > 0 ? gridPoints(patch) : holes_;
    scalarList distances(candidates.size(), GREAT);
    for (const face& corners : patch)
    {
        const boundBox bounds(patch.points(), corners, false);
        forAll(candidates, k)
        {
            if (bounds.overlaps(candidates[k], sqr(jetDiameter_)))
            {
                distances[k] =
                    min(distances[k],
                        corners.nearestPoint(candidates[k], patch.points())
                            .distance());
            }
        }
    }
    combineOnAllRanks(distances, minEqOp<scalar>());

    List<point> holes;
    forAll(candidates, k)
    {
        if (distances[k] < 0.05 * jetDiameter_)
        {
            holes.append(candidates[k]);
        }
        else if (pitch_ == 0)
        {
            FatalErrorInFunction << origin_.c_str() << " The hole "
                                 << candidates[k]
                                 << " is not on the patch. Move or remove it."
                                 << exit(FatalError);
        }
    }
    if (holes.empty())
    {
        FatalErrorInFunction << origin_.c_str()
                             << " No hole lies on the patch. List some, or "
                                "give a flat patch a smaller pitch."
                             << exit(FatalError);
    }
    return holes;
}

Foam::scalarField Foam::DistributorPlate::profile(const polyPatch& patch) const
{
    if (jetDiameter_ == 0)
    {
        return {patch.size(), 1.0};
    }
    const List<point> holes = holesOn(patch);
    Info << "Distributor " << patch.name() << " has " << holes.size()
         << " holes" << nl;

    const pointField& points = patch.points();
    const scalarField areas(mag(patch.faceAreas()));
    scalarField flows(patch.size(), Zero);
    forAll(patch, index)
    {
        const face& corners = patch[index];
        const boundBox bounds(points, corners, false);
        for (const point& hole : holes)
        {
            if (!bounds.overlaps(hole, sqr(3 * jetDiameter_)))
            {
                continue;
            }
            forAll(corners, k)
            {
                flows[index] += jetFlow(
                    patch.faceCentres()[index], points[corners[k]],
                    points[corners.nextLabel(k)], hole, jetDiameter_);
            }
        }
    }
    flows *= gSum(areas) / gSum(flows);
    flows /= areas;
    return flows;
}
