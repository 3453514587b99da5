// SPDX-License-Identifier: GPL-3.0-or-later
// What the name of a column in a particle file means.

#ifndef columnNames_H
#define columnNames_H

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace particleCsv
{

constexpr std::array<const char*, 10> quantityNames{
    "x", "y", "z", "d", "u", "v", "w", "omegaX", "omegaY", "omegaZ"};

// Places in quantityNames
constexpr int noQuantity = -1;
constexpr int diameterQuantity = 3;
constexpr int velocityQuantity = 4;
constexpr int spinQuantity = 7;

struct Column
{
    //- As the file has it
    std::string name;

    int quantity = noQuantity;
    bool isRadius = false;

    //- Where ParaView draws a particle. Its own field of positions comes first.
    bool isPoints = false;

    //- As the file has it, or empty
    std::string unit{};

    //- How many of that unit make one of SI
    double perSI = 1;
};

//- Its unit is not yet looked up
Column columnNamed(std::string_view name);

//- How many of it make one of SI, if the text is a unit of that quantity
std::optional<double> unitsPerSI(std::string_view text, int quantity);

//- Whether an unknown name may have been meant for velocityQuantity or
//  spinQuantity
bool resembles(std::string_view name, int vectorQuantity);

//- Whether the column tells one snapshot from another
bool namesTime(std::string_view name);

}

#endif
