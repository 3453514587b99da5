// SPDX-License-Identifier: GPL-3.0-or-later

#include "findStrays.H"

#include "faceTriangles.H"
#include "polyMesh.H"

namespace Foam
{
namespace
{

//- What one rank knows of a stray. The nearest claim wins.
struct Claim
{
    FaceCrossing way{PatchRole::wall, -1, -1, -1, {}};
    double distance = GREAT;
};

//- No particle goes further than the reach between two searches for its cell.
void claimByEscape(
    const polyMesh& mesh, const FaceCrossings& crossings, const point& position,
    const scalar reach, Claim& claim)
{
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (patch.empty() || crossings[patch.start()].role != PatchRole::escape)
        {
            continue;
        }
        for (label f = patch.start(); f < patch.start() + patch.size(); ++f)
        {
            const face& corners = mesh.faces()[f];
            if (!boundsOf(corners, mesh.points())
                     .grown(reach)
                     .contains(toDem(position)))
            {
                continue;
            }
            const vector normal = normalised(mesh.faceAreas()[f]);
            const scalar height = normal & (position - mesh.faceCentres()[f]);
            const scalar distance =
                corners.nearestPoint(position, mesh.points()).distance();
            if (height > -warpOf(mesh, f)
                && distance < min(reach, claim.distance))
            {
                claim = {crossings[f], distance};
            }
        }
    }
}

}
}

std::vector<Foam::FaceCrossing> Foam::findStrays(
    const polyMesh& mesh, const FaceCrossings& crossings,
    const CellLocator& locator, const Halo& halo,
    const std::vector<dem::Vec4>& spheres)
{
    const auto claimOn = [&](const dem::Vec4& sphere)
    {
        const dem::Vec3 position = dem::xyz(sphere);
        const scalar travel = halo.width() - 2 * sphere[3];
        Claim claim;
        for (const dem::Vec3& shift : halo.shifts())
        {
            if (const label cell = locator.find(position + shift); cell >= 0)
            {
                return Claim{
                    {PatchRole::coupled, -1, Pstream::myProcNo(), cell, shift},
                    -1};
            }
            claimByEscape(
                mesh, crossings, toFoam(position + shift), travel, claim);
        }
        return claim;
    };

    const Neighbours& neighbours = halo.neighbours();
    const Neighbours::Mail<dem::Vec4> questions(neighbours.size(), spheres);
    const std::vector<std::size_t> counts =
        neighbours.exchangeCounts(questions);
    std::vector<dem::Vec4> asked(Neighbours::total(counts));
    neighbours.exchange(questions, counts, asked.data());

    Neighbours::Mail<Claim> answers(neighbours.size());
    auto next = asked.begin();
    for (std::size_t n = 0; n < neighbours.size(); ++n)
    {
        while (answers[n].size() < counts[n])
        {
            answers[n].push_back(claimOn(*next++));
        }
    }
    std::vector<Claim> claims;
    neighbours.exchange(answers, claims);

    std::vector<FaceCrossing> ways;
    for (std::size_t stray = 0; stray < spheres.size(); ++stray)
    {
        Claim best;
        for (std::size_t k = stray; k < claims.size(); k += spheres.size())
        {
            best = claims[k].distance < best.distance ? claims[k] : best;
        }
        ways.push_back(best.way);
    }
    return ways;
}
