// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps each stack of cells along gravity on one rank, so that a bed's shares
// stay even as it expands.
//
//     constraints { bed { type uprightColumns; } }

#include "addToRunTimeSelectionTable.H"
#include "decompositionConstraint.H"
#include "dictionaryChecks.H"
#include "polyMesh.H"
#include "readGravity.H"

namespace Foam
{

class UprightColumns : public decompositionConstraint
{
public:
    TypeName("uprightColumns");

    explicit UprightColumns(const dictionary& dict)
        : decompositionConstraint(dict)
    {
        refuseUnknownKeys(dict, {"type", "enabled"});
    }

    void
    add(const polyMesh& mesh, boolList& mayCut, PtrList<labelList>&, labelList&,
        List<labelPair>&) const override
    {
        const vector down = readGravity(mesh.time());
        if (mag(down) == 0)
        {
            FatalErrorInFunction << "Upright cuts need gravity, but the value "
                                    "in constant/g is zero."
                                 << nl << "Decompose without them."
                                 << exit(FatalError);
        }

        // Each cell joins one above and one below at most. Otherwise, a mesh of
        // tetrahedra would become a single column.
        const labelList bottoms(facesTowards(mesh, down));
        const labelList tops(facesTowards(mesh, -down));
        mayCut.resize(mesh.nFaces(), true);
        for (label face = 0; face < mesh.nInternalFaces(); ++face)
        {
            const label a = mesh.faceOwner()[face];
            const label b = mesh.faceNeighbour()[face];
            if ((tops[a] == face && bottoms[b] == face)
                || (tops[b] == face && bottoms[a] == face))
            {
                mayCut[face] = false;
            }
        }
    }

private:
    //- Each cell's face that points most nearly that way
    static labelList facesTowards(const polyMesh& mesh, const vector& direction)
    {
        labelList found(mesh.nCells());
        forAll(found, cell)
        {
            scalar best = -VGREAT;
            for (const label face : mesh.cells()[cell])
            {
                const scalar sign = mesh.faceOwner()[face] == cell ? 1 : -1;
                const vector& area = mesh.faceAreas()[face];
                const scalar along =
                    sign * (area & direction) / (mag(area) + VSMALL);
                if (along > best)
                {
                    best = along;
                    found[cell] = face;
                }
            }
        }
        return found;
    }
};

defineTypeNameAndDebug(UprightColumns, 0);
addToRunTimeSelectionTable(decompositionConstraint, UprightColumns, dictionary);

}
