// SPDX-License-Identifier: GPL-3.0-or-later
// Numbers that a restart must read back exactly.

#ifndef EveryDigit_H
#define EveryDigit_H

#include "dictionary.H"
#include "primitiveEntry.H"

#include <limits>

namespace Foam
{

//- While it lasts, numbers are written so that they read back the same
class EveryDigit
{
public:
    EveryDigit() = default;
    EveryDigit(const EveryDigit&) = delete;
    EveryDigit& operator=(const EveryDigit&) = delete;
    ~EveryDigit() { IOstream::defaultPrecision(usual_); }

private:
    unsigned usual_ =
        IOstream::defaultPrecision(std::numeric_limits<scalar>::max_digits10);
};

//- dictionary::set would round it to the case's writePrecision
inline void setExactly(dictionary& dict, const word& key, const scalar value)
{
    dict.set(new primitiveEntry(key, token(value)));
}

}

#endif
