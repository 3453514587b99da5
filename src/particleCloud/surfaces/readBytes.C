// SPDX-License-Identifier: GPL-3.0-or-later

#include "surfaceFormats.H"

#include <filesystem>
#include <memory>
#include <zlib.h>

std::string surfaces::readBytes(const std::string& path)
{
    // As much as the most triangles take in ASCII
    constexpr std::size_t mostBytes = 300 * mostTriangles;
    const auto requireRoom = [](const std::size_t size)
    {
        if (size > mostBytes)
        {
            throw Fault("It is larger than 3 GB. Export it more coarsely.");
        }
    };

    const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(
        gzopen(path.c_str(), "rb"), gzclose);
    std::error_code fault;
    const std::size_t size = std::filesystem::file_size(path, fault);
    if (!file || fault)
    {
        throw Fault("It cannot be opened. Check its permissions.");
    }
    requireRoom(size);

    std::string bytes;
    bytes.reserve(size);
    std::string block(1 << 16, '\0');
    for (int count = 0;
         (count = gzread(file.get(), block.data(), block.size())) > 0;)
    {
        bytes.append(block, 0, count);
        requireRoom(bytes.size());
    }
    int status = Z_OK;
    gzerror(file.get(), &status);
    if (status != Z_OK)
    {
        throw Fault(
            "It is damaged or cut short after byte "
            + std::to_string(bytes.size()) + ". Copy or pack it again.");
    }
    return bytes;
}
