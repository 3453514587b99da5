// SPDX-License-Identifier: GPL-3.0-or-later
// When the Verlet lists are renewed, and how the contacts' history survives it.

#include "Engine.H"
#include "SkinTuner.H"
#include "StayingHistory.H"
#include "Timed.H"

#include <algorithm>

std::vector<dem::ContactRecord> dem::Engine::contactRecords() const
{
    std::vector<ContactRecord> records;
    if (hasHistory())
    {
        records.reserve(pairs_.shear.size());
        pairs_.remember(particles_, records);
        wallContacts_.remember(particles_, records);
    }
    return records;
}

void dem::Engine::forEachOwnContact(const ContactVisitor& visit) const
{
    if (!hasHistory())
    {
        return;
    }
    for (std::size_t index = 0; index < pairs_.shear.size(); ++index)
    {
        if (pairs_.isTouching(index))
        {
            const auto [i, j] = pairs_.pairs[index];
            const int a =
                particles_.identity[i].id < particles_.identity[j].id ? i : j;
            if (a < particles_.nOwned())
            {
                visit(pairs_.recordOf(index, particles_), a);
            }
        }
    }
    wallContacts_.forEach(particles_, visit);
}

void dem::Engine::start(std::vector<ContactRecord> records)
{
    if (!isSoft())
    {
        // Soft spheres may have left theirs before a restart.
        std::fill(particles_.load.begin(), particles_.load.end(), Load{});
    }
    range_ = speedRange(Extremes{1 / tiny}, 1);
    findPairs(records);
    if (hasHistory())
    {
        domain_.shareWithGhosts(particles_, records);
        recallHistory(records, nullptr);
    }
}

void dem::Engine::rebuild()
{
    if (settings_.tunesSkin && stepsUnforced_ > 0)
    {
        forcedPeriod_ = std::exchange(stepsUnforced_, 0);
        if (listAge_ > 0)
        {
            tuneSkin(displacement_, true);
        }
    }
    renewLists();
}

void dem::Engine::renewLists()
{
    const Timed timed(Phase::lists);
    const auto leavers =
        hasHistory() ? domain_.findLeavers(particles_) : std::nullopt;
    std::vector<ContactRecord> records;
    std::optional<StayingHistory> staying;
    if (leavers)
    {
        staying.emplace(pairs_, particles_, *leavers, records);
        wallContacts_.remember(particles_, records);
    }
    else
    {
        records = contactRecords();
    }
    findPairs(records);
    if (hasHistory())
    {
        recallHistory(records, staying ? &*staying : nullptr);
    }
}

void dem::Engine::findPairs(std::vector<ContactRecord>& records)
{
    constexpr long rebuildsPerSort = 8;

    margin_ = skin_ + range_;
    listAge_ = 0;
    const Reach listReach{1 + listedRange(), margin_};
    domain_.migrate(particles_, records);
    if (particles_.nOwned() > PairSearch::manyParticles)
    {
        origins_ = HotArray<Packed4>();
    }
    if (nRebuilds_++ % rebuildsPerSort == 0)
    {
        particles_.reorder(search_.spatialOrder(particles_, listReach));
    }

    walls_.rebuild(particles_, {1 + 2 * listedRange(), margin_});
    if (isHard())
    {
        domain_.createGhosts(particles_);
        search_.find(particles_, listReach, pairs_.pairs);
        domain_.dropHiddenPairs(particles_, pairs_.pairs);
        hardSpheres_.setPairs(pairs_.pairs);
    }
    else if (isSoft())
    {
        domain_.createGhosts(particles_);
        pairs_.find(particles_, search_, listReach);
        domain_.dropHiddenPairs(particles_, pairs_.pairs);
        pairs_.arrange(particles_, domain_.hasRemoteGhosts());
    }

    origins_.resize(particles_.nOwned());
    for (int i = 0; i < particles_.nOwned(); ++i)
    {
        origins_[i].v = particles_.motion[i].position;
    }
}

void dem::Engine::recallHistory(
    const std::vector<ContactRecord>& records, StayingHistory* const staying)
{
    const ContactMemory memory(records);
    const Reach reach{1 + constantRange(), range_ + 1e-3 * skin_};
    const bool withRoll = rollOrAdhere(settings_.pairs);
    staying ? staying->restore(memory, reach, withRoll)
            : pairs_.recall(particles_, memory, reach, withRoll);
    wallContacts_.recall(particles_, walls_, memory);
}

bool dem::Engine::listsHaveExpired(const double displacement) const
{
    // Without soft contact, the lists must cover the coming step too.
    const double wallTravel = walls_.travel();
    return range_ + displacement
               + (isSoft() ? larger(displacement, wallTravel)
                           : displacement + 2 * wallTravel)
           > margin_;
}

bool dem::Engine::wantsNewLists(const double displacement)
{
    displacement_ = displacement;
    ++listAge_;
    ++stepsUnforced_;

    // A list that lasts is looked at again whenever its age has doubled.
    constexpr long firstReview = 128;
    const bool expired = listsHaveExpired(displacement);
    const bool review =
        listAge_ >= firstReview && (listAge_ & (listAge_ - 1)) == 0;
    return settings_.tunesSkin && (expired || review)
               ? tuneSkin(displacement, expired)
               : expired;
}

bool dem::Engine::tuneSkin(const double displacement, const bool expired)
{
    Maxima counts{
        static_cast<double>(pairs_.pairs.size()),
        static_cast<double>(particles_.nOwned())};
    domain_.takeLargestOfAllRanks(counts);
    const double diameter = 2 * smallestRadius_;
    const SkinTuner tuner{
        skin_ / diameter, counts[0] / larger(counts[1], 1.0),
        (displacement + larger(displacement, walls_.travel()))
            / (diameter * static_cast<double>(listAge_)),
        hasHistory(),
        static_cast<double>(
            stepsUnforced_ < 2 * forcedPeriod_ ? forcedPeriod_ : 0)};
    const double best = tuner.best(thickestSkin_ / diameter);
    const bool changes =
        expired || tuner.cost(best) < 0.8 * tuner.cost(tuner.skin);
    skin_ = changes ? best * diameter : skin_;
    return changes;
}
