// SPDX-License-Identifier: GPL-3.0-or-later
// The prescribed rigid motion of a wall: a translation, and a rotation about an
// axis that the translation carries along.

#ifndef dem_WallMotion_H
#define dem_WallMotion_H

#include "Box.H"
#include "Timeline.H"

#include <functional>
#include <vector>

namespace dem
{

//- How far a wall has come from where it was described
struct Pose
{
    Vec3 shift{};
    double angle = 0;
};

//- Maps between space and the coordinates in which a wall was described
class Frame
{
public:
    Frame() = default;

    Frame(const Vec3& origin, const Vec3& axis, const Pose& pose)
        : origin_(origin), axis_(axis), pivot_(origin + pose.shift),
          cosine_(std::cos(pose.angle)), sine_(std::sin(pose.angle))
    {
    }

    const Vec3& pivot() const { return pivot_; }

    Vec3 toBody(const Vec3& point) const
    {
        return origin_ + turned(point - pivot_, -sine_);
    }

    Vec3 toSpace(const Vec3& point) const
    {
        return pivot_ + turned(point - origin_, sine_);
    }

    Vec3 directionInSpace(const Vec3& direction) const
    {
        return turned(direction, sine_);
    }

private:
    Vec3 turned(const Vec3& a, const double sine) const
    {
        return cosine_ * a + sine * cross(axis_, a)
               + ((1 - cosine_) * dot(axis_, a)) * axis_;
    }

    Vec3 origin_{};
    Vec3 axis_{};
    Vec3 pivot_{};
    double cosine_ = 1;
    double sine_ = 0;
};

//- No step may straddle one of its breaks
struct WallMotion : Timeline
{
    // Functions of time, either of which may be empty
    std::function<Vec3(double)> velocity;
    std::function<double(double)> angularSpeed;

    Vec3 origin{};
    Vec3 axis{0, 0, 1};

    double startTime = -forever;
    double endTime = forever;

    bool moves() const { return velocity || angularSpeed; }

    Frame frameAt(const Pose& pose) const { return {origin, axis, pose}; }

    //- The rate of change of the pose
    Pose rateAt(double time) const;

    Pose changeOver(double time, double duration) const;
};

}

#endif
