// SPDX-License-Identifier: GPL-3.0-or-later
// One wall as time passes: where it is, how fast it moves, whether it acts, and
// the momentum that particles have given it.

#ifndef dem_Wall_H
#define dem_Wall_H

#include "WallShape.H"

#include <memory>
#include <utility>

namespace dem
{

struct WallSettings
{
    //- Null for a patch of the mesh, which moves only within its own surface
    std::shared_ptr<WallShape> shape;

    WallMotion motion;

    // It acts between these times
    double startTime = -forever;
    double endTime = forever;

    //- From its start, particles meet it with a radius that grows to their own
    //  in this time, so those that it cuts are moved gently
    double rampTime = 0;

    //- Torque is taken about this point, which moves with a shape
    Vec3 centre{};

    //- Whether injectors keep out of what its shape contains. Without a value
    //  they fill it, and the log warns of that.
    std::optional<bool> solid{};
};

struct WallImpulse
{
    Vec3 linear{};
    Vec3 angular{};

    //- Soft contacts so deep that the sphere may pass through
    double nTooDeep = 0;

    //- A sphere whose centre was about to cross the wall, or -1
    std::int64_t passingId = -1;
};

class Wall
{
public:
    explicit Wall(WallSettings settings = {});

    const WallSettings& settings() const { return settings_; }

    bool moves() const { return moves_; }

    const Pose& pose() const { return pose_; }

    //- At the present time, which is the end of the latest step
    const Frame& frame() const { return frame_; }

    //- At a fraction of the latest step
    Frame frameWithinStep(double fraction) const;

    //- The share of a particle's radius that meets it. Zero if it does not act.
    double presence() const { return presence_; }

    double presenceRate() const
    {
        return presence_ > 0 && presence_ < 1 ? 1 / settings_.rampTime : 0;
    }

    //- The mean over the latest step
    Vec3 velocityAt(const Vec3& point) const
    {
        return rate_.shift + cross(spin(), point - frame_.pivot());
    }
    Vec3 spin() const { return rate_.angle * settings_.motion.axis; }

    void place(const Pose& pose, double time);

    void step(double time, double duration);

    void undoStep(const double startOfStep) { place(lastPose_, startOfStep); }

    void receive(const Vec3& point, const Vec3& impulse, const Vec3& couple)
    {
        received_.linear = received_.linear + impulse;
        received_.angular =
            received_.angular + cross(point - centre_, impulse) + couple;
    }

    void noteTooDeep() { ++received_.nTooDeep; }
    void notePassing(const std::int64_t id) { received_.passingId = id; }

    //- What this rank's particles have given since the last call
    WallImpulse takeImpulse() { return std::exchange(received_, {}); }

private:
    void settle(double time);

    WallSettings settings_;
    bool moves_;
    Pose pose_;
    Pose lastPose_;
    Pose rate_;
    Frame frame_;
    Vec3 centre_;
    double presence_ = 1;
    WallImpulse received_;
};

}

#endif
