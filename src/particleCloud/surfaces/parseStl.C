// SPDX-License-Identifier: GPL-3.0-or-later

#include "surfaceFormats.H"

#include <algorithm>
#include <cstdint>
#include <cstring>

namespace surfaces
{
namespace
{

constexpr std::size_t stlHeaderBytes = 84;
constexpr std::size_t stlFacetBytes = 50;

std::uint32_t littleEndianAt(const std::string& bytes, const std::size_t at)
{
    std::uint32_t value = 0;
    for (std::size_t n = 4; n-- > 0;)
    {
        value = value << 8 | static_cast<unsigned char>(bytes[at + n]);
    }
    return value;
}

Surface parseBinaryStl(const std::string& bytes, const std::size_t count)
{
    Surface::requireRoom(count);
    Surface surface;
    surface.facets.resize(count);
    for (std::size_t n = 0; n < count; ++n)
    {
        // The normal comes first. Programs disagree on it, so it is not read.
        std::size_t at = stlHeaderBytes + n * stlFacetBytes + 8;
        const auto next = [&]() -> double
        {
            // By its bits, since a NaN would spring the floating-point trap
            constexpr std::uint32_t bitsOf1e30 = 0x7149F2CA;
            const std::uint32_t bits = littleEndianAt(bytes, at += 4);
            if ((bits & 0x7FFFFFFF) > bitsOf1e30)
            {
                throw Fault(
                    "A corner of triangle " + std::to_string(n + 1)
                    + " is not a number. Export it again.");
            }
            float number = 0;
            std::memcpy(&number, &bits, sizeof(number));
            return number;
        };
        for (dem::Vec3& corner : surface.facets[n])
        {
            corner = {next(), next(), next()};
        }
    }
    return surface;
}

dem::Facet parseStlFacet(SurfaceText& text)
{
    const auto expect = [&](const std::string_view word, const char* keyword)
    {
        if (!SurfaceText::is(word, keyword))
        {
            text.refuse(
                word.empty() ? "the file is cut short within a facet"
                             : SurfaceText::quoted(word) + " stands where '"
                                   + keyword + "' should");
        }
    };

    // The normal may be absent or not a number.
    std::string_view word = text.nextWord();
    for (int n = 0; n < 4 && !SurfaceText::is(word, "outer"); ++n)
    {
        word = text.nextWord();
    }
    expect(word, "outer");
    expect(text.nextWord(), "loop");
    dem::Facet facet;
    for (dem::Vec3& corner : facet)
    {
        expect(text.nextWord(), "vertex");
        const auto next = [&]
        {
            return text.numberOf(text.nextWord());
        };
        corner = {next(), next(), next()};
    }
    const auto expectEnd = [&](const std::string& whole)
    {
        word = text.nextWord();
        const bool isParted = SurfaceText::is(word, "end");
        expect(
            isParted ? text.nextWord() : word,
            whole.c_str() + (isParted ? 3 : 0));
    };
    expectEnd("endloop");
    expectEnd("endfacet");
    return facet;
}

Surface parseAsciiStl(SurfaceText text)
{
    Surface surface;
    bool isOpen = false;
    for (std::string_view word; !(word = text.nextWord()).empty();)
    {
        if (SurfaceText::is(word, "facet"))
        {
            surface.add(parseStlFacet(text));
            isOpen = true;
            continue;
        }
        const bool ends = SurfaceText::is(word.substr(0, 8), "endsolid")
                          || SurfaceText::is(word, "end");
        if (!ends && !SurfaceText::is(word.substr(0, 5), "solid")
            && !SurfaceText::is(word, "color"))
        {
            text.refuse(SurfaceText::quoted(word) + " is no word of an STL");
        }
        isOpen = isOpen && !ends;
        text.skipLine();
    }
    if (isOpen)
    {
        surface.warning =
            "it has no last line 'endsolid', so it may be cut short.";
    }
    return surface;
}

}
}

surfaces::Surface surfaces::parseStl(std::string bytes)
{
    // A binary file is known by its length, since it may begin with "solid"
    // too.
    if (bytes.size() >= stlHeaderBytes)
    {
        const std::size_t count = littleEndianAt(bytes, stlHeaderBytes - 4);
        const std::size_t size = stlHeaderBytes + count * stlFacetBytes;
        if (bytes.size() >= size && bytes.size() < size + stlFacetBytes)
        {
            return parseBinaryStl(bytes, count);
        }
        const bool isUtf16 =
            bytes.rfind("\xFF\xFE", 0) == 0 || bytes.rfind("\xFE\xFF", 0) == 0;
        if (!isUtf16 && bytes.find('\0') < stlHeaderBytes)
        {
            throw Fault(
                "Its length of " + std::to_string(bytes.size())
                + " bytes does not match its count of triangles, which is "
                + std::to_string(count) + ". Export it again.");
        }
    }
    return parseAsciiStl(SurfaceText(std::move(bytes)));
}
