// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispatch.H"

#include <cstdlib>

dem::InstructionSet dem::bestInstructionSet()
{
#ifdef __x86_64__
    // valgrind 3.19 lacks a move that gcc uses with AVX2.
    static const bool wanted = std::getenv("LADEN_NO_AVX2") == nullptr;
    if (wanted && __builtin_cpu_supports("avx2")
        && __builtin_cpu_supports("fma"))
    {
        return InstructionSet::avx2;
    }
#endif
    return InstructionSet::baseline;
}

const char* dem::nameOf(const InstructionSet set)
{
    return set == InstructionSet::avx2 ? "AVX2" : "baseline";
}
