// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a particle file one row at a time: a table of delimited text, or a
// LAMMPS dump. Needs no OpenFOAM.

#ifndef particleCsv_H
#define particleCsv_H

#include <array>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace particleCsv
{

struct Particle
{
    std::array<double, 3> position;
    double diameter;
    std::array<double, 3> velocity;
    std::array<double, 3> spin;

    //- As an editor counts: the file's first line is row 1
    std::int64_t row;
};

//- The injector's keys of the same names
struct Options
{
    std::vector<std::string> ignoreColumns;

    //- A dump's snapshot. By default the last.
    std::optional<std::int64_t> timestep;

    //- A dump's style of units, or empty
    std::string units;
};

//- Its message gives the row, the value and the remedy
class Refusal : public std::runtime_error
{
public:
    using std::runtime_error::runtime_error;

    Refusal(
        std::int64_t row, const std::string& fault, const std::string& remedy)
        : Refusal("row " + std::to_string(row) + ": " + fault + "\n" + remedy)
    {
    }
};

using Visitor = std::function<void(const Particle&)>;

//- Lines for the log: what was left out, converted or assumed
using Notes = std::vector<std::string>;

//- Visit each particle in turn. Throws Refusal at the first fault.
Notes read(
    std::istream& file, const Visitor& visit, const Options& options = {});

}

#endif
