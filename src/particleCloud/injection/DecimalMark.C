// SPDX-License-Identifier: GPL-3.0-or-later

#include "DecimalMark.H"
#include "csvText.H"
#include "particleCsv.H"

#include <algorithm>

void particleCsv::DecimalMark::observe(
    const std::string_view number, const std::int64_t row)
{
    const auto mark = std::find_if(
        number.begin(), number.end(),
        [](const char c) { return c == '.' || c == ','; });
    if (mark == number.end() || (*mark == mark_ && isSettled_))
    {
        return;
    }
    if (mark_ == '\0')
    {
        mark_ = *mark;
        example_ = number;
        exampleRow_ = row;
    }
    if (*mark != mark_)
    {
        throw Refusal(
            row,
            shown(number) + " and " + shown(example_) + " in row "
                + std::to_string(exampleRow_)
                + " have different marks, so one may group thousands.",
            "Use either decimal points or decimal commas, and no groups.");
    }
    const std::size_t place = mark - number.begin();
    const std::size_t firstDigit = number.find_first_of("0123456789");
    const std::size_t end = number.find_first_not_of("0123456789", place + 1);
    const bool mayGroup = firstDigit < place && place - firstDigit <= 3
                          && number[firstDigit] != '0'
                          && std::min(end, number.size()) == place + 4
                          && number.find_first_of("eEdD") == std::string::npos;
    isSettled_ = !mayGroup;
}

void particleCsv::DecimalMark::requireSettled(const char delimiter) const
{
    const char usual = delimiter == ';' ? ',' : '.';
    if (mark_ != '\0' && mark_ != usual && !isSettled_)
    {
        throw Refusal(
            exampleRow_,
            shown(example_)
                + " may have decimals or a group of thousands, and no other "
                  "number tells which.",
            "Write it as " + shown(example_ + "0")
                + " if those are decimals. If not, save without groups.");
    }
}
