// SPDX-License-Identifier: GPL-3.0-or-later

#include "placeParticles.H"
#include "InjectionTarget.H"
#include "Interiors.H"
#include "MeshPlane.H"
#include "foamCompat.H"
#include "machineMemory.H"

namespace Foam
{
namespace
{

//- Places particles in batches, so that no rank ever holds them all
class Placer
{
public:
    Placer(const ListedInjector& injector, InjectionTarget& cloud)
        : injector_(injector), cloud_(cloud), plane_(cloud.mesh),
          solids_(cloud.walls, cloud.periods), firstId_(cloud.nextId)
    {
    }

    void add(const NewParticle& particle, const label row)
    {
        constexpr std::size_t batchSize = 65536;
        batch_.push_back(confined(particle));
        rows_.push_back(row);
        if (batch_.size() == batchSize)
        {
            flush();
        }
    }

    void finish()
    {
        flush();
        Info << "Injector " << injector_.name << ": "
             << cloud_.nextId - firstId_ << " particles" << nl;
        if (nOutside_ > 0)
        {
            Info << "    " << nOutside_
                 << " more are outside the mesh, and are "
                 << "left out" << nl;
        }
        if (nInSolids_ > 0)
        {
            Info << "    " << nInSolids_
                 << " more are inside a solid wall, and are left out" << nl;
        }
        if (nConfined_ > 0)
        {
            Info << "    " << nConfined_ << " had their motion set to zero: "
                 << (injector_.fixed ? "they are fixed"
                                     : "the part out of the mesh's plane")
                 << nl;
        }
    }

private:
    NewParticle confined(const NewParticle& given)
    {
        const scalar mobile = injector_.fixed ? 0 : 1;
        NewParticle particle = given;
        particle.position = plane_.position(given.position);
        particle.velocity = mobile * plane_.velocity(given.velocity);
        particle.spin = mobile * plane_.spin(given.spin);
        if (particle.velocity != given.velocity || particle.spin != given.spin)
        {
            ++nConfined_;
        }
        return particle;
    }

    void flush()
    {
        const auto count = static_cast<label>(batch_.size());
        labelList cells(count);
        labelList owners(count);
        forAll(cells, i)
        {
            // Beyond the ranks, the numbers stand for walls.
            const dem::Vec3 centre = toDem(batch_[i].position);
            cells[i] = cloud_.locator.find(centre);
            const int wall = cells[i] >= 0 ? solids_.wallAround(centre) : -1;
            owners[i] = wall >= 0       ? Pstream::nProcs() + wall
                        : cells[i] >= 0 ? Pstream::myProcNo()
                                        : -1;
        }
        combineOnAllRanks(owners, maxEqOp<label>());

        forAll(owners, i)
        {
            if (owners[i] < 0)
            {
                noteOutside(batch_[i], rows_[i]);
                continue;
            }
            if (owners[i] >= Pstream::nProcs())
            {
                noteInSolid(batch_[i], rows_[i], owners[i] - Pstream::nProcs());
                continue;
            }
            const label id = cloud_.takeIds(injector_, 1);
            if (owners[i] == Pstream::myProcNo())
            {
                cloud_.add(cloud_.made(injector_, batch_[i], id, cells[i]));
            }
        }
        batch_.clear();
        rows_.clear();
    }

    void noteOutside(const NewParticle& particle, const label row)
    {
        if (!injector_.skipOutside)
        {
            FatalErrorInFunction
                << injector_.describe(row).c_str() << ": the particle at "
                << particle.position
                << " is outside the mesh, whose bounds are "
                << cloud_.mesh.bounds() << "." << nl
                << "Move or remove it. Positions are in metres."
                << exit(FatalError);
        }
        ++nOutside_;
    }

    void
    noteInSolid(const NewParticle& particle, const label row, const label wall)
    {
        if (!injector_.skipOutside)
        {
            FatalErrorInFunction
                << injector_.describe(row).c_str() << ": the particle at "
                << particle.position << " is inside a wall that "
                << cloud_.settings.source << " marks with 'walls/"
                << cloud_.settings.walls[wall].name << "/solid true'." << nl
                << "Move or remove it, or give the wall 'solid false'."
                << exit(FatalError);
        }
        ++nInSolids_;
    }

    const ListedInjector& injector_;
    InjectionTarget& cloud_;
    MeshPlane plane_;
    dem::Interiors solids_;
    label firstId_;
    label nOutside_ = 0;
    label nInSolids_ = 0;
    label nConfined_ = 0;
    std::vector<NewParticle> batch_;
    std::vector<label> rows_;
};

}
}

void Foam::placeParticles(
    const ListedInjector& injector, InjectionTarget& cloud)
{
    // A first pass finds bad rows and absurd counts before any is kept.
    scalar count = 0;
    label lastRow = 0;
    injector.forEach(
        [&](const NewParticle&, const label row)
        {
            ++count;
            lastRow = row;
        });
    refuseBeyondMemory(count, injector.describe(lastRow) + ".");

    Placer placer(injector, cloud);
    injector.forEach([&](const NewParticle& particle, const label row)
                     { placer.add(particle, row); });
    placer.finish();
}
