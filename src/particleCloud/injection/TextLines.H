// SPDX-License-Identifier: GPL-3.0-or-later
// The lines of a text file, whatever its encoding and line ends.

#ifndef TextLines_H
#define TextLines_H

#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>

namespace particleCsv
{

//- UTF-16 becomes UTF-8. Other bytes pass, since digits and delimiters are the
//  same in every code page.
class TextLines
{
public:
    //- In bytes. It bounds the memory that any file can take.
    static constexpr std::size_t longestLine = 65536;

    explicit TextLines(std::istream& file);

    //- Go to the next line that is not blank, if there is one
    bool next();

    //- Go back to before the first line
    void rewind();

    //- Valid until the next move
    std::string_view line() const { return line_; }

    std::int64_t row() const { return row_; }

    bool hasLineEnd() const { return hasLineEnd_; }

    [[noreturn]] void
    refuse(const std::string& fault, const std::string& remedy) const;

private:
    enum class Encoding
    {
        unknown,
        bytes,
        utf16Little,
        utf16Big
    };

    bool nextOfAny();

    //- Add to the text that is waiting, unless the file has ended
    bool fill();

    void detectEncoding();
    void decodeUtf16();
    void unifyLineEnds();

    std::istream& file_;
    Encoding encoding_ = Encoding::unknown;
    std::string block_;
    bool afterReturn_ = false;

    //- Decoded, and waiting from start_ on
    std::string text_;
    std::size_t start_ = 0;

    std::string_view line_;
    std::int64_t row_ = 0;
    bool hasLineEnd_ = false;
};

}

#endif
