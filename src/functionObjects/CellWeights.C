// SPDX-License-Identifier: GPL-3.0-or-later
// Each cell's share of the work, as this run has measured it, for decomposePar.
//
//     weights { type cellWeights; writeControl writeTime; }

#include "CloudFunction.H"
#include "WorkTimes.H"
#include "addToRunTimeSelectionTable.H"
#include "dictionaryChecks.H"
#include "mostUprightRanks.H"
#include "volFields.H"
#include "zeroGradientFvPatchFields.H"

namespace Foam
{

class CellWeights : public CloudFunction
{
public:
    TypeName("cellWeights");

    CellWeights(const word& name, const Time& time, const dictionary& dict)
        : CloudFunction(name, time)
    {
        read(dict);
    }

    bool write() override
    {
        cloud().locate();
        const dem::Particles& particles = cloud().particles();
        volScalarField weights(
            IOobject(
                typeName, time_.timeName(), fieldMesh(), IOobject::NO_READ,
                IOobject::NO_WRITE, false),
            fieldMesh(), dimensionedScalar("1", dimless, 1),
            zeroGradientFvPatchScalarField::typeName);
        const scalarField work(relativeWork());
        const scalar scale = particlesOverCells()
                             * returnReduce(weights.size(), sumOp<label>())
                             / max(gSum(work), 1.0);
        forAll(work, i)
        {
            weights[particles.identity[i].cell] += scale * work[i];
        }
        weights.correctBoundaryConditions();
        Log << name()
            << ": most ranks for upright cuts = " << mostUprightRanks(cloud())
            << nl;
        return weights.write();
    }

private:
    void readSettings(const dictionary& dict) override
    {
        allowKeys(dict, {});
        if (postProcess)
        {
            refuseEntry(
                dict, "type",
                "It measures a run. Call ladenRebalance for a saved time.");
        }
    }

    //- Of each particle. One in a packed bed costs several in flight.
    scalarField relativeWork() const
    {
        // From a bubbling bed's profile, in the time of sifting one pair
        constexpr scalar alone = 12;
        constexpr scalar listed = 2.5;
        constexpr scalar touching = 10;

        const dem::Particles& particles = cloud().particles();
        scalarField work(particles.nWithGhosts(), alone);
        for (const auto [i, j] : cloud().nearPairs())
        {
            const dem::Motion& a = particles.motion[i];
            const dem::Motion& b = particles.motion[j];
            const bool touches = dem::lengthSqr3(a.position - b.position)
                                 < sqr(a.radius() + b.radius());
            const scalar half = (touches ? touching : listed) / 2;
            work[i] += half;
            work[j] += half;
        }
        work.resize(particles.nOwned());
        return work;
    }

    //- Ranks wait for each other between the two kinds of work, so the larger
    //  kind must be shared more evenly than a plain sum would ask.
    static scalar particlesOverCells()
    {
        constexpr scalar most = 50;
        const WorkTimes work;
        const vector2D sums = returnReduce(
            vector2D(work.onParticles, work.onCells), sumOp<vector2D>());
        return min(sqr(sums.x() / (sums.y() + 1e-9)), most);
    }
};

defineTypeNameAndDebug(CellWeights, 0);
addToRunTimeSelectionTable(functionObject, CellWeights, dictionary);

}
