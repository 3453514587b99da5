// SPDX-License-Identifier: GPL-3.0-or-later

#include "Gates.H"

dem::Gates::Gates(std::vector<Triangle> triangles, const double reach)
    : triangles_(std::move(triangles)), tolerance_(1e-3 * reach)
{
    std::vector<Box> boxes;
    boxes.reserve(triangles_.size());
    for (const Triangle& triangle : triangles_)
    {
        boxes.push_back(triangle.bounds().grown(reach));
    }
    grid_ = BoxGrid(std::move(boxes));
}

bool dem::Gates::open(
    const Vec3& from, const Vec3& to, const double slack) const
{
    bool found = false;
    grid_.forEachHolding(
        from,
        [&](const int index)
        {
            const Triangle& gate = triangles_[index];
            const double before = gate.height(from);
            const double beyond = -gate.height(to);
            if (found || before < -tolerance_ || beyond < -tolerance_)
            {
                return;
            }
            const double ahead = larger(before, 0.0);
            const Vec3 crossing =
                from
                + (ahead / (ahead + larger(beyond, 0.0) + tiny)) * (to - from);
            found = gate.covers(crossing)
                    || length(gate.nearestOnRim(crossing) - crossing)
                           < slack + tolerance_;
        });
    return found;
}
