// SPDX-License-Identifier: GPL-3.0-or-later
// Makes what was written survive a power cut. Each function throws a
// std::filesystem::filesystem_error if the disk reports a loss.

#ifndef flushToDisk_H
#define flushToDisk_H

#include <string>

namespace Foam
{

//- A file's content, or the names in a folder
void flushToDisk(const std::string& path);

//- A folder with all that it holds, and its own name. Links are not followed.
void flushTreeToDisk(const std::string& folder);

}

#endif
