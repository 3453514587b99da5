// SPDX-License-Identifier: GPL-3.0-or-later
// A function object that adds up samples over ranks and time, and goes on with
// those sums after a restart.

#ifndef AveragingFunction_H
#define AveragingFunction_H

#include "CloudFunction.H"

#include <cstring>

namespace Foam
{

//- The type Sums holds scalars alone, so it is copied as bytes, as OpenFOAM
//  does with its vectors.
class AveragingFunction : public CloudFunction
{
public:
    using CloudFunction::CloudFunction;

protected:
    //- For readSettings(). Saved sums go on unless one of these keys, or the
    //  sampling times, have changed.
    template<class Sums>
    void
    beginSums(const dictionary& dict, const wordList& keys, const label count)
    {
        const std::size_t bytes = count * sizeof(Sums);
        begin(dict, keys, static_cast<label>(bytes / sizeof(scalar)));
    }

    template<class Sums>
    std::vector<Sums> emptySample() const
    {
        return unpacked<Sums>(scalarField(totals_.size(), Zero));
    }

    //- Collective
    template<class Sums>
    void addSample(const std::vector<Sums>& sums)
    {
        scalarField sample(totals_.size());
        std::memcpy(
            sample.data(), static_cast<const void*>(sums.data()),
            sample.byteSize());
        add(sample);
    }

    template<class Sums>
    std::vector<Sums> totals() const
    {
        return unpacked<Sums>(totals_);
    }

private:
    template<class Sums>
    static std::vector<Sums> unpacked(const scalarField& values)
    {
        std::vector<Sums> sums(values.byteSize() / sizeof(Sums));
        std::memcpy(
            static_cast<void*>(sums.data()), values.cdata(), values.byteSize());
        return sums;
    }

    void begin(const dictionary& dict, wordList keys, label nScalars);
    void add(scalarField& sample);

    //- The same for sums that may be added
    string settings_;

    //- Samples so many steps apart stand for more time when steps are long
    bool byStep_ = true;

    scalarField totals_;
};

}

#endif
