// SPDX-License-Identifier: GPL-3.0-or-later
// How far small particles have parted from the rest: Capecelatro Eq. 2.78.

#include "CloudFunction.H"
#include "ResultTable.H"
#include "addToRunTimeSelectionTable.H"
#include "demConversions.H"
#include "polyMesh.H"

namespace Foam
{

class SegregationIndex : public CloudFunction
{
public:
    TypeName("segregationIndex");

    SegregationIndex(const word& name, const Time& time, const dictionary& dict)
        : CloudFunction(name, time), table_(
                                         time, name, typeName,
                                         "Zero when mixed, and one with the "
                                         "small particles on top or outside")
    {
        read(dict);
    }

    bool write() override
    {
        // Of small and large: the sums of volume, height and offset
        List<vector> sums(2, Zero);
        scalarList counts(2, Zero);
        const dem::Particles& particles = cloud().particles();
        const scalar midRange =
            (cloud().smallestDiameter() + cloud().largestDiameter()) / 2;
        for (int i = 0; i < particles.nOwned(); ++i)
        {
            const dem::Motion& motion = particles.motion[i];
            const vector arm = toFoam(motion.position) - base_;
            const bool isSmall = small_ ? small_->has(particles, i)
                                        : 2 * motion.radius() < midRange;
            const int group = isSmall ? 0 : 1;
            ++counts[group];
            sums[group] +=
                vector(particles.volume(i), arm & up_, mag(toLateral_ & arm));
        }
        combineOnAllRanks(counts, plusEqOp<scalar>());
        combineOnAllRanks(sums, plusEqOp<vector>());
        if (min(counts) == 0)
        {
            Info << name() << ": no index, with " << counts[0]
                 << " small particles and " << counts[1] << " others" << nl;
            return true;
        }

        // Layers are as deep as their volumes, whatever their densities.
        const scalar share = sums[0].x() / (sums[0].x() + sums[1].x());
        const vector small = sums[0] / counts[0];
        const vector large = sums[1] / counts[1];
        const auto index = [&](const direction part)
        {
            return (small[part] - large[part]) / (large[part] + ROOTVSMALL)
                   * (1 - share);
        };
        table_.add("axial", index(vector::Y));
        table_.add("lateral", index(vector::Z));
        table_.add("smallShare", share);
        table_.add("smallHeight", small.y());
        table_.add("largeHeight", large.y());
        table_.endRow();
        Log << name() << ": axial = " << index(vector::Y)
            << ", lateral = " << index(vector::Z) << nl;
        return true;
    }

private:
    void readSettings(const dictionary& dict) override
    {
        allowKeys(dict, {"small", "up", "lateral"});
        up_ = readUp(dict);
        base_ = mesh().bounds().centre();
        base_ += (lowestLevel(up_) - (base_ & up_)) * up_;
        toLateral_ = dict.found("lateral") ? sqr(readDirection(dict, "lateral"))
                                           : symmTensor::I - sqr(up_);

        small_.reset();
        if (dict.found("small"))
        {
            small_ = readClass(dict, "small");
        }
    }

    vector up_;

    //- The middle of the mesh's floor
    vector base_;

    symmTensor toLateral_;
    std::optional<ParticleSelection> small_;
    ResultTable table_;
};

defineTypeNameAndDebug(SegregationIndex, 0);
addToRunTimeSelectionTable(functionObject, SegregationIndex, dictionary);

}
