// SPDX-License-Identifier: GPL-3.0-or-later
// Any bytes must give finite triangles or a fault, as an STL and as an OBJ.

#include "surfaceFormats.H"

#include <cfenv>
#include <cmath>
#include <cstdint>
#include <cstdlib>

extern "C" int
LLVMFuzzerTestOneInput(const std::uint8_t* data, const std::size_t size)
{
    // As OpenFOAM does, but not for the fuzzer's own arithmetic
    constexpr int traps = FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW;
    feenableexcept(traps);
    for (const auto parse : {surfaces::parseStl, surfaces::parseObj})
    {
        try
        {
            const surfaces::Surface surface = parse({data, data + size});
            for (const auto& [a, b, c] : surface.facets)
            {
                if (!std::isfinite(length(cross(b - a, c - a))))
                {
                    std::abort();
                }
            }
        }
        catch (const surfaces::Fault&)
        {
        }
    }
    fedisableexcept(traps);
    return 0;
}
