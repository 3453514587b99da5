// SPDX-License-Identifier: GPL-3.0-or-later

#include "Vacancies.H"
#include "MeshRegion.H"
#include "foamCompat.H"

Foam::Vacancies::Vacancies(
    const InjectionTarget& cloud, const dem::Walls& walls, const dem::Box& zone,
    const scalar largestRadius, const MeshRegion* const region)
    : locator_(cloud.locator), walls_(walls), region_(region),
      solids_(cloud.walls, cloud.periods),
      occupied_(zone, largestRadius, cloud.periods)
{
    for (int i = 0; i < cloud.particles.nOwned(); ++i)
    {
        const dem::Motion& motion = cloud.particles.motion[i];
        occupied_.add({dem::xyz(motion.position), motion.radius()});
    }
}

Foam::Hindrance Foam::Vacancies::hindranceInCell(
    const dem::Sphere& sphere, const label cell) const
{
    const auto& [centre, radius] = sphere;
    if (region_
        && !(region_->hasCell(cell) && region_->shape().holds(centre, radius)))
    {
        return Hindrance::outsideRegion;
    }
    if (solids_.wallAround(centre) >= 0)
    {
        return Hindrance::insideSolid;
    }
    return walls_.clearance(centre, radius) < (1 - 1e-8) * radius
               ? Hindrance::wall
               : Hindrance::none;
}

std::vector<Foam::Verdict>
Foam::Vacancies::judge(const std::vector<dem::Sphere>& spheres) const
{
    // The largest vote wins: a hindrance beats any rank's claim to hold it.
    const label lastRank = Pstream::nProcs() - 1;
    labelList votes(static_cast<label>(spheres.size()), -1);
    labelList cells(votes.size());
    forAll(votes, i)
    {
        cells[i] = locator_.find(spheres[i].centre);
        Hindrance hindrance = cells[i] >= 0
                                  ? hindranceInCell(spheres[i], cells[i])
                                  : Hindrance::none;
        if (hindrance == Hindrance::none && occupied_.overlaps(spheres[i]))
        {
            hindrance = Hindrance::particle;
        }
        if (hindrance != Hindrance::none)
        {
            votes[i] = lastRank + static_cast<label>(hindrance);
        }
        else if (cells[i] >= 0)
        {
            votes[i] = Pstream::myProcNo();
        }
    }
    combineOnAllRanks(votes, maxEqOp<label>());

    std::vector<Verdict> verdicts(spheres.size());
    forAll(votes, i)
    {
        verdicts[i] = {
            votes[i] < 0 ? Hindrance::outsideMesh
                         : static_cast<Hindrance>(max(votes[i] - lastRank, 0)),
            votes[i] == Pstream::myProcNo() ? cells[i] : -1};
    }
    return verdicts;
}
