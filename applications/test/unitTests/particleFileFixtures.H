// SPDX-License-Identifier: GPL-3.0-or-later
// Reads particle files from strings.

#ifndef particleFileFixtures_H
#define particleFileFixtures_H

#include "particleCsv.H"

#include <cmath>
#include <gtest/gtest.h>
#include <sstream>

namespace particleFiles
{

using particleCsv::Options;
using particleCsv::Particle;
using Triple = std::array<double, 3>;

inline std::vector<Particle>
particlesOf(const std::string& text, const Options& options = {})
{
    std::istringstream file(text);
    std::vector<Particle> particles;
    particleCsv::read(
        file, [&](const Particle& p) { particles.push_back(p); }, options);
    return particles;
}

inline void expectNote(
    const std::string& text, const std::string& expected,
    const Options& options = {})
{
    std::istringstream file(text);
    std::string log;
    for (const std::string& note : particleCsv::read(
             file, [](const Particle&) {}, options))
    {
        log += note + "\n";
    }
    EXPECT_PRED_FORMAT2(testing::IsSubstring, expected, log);
}

inline void expectRefusal(
    const std::string& text, const std::string& expected,
    const Options& options = {})
{
    try
    {
        particlesOf(text, options);
        ADD_FAILURE() << "Accepted: " << text;
    }
    catch (const particleCsv::Refusal& refusal)
    {
        EXPECT_PRED_FORMAT2(testing::IsSubstring, expected, refusal.what());
    }
}

inline void expectNear(const Triple& found, const Triple& expected)
{
    for (int i = 0; i < 3; ++i)
    {
        EXPECT_NEAR(found[i], expected[i], 1e-14 * std::abs(expected[i]));
    }
}

}

#endif
