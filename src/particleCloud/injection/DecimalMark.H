// SPDX-License-Identifier: GPL-3.0-or-later
// Makes sure that the points or commas in a table's numbers are decimal marks.

#ifndef DecimalMark_H
#define DecimalMark_H

#include <cstdint>
#include <string>
#include <string_view>

namespace particleCsv
{

class DecimalMark
{
public:
    //- Refuses a number whose mark is not that of those before it
    void observe(std::string_view number, std::int64_t row);

    //- Refuses a mark that is unusual with this delimiter, if in every number
    //  it may have grouped thousands
    void requireSettled(char delimiter) const;

private:
    char mark_ = '\0';
    bool isSettled_ = false;

    //- The first number that had a mark
    std::string example_;
    std::int64_t exampleRow_ = 0;
};

}

#endif
