// SPDX-License-Identifier: GPL-3.0-or-later

#include "InflowQueue.H"

Foam::InflowQueue::InflowQueue(
    const Inflow& inflow, const Inflow::Progress& progress,
    const scalar density, const scalar from, const scalar to,
    const scalar pause)
    : inflow_(&inflow), progress_(progress), density_(density), to_(to),
      pause_(pause), dueTime_(from), owedThen_(progress.owed)
{
    progress_.owed += inflow.supply(from, to);
    findDueTime();
}

void Foam::InflowQueue::findDueTime()
{
    const scalar lacking =
        Inflow::enough * inflow_->amountOf(progress_.number, density_)
        - owedThen_;
    if (!inflow_->covers(progress_.owed, progress_.number, density_))
    {
        dueTime_ = dem::forever;
    }
    else if (lacking > 0)
    {
        dueTime_ = inflow_->timeToSupply(dueTime_, to_, lacking);
        owedThen_ += lacking;
    }
}

Foam::scalar Foam::InflowQueue::entryTime() const
{
    const scalar time = max(dueTime_, progress_.notBefore);
    return time <= to_ + 1e-6 * pause_ ? min(time, to_) : dem::forever;
}

void Foam::InflowQueue::pop()
{
    const scalar amount = inflow_->amountOf(progress_.number++, density_);
    progress_.owed -= amount;
    owedThen_ -= amount;
    findDueTime();
}

void Foam::InflowQueue::postpone()
{
    progress_.notBefore =
        pause_ * (std::floor(entryTime() / pause_ + 1e-3) + 1);
    progress_.nSearches = (progress_.nSearches + 1) % labelMax;
}
