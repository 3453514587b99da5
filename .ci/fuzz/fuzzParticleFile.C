// SPDX-License-Identifier: GPL-3.0-or-later
// For libFuzzer: any bytes must give sound particles or a printable refusal.

#include "particleCsv.H"

#include <algorithm>
#include <cfenv>
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <sstream>

namespace
{

void require(const bool holds, const char* claim)
{
    if (!holds)
    {
        std::cerr << "It is not true that " << claim << ".\n";
        std::abort();
    }
}

void requirePrintable(const std::string& message)
{
    require(
        std::all_of(
            message.begin(), message.end(),
            [](const char c) { return c == '\n' || (c >= ' ' && c <= '~'); }),
        "messages are printable");
}

void requireSound(const particleCsv::Particle& particle)
{
    require(
        std::isfinite(particle.diameter) && particle.diameter > 0,
        "diameters are positive");
    for (const auto& vector :
         {particle.position, particle.velocity, particle.spin})
    {
        for (const double value : vector)
        {
            require(std::abs(value) < 1e16, "values are bounded");
        }
    }
}

void readChecked(const std::string& bytes, const particleCsv::Options& options)
{
    std::istringstream file(bytes);
    std::int64_t lastRow = 1;
    const auto visit = [&](const particleCsv::Particle& particle)
    {
        requireSound(particle);
        require(particle.row > lastRow, "rows rise");
        lastRow = particle.row;
    };
    try
    {
        for (const std::string& note : particleCsv::read(file, visit, options))
        {
            requirePrintable(note);
        }
    }
    catch (const particleCsv::Refusal& refusal)
    {
        requirePrintable(refusal.what());
    }
}

}

extern "C" int
LLVMFuzzerTestOneInput(const std::uint8_t* data, const std::size_t size)
{
    const std::string bytes(data, data + size);
    const std::vector<particleCsv::Options> options{
        {}, {}, {}, {{"id"}, {}, ""}, {}, {}, {{}, 5, "nano"}};

    // As OpenFOAM does, but not for the fuzzer's own arithmetic
    constexpr int traps = FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW;
    feenableexcept(traps);
    readChecked(bytes, options[size % options.size()]);
    fedisableexcept(traps);
    return 0;
}
