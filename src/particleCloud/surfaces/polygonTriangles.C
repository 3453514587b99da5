// SPDX-License-Identifier: GPL-3.0-or-later

#include "polygonTriangles.H"

#include <algorithm>

namespace surfaces
{
namespace
{

//- A ring of the corners that are left
class EarCutter
{
public:
    EarCutter(
        const std::vector<dem::Vec3>& corners, const dem::Vec3& normal,
        const double flat)
        : corners_(corners), normal_(normal), flat_(flat), size_(corners.size())
    {
        for (std::size_t n = 0; n < size_; ++n)
        {
            before_.push_back((n + size_ - 1) % size_);
            after_.push_back((n + 1) % size_);
        }
        for (std::size_t n = 0; n < size_; ++n)
        {
            if (turnAt(n) <= flat_)
            {
                dents_.push_back(n);
            }
        }
    }

    bool cut(std::vector<dem::Facet>& facets)
    {
        constexpr std::size_t mostTests = 200'000'000;
        std::size_t nTests = 0;
        std::size_t nIdle = 0;
        for (std::size_t tip = 1; size_ > 2; tip = after_[tip])
        {
            // A corner without a turn goes only when no ear is left.
            const double turn = turnAt(tip);
            const bool isEar = turn > flat_ && isClear(tip);
            if (isEar || (nIdle >= size_ && dem::absolute(turn) <= flat_))
            {
                if (isEar)
                {
                    facets.push_back(
                        {corners_[before_[tip]], corners_[tip],
                         corners_[after_[tip]]});
                }
                remove(tip);
                nIdle = 0;
            }
            nTests += dents_.size() + 1;
            if (++nIdle > 2 * size_ + 2 || nTests > mostTests)
            {
                return false;
            }
        }
        return true;
    }

private:
    double
    turn(const dem::Vec3& a, const dem::Vec3& b, const dem::Vec3& c) const
    {
        return dot(normal_, cross(b - a, c - a));
    }

    double turnAt(const std::size_t n) const
    {
        return turn(corners_[before_[n]], corners_[n], corners_[after_[n]]);
    }

    //- Only a corner that does not jut out can be the first within an ear.
    bool isClear(const std::size_t tip) const
    {
        const dem::Vec3& a = corners_[before_[tip]];
        const dem::Vec3& b = corners_[tip];
        const dem::Vec3& c = corners_[after_[tip]];
        return std::none_of(
            dents_.begin(), dents_.end(),
            [&](const std::size_t n)
            {
                const dem::Vec3& p = corners_[n];
                return turn(a, b, p) >= -flat_ && turn(b, c, p) >= -flat_
                       && turn(c, a, p) >= -flat_ && length(p - a) > 0
                       && length(p - b) > 0 && length(p - c) > 0;
            });
    }

    void remove(const std::size_t n)
    {
        after_[before_[n]] = after_[n];
        before_[after_[n]] = before_[n];
        dents_.erase(
            std::remove(dents_.begin(), dents_.end(), n), dents_.end());
        --size_;
    }

    const std::vector<dem::Vec3>& corners_;
    dem::Vec3 normal_;

    //- Twice the area of a triangle that is only round-off
    double flat_;

    std::size_t size_;
    std::vector<std::size_t> before_;
    std::vector<std::size_t> after_;
    std::vector<std::size_t> dents_;
};

}
}

bool surfaces::dividePolygon(
    const std::vector<dem::Vec3>& corners, std::vector<dem::Facet>& facets)
{
    if (corners.size() == 3)
    {
        facets.push_back({corners[0], corners[1], corners[2]});
        return true;
    }
    dem::Vec3 twiceArea{};
    double inAllParts = 0;
    double spanSqr = 0;
    for (std::size_t n = 1; n + 1 < corners.size(); ++n)
    {
        const dem::Vec3 spoke = corners[n] - corners[0];
        const dem::Vec3 part = cross(spoke, corners[n + 1] - corners[0]);
        twiceArea = twiceArea + part;
        inAllParts += length(part);
        spanSqr = dem::larger(spanSqr, dot(spoke, spoke));
    }
    const double flat = 1e-13 * spanSqr;
    if (length(twiceArea) <= flat)
    {
        // A line covers nothing, but a bow tie has lobes that cancel.
        return inAllParts <= 1e-6 * spanSqr;
    }
    return EarCutter(corners, unit(twiceArea), flat).cut(facets);
}
