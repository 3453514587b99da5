// SPDX-License-Identifier: GPL-3.0-or-later
// Refuses those of OpenFOAM's function objects that would abort, or write
// nothing without a word.

#ifndef stockFunctions_H
#define stockFunctions_H

#include <functional>

namespace Foam
{

class dictionary;
class Time;

//- Of controlDict, or of the dictionary that takes its place
void checkStockFunctions(const Time& time, const dictionary& controls);

//- Run the action. If a lookup fails in it, name the functions.
void namingFailedFunctions(
    const Time& time, const dictionary& controls,
    const std::function<void()>& action);

}

#endif
