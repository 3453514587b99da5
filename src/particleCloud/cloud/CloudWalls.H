// SPDX-License-Identifier: GPL-3.0-or-later
// The walls' place in a run: their clock, their poses across a restart, and the
// table of forces on them.

#ifndef CloudWalls_H
#define CloudWalls_H

#include "CloudSettings.H"
#include "ResultTable.H"
#include "Walls.H"
#include "IOobject.H"

namespace Foam
{

//- Every rank must call each member function.
class CloudWalls
{
public:
    CloudWalls(
        const polyMesh& mesh, const CloudSettings& settings,
        const std::vector<dem::Vec3>& periods, dem::Walls& walls);

    void countBehindPlanes(const dem::Particles& particles) const;

    //- Call before the present time step's motion
    void beginStep();

    //- Add the step's mean forces and torques to the table
    void endStep();

    void report() const;

    bool writePoses() const;

    //- How many that writes
    label nPoses() const;

    //- Refuse a restart that has read fewer
    void expectPoses(label count) const;

private:
    IOobject poseFile(IOobject::readOption readOption) const;
    void refuseObliquePlanes(const std::vector<dem::Vec3>& periods) const;
    void readPoses();
    bool hasPose(int index) const;
    void refusePassing(int index, std::int64_t id) const;

    const polyMesh& mesh_;
    const CloudSettings& settings_;
    dem::Walls& walls_;

    //- The walls that particles can meet
    labelList listed_;

    //- Force and torque for each of those, and last the count of contacts that
    //  are too deep
    List<vector> loads_;

    label nPosesRead_ = 0;
    bool warnedOfDepth_ = false;

    ResultTable table_;
};

}

#endif
