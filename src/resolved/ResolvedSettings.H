// SPDX-License-Identifier: GPL-3.0-or-later
// What the resolved solvers read, and what they refuse of the filtered ones'
// files.

#ifndef ResolvedSettings_H
#define ResolvedSettings_H

#include "CloudSettings.H"
#include "Function1.H"
#include "resolvedControls.H"

#include <optional>

namespace Foam
{

class CarrierFields;

struct ResolvedSettings
{
    //- Collective
    explicit ResolvedSettings(const CarrierFields& fluid);

    //- A prescribed motion, in which either part may be null for zero
    struct Drive
    {
        std::shared_ptr<const Function1<vector>> velocity;
        std::shared_ptr<const Function1<vector>> spin;
    };

    CloudSettings cloud;

    //- By material
    std::vector<std::optional<Drive>> drives;

    //- By material, on free particles. Null for none.
    std::vector<std::shared_ptr<const Function1<vector>>> torques;

    //- The section of that name in particleProperties
    dictionary penalty;
};

}

#endif
