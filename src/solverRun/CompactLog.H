// SPDX-License-Identifier: GPL-3.0-or-later
// While it lasts, the time steps leave only progress, hints and warnings in the
// log. OpenFOAM's own switch would silence the warnings too.

#ifndef CompactLog_H
#define CompactLog_H

#include <iostream>
#include <string>

namespace Foam
{

class CompactLog : private std::streambuf
{
public:
    CompactLog() : whole_(std::cout.rdbuf(this)) {}

    CompactLog(const CompactLog&) = delete;
    CompactLog& operator=(const CompactLog&) = delete;

    ~CompactLog() override { std::cout.rdbuf(whole_); }

private:
    int_type overflow(const int_type character) override
    {
        line_ += traits_type::to_char_type(character);
        if (character == '\n')
        {
            if (keepsLine())
            {
                whole_->sputn(
                    line_.data(), static_cast<std::streamsize>(line_.size()));
                whole_->pubsync();
            }
            line_.clear();
        }
        return traits_type::not_eof(character);
    }

    bool begins(const char* text) const { return line_.rfind(text, 0) == 0; }

    bool keepsLine()
    {
        stepping_ = begins("Time = ") || (stepping_ && !begins("Phase "));
        inWarning_ = line_.find("Warning") != std::string::npos
                     || (inWarning_ && begins(" "));
        return !stepping_ || inWarning_ || begins("Progress: ")
               || begins("Hint: ");
    }

    std::streambuf* whole_;
    std::string line_;
    bool stepping_ = false;
    bool inWarning_ = false;
};

}

#endif
