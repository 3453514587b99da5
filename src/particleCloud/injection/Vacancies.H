// SPDX-License-Identifier: GPL-3.0-or-later
// Decides which of a list of places are free for a sphere, and on which rank.
// Each rank checks its own cells and particles, so none are gathered.

#ifndef Vacancies_H
#define Vacancies_H

#include "InjectionTarget.H"
#include "Interiors.H"
#include "SphereSet.H"

namespace Foam
{

class MeshRegion;

enum class Hindrance
{
    none,
    particle,
    wall,
    outsideRegion,
    outsideMesh,
    insideSolid
};

struct Verdict
{
    Hindrance hindrance;

    //- For a free place, on the one rank that is to hold it. Otherwise -1.
    label cell;
};

class Vacancies
{
public:
    //- For spheres that lie within the zone, and the walls' longest reach
    Vacancies(
        const InjectionTarget& cloud, const dem::Walls& walls,
        const dem::Box& zone, scalar largestRadius,
        const MeshRegion* region = nullptr);

    //- Collective, with the same spheres on every rank. They are not compared
    //  with each other.
    std::vector<Verdict> judge(const std::vector<dem::Sphere>& spheres) const;

private:
    Hindrance hindranceInCell(const dem::Sphere& sphere, label cell) const;

    const CellLocator& locator_;
    const dem::Walls& walls_;
    const MeshRegion* region_;
    dem::Interiors solids_;
    dem::SphereSet occupied_;
};

}

#endif
