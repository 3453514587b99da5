// SPDX-License-Identifier: GPL-3.0-or-later

#include "Progress.H"

namespace Foam
{
namespace
{

//- With startFrom latestTime, it need not be a number.
scalar statedStart(const Time& time)
{
    const entry* found = time.controlDict().findEntry("startTime");
    const bool isNumber = found && found->isStream() && !found->stream().empty()
                          && found->stream()[0].isNumber();
    return isNumber ? found->stream()[0].number() : 0;
}

std::string inWords(const scalar seconds)
{
    constexpr int64_t minute = 60;
    constexpr int64_t hour = 60 * minute;
    constexpr int64_t day = 24 * hour;
    if (seconds > 1000 * day)
    {
        return "years";
    }
    const int64_t whole = std::llround(seconds);
    const auto part = [](const int64_t number, const char* unit)
    {
        return std::to_string(number) + unit;
    };
    return whole >= day
               ? part(whole / day, " d ") + part(whole % day / hour, " h")
           : whole >= hour
               ? part(whole / hour, " h ") + part(whole % hour / minute, " min")
           : whole >= minute
               ? part(whole / minute, " min ") + part(whole % minute, " s")
               : part(whole, " s");
}

}
}

Foam::Progress::Progress(const Time& time)
    : time_(time), began_(std::chrono::steady_clock::now()),
      firstTime_(time.value()), origin_(min(statedStart(time), firstTime_)),
      percent_(percentDone())
{
}

Foam::scalar Foam::Progress::percentDone() const
{
    const scalar left = time_.endTime().value() - time_.value();
    const scalar done = time_.value() - origin_;
    return left < time_.deltaTValue() / 2
               ? 100
               : std::floor(100 * done / (done + left) + 1e-6);
}

void Foam::Progress::report()
{
    const scalar seconds =
        std::chrono::duration<scalar>(std::chrono::steady_clock::now() - began_)
            .count();
    const scalar percent = percentDone();
    const bool hasEnd = time_.endTime().value() < GREAT;
    if (!hasEnd || (percent == percent_ && seconds < seconds_ + 60))
    {
        return;
    }
    percent_ = percent;
    seconds_ = seconds;
    const scalar left = max(time_.endTime().value() - time_.value(), 0.0);
    Info << "Progress: " << percent << "% at time " << time_.timeName()
         << ", after " << inWords(seconds).c_str() << ", with about "
         << inWords(seconds * left / (time_.value() - firstTime_ + ROOTVSMALL))
                .c_str()
         << " left" << nl;
}
