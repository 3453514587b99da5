// SPDX-License-Identifier: GPL-3.0-or-later
// Lets a later library check the function objects, and explain their failures,
// wherever a run calls them.

#ifndef FunctionGuard_H
#define FunctionGuard_H

#include "Time.H"

#include <functional>

namespace Foam
{

//- It acts while it lives. The controls hold the dictionary `functions`.
class FunctionGuard : public regIOobject
{
public:
    using Action = std::function<void()>;
    using Check = void (*)(const Time&, const dictionary& controls);
    using Around = void (*)(const Time&, const dictionary&, const Action&);

    FunctionGuard(const Time& time, const Check check, const Around around)
        : regIOobject(IOobject(registeredName, time.constant(), time)),
          check_(check), around_(around)
    {
    }

    bool writeData(Ostream&) const override { return true; }

    static void check(const Time& time, const dictionary& controls)
    {
        if (const auto* guard = time.findObject<FunctionGuard>(registeredName))
        {
            guard->check_(time, controls);
        }
    }

    static void
    run(const Time& time, const dictionary& controls, const Action& action)
    {
        const auto* guard = time.findObject<FunctionGuard>(registeredName);
        guard ? guard->around_(time, controls, action) : action();
    }

private:
    static constexpr const char* registeredName = "functionGuard";

    Check check_;
    Around around_;
};

}

#endif
