// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef joinFlatBoxes_H
#define joinFlatBoxes_H

#include "Box.H"

#include <vector>

namespace dem
{

//- Fewer boxes that cover the same faces, where those fill flat rectangles
std::vector<Box> joinFlatBoxes(const std::vector<Box>& faces);

}

#endif
