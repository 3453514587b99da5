// SPDX-License-Identifier: GPL-3.0-or-later

#include "SurfaceText.H"

#include <algorithm>
#include <cctype>
#include <cfenv>
#include <cmath>
#include <cstdlib>

surfaces::SurfaceText::SurfaceText(std::string bytes) : text_(std::move(bytes))
{
    if (text_.rfind("\xFF\xFE", 0) == 0 || text_.rfind("\xFE\xFF", 0) == 0)
    {
        // Only names hold other characters than ASCII.
        const std::size_t low = text_[0] == '\xFF' ? 0 : 1;
        std::size_t size = 0;
        for (std::size_t at = 2; at + 1 < text_.size(); at += 2)
        {
            text_[size++] = text_[at + 1 - low] == 0 ? text_[at + low] : '?';
        }
        text_.resize(size);
    }
    at_ = text_.rfind("\xEF\xBB\xBF", 0) == 0 ? 3 : 0;
}

void surfaces::SurfaceText::refuseZeros() const
{
    // Some programs end their text with one.
    const auto zero = std::find(text_.begin(), text_.end(), '\0');
    if (text_.end() - zero > 1)
    {
        refuseLine(
            1 + std::count(text_.begin(), zero, '\n'),
            "There are zero bytes in the text. Copy or export it again.");
    }
}

bool surfaces::SurfaceText::atLineEnd() const
{
    return at_ == text_.size() || text_[at_] == '\n' || text_[at_] == '\r';
}

void surfaces::SurfaceText::passLineEnd()
{
    at_ += text_.compare(at_, 2, "\r\n") == 0 ? 2 : 1;
    ++line_;
}

std::string_view surfaces::SurfaceText::wordInLine()
{
    const auto atBlank = [&]
    {
        return static_cast<unsigned char>(text_[at_]) <= ' ';
    };
    for (;;)
    {
        while (!atLineEnd() && atBlank())
        {
            ++at_;
        }
        const std::size_t first = at_;
        while (!atLineEnd() && !atBlank())
        {
            ++at_;
        }
        std::string_view word =
            std::string_view(text_).substr(first, at_ - first);
        if (!word.empty() && word.back() == '\\' && at_ < text_.size()
            && atLineEnd())
        {
            word.remove_suffix(1);
            passLineEnd();
            if (word.empty())
            {
                continue;
            }
        }
        return word;
    }
}

std::string_view surfaces::SurfaceText::nextWord()
{
    std::string_view word = wordInLine();
    while (word.empty() && at_ < text_.size())
    {
        passLineEnd();
        word = wordInLine();
    }
    return word;
}

void surfaces::SurfaceText::skipLine()
{
    while (!atLineEnd())
    {
        ++at_;
    }
}

double surfaces::SurfaceText::numberOf(const std::string_view word) const
{
    std::string plain(word);
    for (char& c : plain)
    {
        c = c == ',' ? '.' : c == 'd' || c == 'D' ? 'e' : c;
    }

    // An overflow must not spring the solver's floating-point trap.
    std::fenv_t traps;
    std::feholdexcept(&traps);
    char* end = nullptr;
    const double number = std::strtod(plain.c_str(), &end);
    std::fesetenv(&traps);

    if (word.empty())
    {
        refuse("a number is missing, so the file may be cut short");
    }
    if (end != plain.c_str() + plain.size() || !std::isfinite(number)
        || std::abs(number) > 1e30)
    {
        refuse(quoted(word) + " is not a number of a corner");
    }
    return number;
}

void surfaces::SurfaceText::refuseLine(
    const std::size_t line, const std::string& fault)
{
    throw Fault(
        "In line " + std::to_string(line) + ", " + fault
        + ". Export it again.");
}

std::string surfaces::SurfaceText::quoted(const std::string_view word)
{
    std::string shown(word.substr(0, 30));
    std::replace_if(
        shown.begin(), shown.end(),
        [](const unsigned char c) { return std::isprint(c) == 0; }, '?');
    return "'" + shown + "'";
}

bool surfaces::SurfaceText::is(
    const std::string_view word, const std::string_view keyword)
{
    return std::equal(
        word.begin(), word.end(), keyword.begin(), keyword.end(),
        [](const unsigned char a, const char b)
        { return std::tolower(a) == b; });
}
