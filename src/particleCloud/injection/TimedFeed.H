// SPDX-License-Identifier: GPL-3.0-or-later
// Inflows without a fluid. Each particle enters at the moment when its rate
// covers it, at a place that does not depend on the time step. Since taking any
// in costs a rebuild of the lists, those that follow closely come in together,
// each as far along as it has flown.

#ifndef TimedFeed_H
#define TimedFeed_H

#include "Entrant.H"
#include "InflowQueue.H"
#include "InjectionTarget.H"

namespace Foam
{

class Traffic;

class TimedFeed
{
public:
    //- With a queue for each inflow, over a span that ends now
    TimedFeed(
        std::vector<InflowQueue> queues, scalar now, const vector& gravity);

    const std::vector<InflowQueue>& queues() const { return queues_; }

    //- When within the span to take in the next particles, or its end
    scalar nextStop() const;

    //- Collective. Adds those of the span, which must be short.
    void admit(InjectionTarget& cloud);

private:
    //- The tries of the next particles of all inflows, in the order of entry
    struct Batch
    {
        std::vector<std::size_t> queues;
        std::vector<scalar> ages;
        std::vector<Entrant> tries;
    };

    Batch drawBatch(std::size_t nTries, const InjectionTarget& cloud) const;

    bool isBlocked(
        const Entrant& entrant, scalar age, const Traffic& traffic,
        const InjectionTarget& cloud) const;

    void takeIn(
        std::size_t queue, const Entrant& entrant, label cell,
        InjectionTarget& cloud, Traffic& admitted);

    std::vector<InflowQueue> queues_;
    scalar now_;
    vector gravity_;
};

}

#endif
