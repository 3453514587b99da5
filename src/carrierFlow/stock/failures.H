// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's models abort with a stack trace when they do not find a field or
// another model. These turn that into a refusal that says who asked for what.

#ifndef failures_H
#define failures_H

#include "error.H"
#include "word.H"

#include <functional>
#include <memory>

namespace Foam
{

class objectRegistry;

//- The FatalError that ended the action, or null
std::unique_ptr<error> failureOf(const std::function<void()>& action);

//- The object that was looked up in vain. Empty for any other error.
word missingObject(const error& failure);

//- Refuse the culprit for what it missed. Other errors are raised as they were.
[[noreturn]] void refuseFailure(
    const error& failure, const std::string& culprit,
    const objectRegistry& mesh);

//- Run the action. If a lookup fails, find the patch or option that made it.
void namingFailedModels(
    const objectRegistry& mesh, const std::function<void()>& action);

}

#endif
