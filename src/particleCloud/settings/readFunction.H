// SPDX-License-Identifier: GPL-3.0-or-later
// Functions of time, in every form that any OpenFOAM release gives them:
//
//     key 2;                       key table ((0 0) (1 2));
//     key sine; frequency 5; ...   key sine; keyCoeffs { frequency 5; ... }
//     key { type table; values ((0 0) (1 2)); outOfBounds repeat; }

#ifndef readFunction_H
#define readFunction_H

#include "Function1.H"
#include "dictionary.H"

#include <memory>
#include <utility>

namespace Foam
{

class objectRegistry;

//- For scalars and vectors
template<class Type>
std::shared_ptr<const Function1<Type>>
readFunction(const dictionary& dict, const word& key);

//- The same without its warnings, for one that has been read before
template<class Type>
std::shared_ptr<const Function1<Type>>
makeFunction(const dictionary& dict, const word& key);

//- Holds the function alone, in a form that every release reads back
dictionary functionEntry(const dictionary& dict, const word& key);

//- While one lives, functions that are read may look things up in its registry.
class RegistryForFunctions
{
public:
    explicit RegistryForFunctions(const objectRegistry& registry)
        : former_(std::exchange(present_, &registry))
    {
    }

    RegistryForFunctions(const RegistryForFunctions&) = delete;
    RegistryForFunctions& operator=(const RegistryForFunctions&) = delete;

    ~RegistryForFunctions() { present_ = former_; }

    static const objectRegistry* present() { return present_; }

private:
    inline static const objectRegistry* present_ = nullptr;
    const objectRegistry* former_;
};

//- With its `type`, wherever they stand. Empty for a bare constant.
dictionary functionCoefficients(const dictionary& dict, const word& key);

//- The given keys, and those that this function may have in the dictionary
wordList
withFunctionKeys(wordList keys, const dictionary& dict, const word& key);

}

#endif
