// SPDX-License-Identifier: GPL-3.0-or-later
// This rank's part of the mesh, as the particle engine sees it.

#ifndef MeshDomain_H
#define MeshDomain_H

#include "Ghosts.H"
#include "Migration.H"
#include "Surroundings.H"

namespace Foam
{

class MeshDomain : public dem::Domain
{
public:
    MeshDomain(const polyMesh& mesh, const std::vector<PatchRole>& roles);

    //- Returns the walls within that width of this rank's cells
    std::vector<dem::WallTriangle> setHaloWidth(double width);

    const std::vector<dem::Vec3>& periods() const
    {
        return crossings_.periods();
    }

    //- Those by which the mesh repeats without overlap. Added walls repeat, and
    //  fills wrap, by these alone.
    const std::vector<dem::Vec3>& tilingPeriods() const { return tiling_; }

    //- Collective. The cyclic faces of the other periods, facing into the mesh.
    std::vector<dem::Triangle> recyclingFaces() const;

    const CellLocator& locator() const { return locator_; }

    Migration& migration() { return migration_; }

    void takeLargestOfAllRanks(dem::Maxima& values) const override;

    std::optional<std::vector<int>>
    findLeavers(dem::Particles& particles) override
    {
        return migration_.findLeavers(particles);
    }

    void migrate(
        dem::Particles& particles,
        std::vector<dem::ContactRecord>& records) override
    {
        migration_.migrate(particles, records);
    }

    void createGhosts(dem::Particles& particles) override
    {
        ghosts_.create(particles);
    }

    void dropHiddenPairs(
        const dem::Particles& particles,
        dem::HotArray<dem::Pair>& pairs) const override
    {
        ghosts_.dropHidden(particles, pairs);
    }

    void updateGhosts(dem::Particles& particles) override
    {
        ghosts_.update(particles, true);
    }

    void sendToGhosts(dem::Particles& particles) override
    {
        ghosts_.send(particles, true);
    }

    bool ghostsHaveArrived(const bool wait) override
    {
        return ghosts_.haveArrived(wait);
    }

    bool hasRemoteGhosts() const override { return ghosts_.anyRemote(); }

    void copyToGhosts(dem::Particles& particles) override
    {
        ghosts_.update(particles, false);
    }

    std::vector<dem::Vec3> ghostShifts() override { return ghosts_.shifts(); }

    void tellGhosts(std::vector<dem::FlightNews>& news) override
    {
        ghosts_.tell(news);
    }

    void shareWithGhosts(
        const dem::Particles& particles,
        std::vector<dem::ContactRecord>& records) override
    {
        ghosts_.share(particles, records);
    }

private:
    const polyMesh& mesh_;
    FaceCrossings crossings_;
    CellLocator locator_;
    std::vector<dem::Vec3> tiling_;
    Halo halo_;
    Ghosts ghosts_;
    Migration migration_;
};

}

#endif
