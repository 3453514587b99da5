// SPDX-License-Identifier: GPL-3.0-or-later
// The words of a surface file, and faults that name their line.

#ifndef SurfaceText_H
#define SurfaceText_H

#include <stdexcept>
#include <string>
#include <string_view>

namespace surfaces
{

//- Says where in the file, what, and the remedy
struct Fault : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

class SurfaceText
{
public:
    //- Of ASCII, UTF-8 or marked UTF-16, with any line ends
    explicit SurfaceText(std::string bytes);

    //- Empty at the line's end, which it does not pass. A backslash there
    //  carries the line on.
    std::string_view wordInLine();

    //- Empty at the file's end
    std::string_view nextWord();

    void skipLine();

    //- Zero bytes are what a copy that broke off leaves.
    void refuseZeros() const;

    //- Finite, with a decimal point or comma, and C's or Fortran's exponent
    double numberOf(std::string_view word) const;

    std::size_t line() const { return line_; }

    [[noreturn]] void refuse(const std::string& fault) const
    {
        refuseLine(line_, fault);
    }

    [[noreturn]] static void
    refuseLine(std::size_t line, const std::string& fault);

    //- Short and printable, in quotes
    static std::string quoted(std::string_view word);

    //- In any case, with the keyword in lower case
    static bool is(std::string_view word, std::string_view keyword);

private:
    bool atLineEnd() const;
    void passLineEnd();

    std::string text_;
    std::size_t at_ = 0;
    std::size_t line_ = 1;
};

}

#endif
