// SPDX-License-Identifier: GPL-3.0-or-later
// The time that each species takes to fall to 1% of its first Favre mean.

#ifndef ConversionClocks_H
#define ConversionClocks_H

#include "IOdictionary.H"
#include "ResultTable.H"

namespace Foam
{

class ConversionClocks
{
public:
    //- Goes on with those that the present time has saved
    explicit ConversionClocks(const objectRegistry& mesh);

    //- At the start of a run. A clock goes on only if its species does.
    void start(const word& name, bool goesOn, scalar mean);

    //- After each step. Adds its columns to the table.
    void follow(const word& name, scalar mean, ResultTable& table);

private:
    IOdictionary state_;
    HashTable<scalar> lastMeans_;
};

}

#endif
