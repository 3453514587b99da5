// SPDX-License-Identifier: GPL-3.0-or-later

#include "findRegions.H"
#include "cellCovariance.H"
#include "coupledPatches.H"
#include "foamCompat.H"
#include "globalIndex.H"
#include "polyMesh.H"
#include "syncTools.H"

#include <map>

namespace Foam
{
namespace
{

// A piece is a region's part on one rank and one side of the periodic faces.

void absorb(Region& whole, const Region& part, const vector& shift)
{
    const scalar share = part.volume / (whole.volume + part.volume);
    const vector apart = part.centroid + shift - whole.centroid;
    whole.covariance = (1 - share) * (whole.covariance + share * sqr(apart))
                       + share * part.covariance;
    whole.centroid += share * apart;
    whole.volume += part.volume;
    whole.amount += part.amount;
    whole.weightedCentre +=
        part.amount / (whole.amount + VSMALL)
        * (part.weightedCentre + shift - whole.weightedCentre);
    whole.open = whole.open || part.open;
}

std::vector<Region> fillPieces(
    const polyMesh& mesh, const boolList& inside, const scalarField& weights,
    const boolList& open, labelList& pieceOfCell)
{
    std::vector<Region> pieces;
    DynamicList<label> front;
    const auto reach = [&](const label cell)
    {
        if (inside[cell] && pieceOfCell[cell] < 0)
        {
            pieceOfCell[cell] = static_cast<label>(pieces.size());
            front.append(cell);
        }
    };
    forAll(inside, seed)
    {
        Region piece;
        for (reach(seed); !front.empty();)
        {
            const label cell = front.remove();
            const scalar volume = mesh.cellVolumes()[cell];
            const point& centre = mesh.cellCentres()[cell];
            absorb(
                piece,
                {volume, volume * weights[cell], centre, centre,
                 cellCovariance(mesh, cell), open[cell]},
                Zero);
            for (const label next : mesh.cellCells()[cell])
            {
                reach(next);
            }
        }
        if (piece.volume > 0)
        {
            pieces.push_back(piece);
        }
    }
    return pieces;
}

template<class Plain>
std::vector<Plain> fromAllRanksInTurn(const std::vector<Plain>& mine)
{
    List<char> bytes(max(static_cast<label>(mine.size() * sizeof(Plain)), 0));
    std::copy_n(
        reinterpret_cast<const char*>(mine.data()), bytes.size(),
        bytes.begin());
    std::vector<Plain> all;
    for (const List<char>& theirs : fromAllRanks(bytes))
    {
        const std::size_t known = all.size();
        all.resize(known + theirs.size() / sizeof(Plain));
        std::copy(
            theirs.begin(), theirs.end(),
            reinterpret_cast<char*>(all.data() + known));
    }
    return all;
}

struct Link
{
    label from;
    label to;

    //- Brings the second piece beside the first
    vector shift;
};

std::vector<Link> findLinks(
    const polyMesh& mesh, const labelList& pieceOfCell, const scalar tolerance)
{
    labelList beyond;
    syncTools::swapBoundaryCellList(mesh, pieceOfCell, beyond);
    const vectorField patchShifts(periodicShifts(mesh));

    std::map<std::pair<label, label>, DynamicList<vector>> known;
    std::vector<Link> links;
    forAll(beyond, k)
    {
        const label face = mesh.nInternalFaces() + k;
        const Link link{
            pieceOfCell[mesh.faceOwner()[face]], beyond[k],
            patchShifts[mesh.boundaryMesh().patchID()[k]]};
        if (link.from < 0 || link.to < 0)
        {
            continue;
        }
        DynamicList<vector>& shifts = known[{link.from, link.to}];
        if (std::none_of(
                shifts.begin(), shifts.end(),
                [&](const vector& shift)
                { return mag(shift - link.shift) < tolerance; }))
        {
            shifts.append(link.shift);
            links.push_back(link);
        }
    }
    return links;
}

}
}

Foam::Regions Foam::findRegions(
    const polyMesh& mesh, const boolList& inside, const scalarField& weights,
    const boolList& open)
{
    Regions regions{{}, labelList(mesh.nCells(), -1)};
    const std::vector<Region> own =
        fillPieces(mesh, inside, weights, open, regions.ofCell);
    const globalIndex numbering(static_cast<label>(own.size()));
    for (label& piece : regions.ofCell)
    {
        piece = piece < 0 ? -1 : numbering.toGlobal(piece);
    }
    const scalar tolerance = 1e-5 * mag(mesh.bounds().span());
    const std::vector<Region> pieces = fromAllRanksInTurn(own);
    std::vector<std::vector<Link>> links(pieces.size());
    for (const Link& link :
         fromAllRanksInTurn(findLinks(mesh, regions.ofCell, tolerance)))
    {
        links[link.from].push_back(link);
    }

    std::vector<label> regionOfPiece(pieces.size(), -1);
    std::vector<vector> shifts(pieces.size(), Zero);
    for (label seed = 0; seed < numbering.size(); ++seed)
    {
        if (regionOfPiece[seed] >= 0)
        {
            continue;
        }
        regionOfPiece[seed] = static_cast<label>(regions.all.size());
        Region& region = regions.all.emplace_back();
        for (std::vector<label> front{seed}; !front.empty();)
        {
            const label piece = front.back();
            front.pop_back();
            absorb(region, pieces[piece], shifts[piece]);
            for (const Link& link : links[piece])
            {
                const vector shift = shifts[piece] + link.shift;
                if (regionOfPiece[link.to] < 0)
                {
                    regionOfPiece[link.to] = regionOfPiece[seed];
                    shifts[link.to] = shift;
                    front.push_back(link.to);
                }
                region.endless =
                    region.endless || mag(shift - shifts[link.to]) > tolerance;
            }
        }
    }
    for (label& index : regions.ofCell)
    {
        index = index < 0 ? -1 : regionOfPiece[index];
    }
    return regions;
}
