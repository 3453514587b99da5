// SPDX-License-Identifier: GPL-3.0-or-later
// The particles' spread since a given time, and the self-diffusion of
// Vincent et al. (2014), Eq. 61.

#include "CloudFunction.H"
#include "ResultTable.H"
#include "addToRunTimeSelectionTable.H"
#include "demConversions.H"

namespace Foam
{

class MeanSquaredDisplacement : public CloudFunction
{
public:
    TypeName("meanSquaredDisplacement");

    MeanSquaredDisplacement(
        const word& name, const Time& time, const dictionary& dict)
        : CloudFunction(name, time),
          table_(
              time, name, typeName,
              "Displacement: its mean, its mean square M, and M over the lag")
    {
        read(dict);
    }

    bool execute() override
    {
        begin();
        return true;
    }

    bool write() override
    {
        const dem::Particles& particles = cloud().particles();
        List<vector> sums(3, Zero);
        for (int i = 0; i < particles.nOwned(); ++i)
        {
            if (selection_.has(particles, i) && !particles.motion[i].fixed())
            {
                const vector way = toFoam(particles.motion[i].position)
                                   - toFoam(particles.identity[i].origin);
                sums[0].x() += 1;
                sums[1] += way;
                sums[2] += cmptMultiply(way, way);
            }
        }
        combineOnAllRanks(sums, plusEqOp<vector>());

        const scalar count = max(sums[0].x(), 1.0);
        const scalar lag = time_.value() - cloud().displacementStart();
        table_.add("lag", lag);
        table_.add("mean_", sums[1] / count);
        table_.add("M_", sums[2] / count);
        table_.add("D_", lag > 0 ? sums[2] / (count * lag) : vector::zero);
        table_.endRow();
        return true;
    }

private:
    void readSettings(const dictionary& dict) override
    {
        allowKeys(dict, {"particles", "since"});
        selection_ = readClass(dict, "particles");
        since_ = readNumber(dict, "since", atLeast(-1e30), -VGREAT);
        if (postProcess
            && since_ > cloud().displacementStart() + time_.deltaTValue())
        {
            Info << name()
                 << ": saved displacements cannot start anew, so lag tells "
                    "since when they count"
                 << nl;
        }
        begin();
    }

    //- Particles have one origin each, so the latest start holds for all
    void begin()
    {
        const scalar since = since_ - 1e-6 * time_.deltaTValue();
        if (!postProcess && time_.value() >= since
            && cloud().displacementStart() < since)
        {
            cloud().restartDisplacements();
        }
    }

    ParticleSelection selection_;
    scalar since_ = 0;
    ResultTable table_;
};

defineTypeNameAndDebug(MeanSquaredDisplacement, 0);
addToRunTimeSelectionTable(functionObject, MeanSquaredDisplacement, dictionary);

}
