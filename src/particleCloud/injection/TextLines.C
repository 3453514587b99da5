// SPDX-License-Identifier: GPL-3.0-or-later

#include "TextLines.H"
#include "csvText.H"
#include "particleCsv.H"

#include <istream>

particleCsv::TextLines::TextLines(std::istream& file) : file_(file) {}

bool particleCsv::TextLines::next()
{
    while (nextOfAny())
    {
        if (!isBlank(line_))
        {
            return true;
        }
    }
    return false;
}

void particleCsv::TextLines::rewind()
{
    file_.clear();
    if (!file_.seekg(0))
    {
        refuse(
            "the file cannot be read a second time.",
            "Give an ordinary file, and not a pipe.");
    }
    encoding_ = Encoding::unknown;
    afterReturn_ = false;
    text_.clear();
    start_ = 0;
    line_ = {};
    row_ = 0;
}

void particleCsv::TextLines::refuse(
    const std::string& fault, const std::string& remedy) const
{
    throw Refusal(row_, fault, remedy);
}

bool particleCsv::TextLines::nextOfAny()
{
    ++row_;
    std::size_t end = text_.find('\n', start_);
    while (end == std::string::npos && text_.size() - start_ <= longestLine
           && fill())
    {
        end = text_.find('\n', start_);
    }
    hasLineEnd_ = end != std::string::npos;
    line_ = std::string_view(text_).substr(start_, end - start_);
    start_ = hasLineEnd_ ? end + 1 : text_.size();
    if (line_.size() > longestLine)
    {
        refuse(
            shown(line_) + " is longer than " + std::to_string(longestLine)
                + " bytes.",
            "Save the file as text, with a row for each particle.");
    }
    // Files that were joined have a mark at the start of each.
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    while (startsWith(line_, byteOrderMark))
    {
        line_.remove_prefix(byteOrderMark.size());
    }
    return hasLineEnd_ || !line_.empty();
}

bool particleCsv::TextLines::fill()
{
    // Even, so that no unit of UTF-16 is cut
    constexpr std::size_t blockSize = 16384;
    block_.resize(blockSize);
    file_.read(block_.data(), blockSize);
    block_.resize(file_.gcount());
    if (file_.bad())
    {
        refuse(
            "reading failed.",
            "Check that this is a file and not a folder, and check its disk.");
    }
    if (block_.empty())
    {
        return false;
    }
    if (encoding_ == Encoding::unknown)
    {
        detectEncoding();
    }
    if (encoding_ != Encoding::bytes)
    {
        decodeUtf16();
    }
    unifyLineEnds();
    text_.erase(0, start_);
    start_ = 0;
    text_ += block_;
    return true;
}

void particleCsv::TextLines::detectEncoding()
{
    using namespace std::string_view_literals;
    constexpr std::pair<std::string_view, const char*> otherFormats[]{
        {"\x1F\x8B", "compressed by gzip"},
        {"\x28\xB5\x2F\xFD", "compressed by zstd"},
        {"\xFD\x37zXZ", "compressed by xz"},
        {"PK\x03\x04", "a workbook or a zip archive"},
        {"\xD0\xCF\x11\xE0", "a workbook"},
        {"\xFF\xFE\0\0"sv, "in UTF-32"},
        {"\0\0\xFE\xFF"sv, "in UTF-32"}};
    for (const auto& [signature, format] : otherFormats)
    {
        if (startsWith(block_, signature))
        {
            refuse(
                std::string("the file is ") + format + ".",
                "Save it as uncompressed text, such as CSV in UTF-8.");
        }
    }

    // Without a mark, UTF-16 shows by the zero in one half of each digit.
    std::size_t zeros[2]{};
    for (std::size_t i = 0; i < block_.size(); ++i)
    {
        zeros[i % 2] += block_[i] == '\0';
    }
    const std::size_t margin = block_.size() / 8;
    if (startsWith(block_, "\xFF\xFE") || zeros[1] > zeros[0] + margin + 1)
    {
        encoding_ = Encoding::utf16Little;
    }
    else if (startsWith(block_, "\xFE\xFF") || zeros[0] > zeros[1] + margin + 1)
    {
        encoding_ = Encoding::utf16Big;
    }
    else
    {
        encoding_ = Encoding::bytes;
    }
}

void particleCsv::TextLines::decodeUtf16()
{
    if (block_.size() % 2 != 0)
    {
        refuse(
            "the file is UTF-16, but has an odd number of bytes.",
            "It is cut short or damaged. Save or copy it again.");
    }
    // Surrogates are not paired, since no name or number that we know has any.
    const int high = encoding_ == Encoding::utf16Little ? 1 : 0;
    std::string decoded;
    decoded.reserve(block_.size());
    for (std::size_t i = 0; i < block_.size(); i += 2)
    {
        const unsigned code =
            static_cast<unsigned char>(block_[i + high]) * 256
            + static_cast<unsigned char>(block_[i + 1 - high]);
        if (code < 0x80)
        {
            decoded += static_cast<char>(code);
            continue;
        }
        if (code < 0x800)
        {
            decoded += static_cast<char>(0xC0 | code >> 6);
        }
        else
        {
            decoded += static_cast<char>(0xE0 | code >> 12);
            decoded += static_cast<char>(0x80 | (code >> 6 & 0x3F));
        }
        decoded += static_cast<char>(0x80 | (code & 0x3F));
    }
    block_.swap(decoded);
}

void particleCsv::TextLines::unifyLineEnds()
{
    if (!afterReturn_ && block_.find('\r') == std::string::npos)
    {
        return;
    }
    std::size_t size = 0;
    for (const char c : block_)
    {
        if (c != '\n' || !afterReturn_)
        {
            block_[size++] = c == '\r' ? '\n' : c;
        }
        afterReturn_ = c == '\r';
    }
    block_.resize(size);
}
