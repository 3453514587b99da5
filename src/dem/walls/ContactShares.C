// SPDX-License-Identifier: GPL-3.0-or-later

#include "ContactShares.H"

#include <algorithm>

namespace
{

//- The depth at one normal of a unit dent at another. Wendland's function is
//  positive definite, which makes the loads unique.
double dent(const dem::Vec3& a, const dem::Vec3& b)
{
    // A chord of 74 degrees. A ring of eight facets is then nearly round, and
    // the faces of a corner are independent.
    constexpr double width = 1.2;

    const double apart = length(a - b) / width;
    const double rest = dem::larger(1 - apart, 0.0);
    return rest * rest * rest * rest * (1 + 4 * apart);
}

}

int dem::ContactShares::deepestIdle(double leastOverlap) const
{
    int deepest = -1;
    for (std::size_t i = 0; i < contacts_.size(); ++i)
    {
        const Contact& contact = contacts_[i];
        if (contact.load > 0 || contact.overlap <= leastOverlap)
        {
            continue;
        }
        double overlap = contact.overlap;
        for (const int j : loaded_)
        {
            overlap -=
                contacts_[j].load * dent(contact.normal, contacts_[j].normal);
        }
        if (overlap > leastOverlap)
        {
            leastOverlap = overlap;
            deepest = static_cast<int>(i);
        }
    }
    return deepest;
}

//- By Cholesky's factors, row by row
void dem::ContactShares::clearLoaded()
{
    const std::size_t size = loaded_.size();
    factors_.resize(size * size);
    trial_.resize(size);
    for (std::size_t i = 0; i < size; ++i)
    {
        const Contact& contact = contacts_[loaded_[i]];
        double* const row = &factors_[i * size];
        double pivot = 1;
        trial_[i] = contact.overlap;
        for (std::size_t j = 0; j < i; ++j)
        {
            const double* const above = &factors_[j * size];
            double sum = dent(contact.normal, contacts_[loaded_[j]].normal);
            for (std::size_t k = 0; k < j; ++k)
            {
                sum -= row[k] * above[k];
            }
            row[j] = sum / above[j];
            pivot -= row[j] * row[j];
            trial_[i] -= row[j] * trial_[j];
        }
        row[i] = std::sqrt(larger(pivot, 1e-12));
        trial_[i] /= row[i];
    }
    for (std::size_t i = size; i-- > 0;)
    {
        trial_[i] /= factors_[i * size + i];
        for (std::size_t j = 0; j < i; ++j)
        {
            trial_[j] -= factors_[i * size + j] * trial_[i];
        }
    }
}

bool dem::ContactShares::approachTrial()
{
    double way = 1;
    int vanishing = -1;
    for (std::size_t i = 0; i < loaded_.size(); ++i)
    {
        const double load = contacts_[loaded_[i]].load;
        if (trial_[i] <= 0 && load <= way * (load - trial_[i]))
        {
            way = load / (load - trial_[i] + tiny);
            vanishing = loaded_[i];
        }
    }
    for (std::size_t i = 0; i < loaded_.size(); ++i)
    {
        double& load = contacts_[loaded_[i]].load;
        load = loaded_[i] == vanishing ? 0 : load + way * (trial_[i] - load);
    }
    loaded_.erase(
        std::remove(loaded_.begin(), loaded_.end(), vanishing), loaded_.end());
    return vanishing < 0;
}

//- The active-set method of Lawson and Hanson
void dem::ContactShares::solve()
{
    double deepest = 0;
    for (const Contact& contact : contacts_)
    {
        deepest = larger(deepest, contact.overlap);
    }
    loaded_.clear();

    // Only round-off could make it go on for longer.
    for (std::size_t turn = 0; turn < 3 * contacts_.size(); ++turn)
    {
        const int next = deepestIdle(1e-9 * deepest);
        if (next < 0)
        {
            return;
        }
        loaded_.push_back(next);
        do
        {
            clearLoaded();
        } while (!approachTrial());
    }
}

void dem::ContactShares::solve(
    const std::vector<WallPoint>& points, const double reach)
{
    clear();
    for (const WallPoint& point : points)
    {
        add(point.normal, reach - point.distance);
    }
    solve();
}
