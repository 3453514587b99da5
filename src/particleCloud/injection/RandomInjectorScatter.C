// SPDX-License-Identifier: GPL-3.0-or-later
// First places, which are clear of all but each other.

#include "RandomInjector.H"
#include "Vacancies.H"

dem::Sphere Foam::RandomInjector::drawSphere(
    const label index, dem::Draws draws,
    const std::optional<CellCover>& cover) const
{
    const scalar radius = recipe_.diameter(index) / 2;
    const dem::Vec3 margin = radius * (dem::Vec3{1, 1, 1} - region_.periodic());
    const dem::Vec3 low = region_.bounds().low + margin;
    const dem::Vec3 high = region_.bounds().high - margin;
    const dem::Vec3 centre = cover && cover->size() > 0
                                 ? cover->draw(draws)
                                 : low + masked(draws.inUnitCube(), high - low);
    return {toDem(recipe_.plane().position(toFoam(centre))), radius};
}

void Foam::RandomInjector::scatter(
    std::vector<label> indices, const label turn, const InjectionTarget& cloud,
    const Vacancies& vacancies, const std::optional<CellCover>& cover,
    dem::Particles& spheres) const
{
    constexpr std::size_t leastBatch = 1024;
    constexpr std::size_t mostFailures = 100000;
    const label firstId = cloud.nextId - count_;
    std::size_t nFailures = 0;
    for (label round = 0; !indices.empty(); ++round)
    {
        const std::size_t nTries = leastBatch / indices.size() + 1;
        std::vector<dem::Sphere> batch;
        for (const label index : indices)
        {
            const dem::Draws draws =
                recipe_.placing(index).branch(turn).branch(round);
            for (std::size_t n = 0; n < nTries; ++n)
            {
                batch.push_back(drawSphere(index, draws.branch(n), cover));
            }
        }

        const std::vector<Verdict> verdicts = vacancies.judge(batch);
        std::vector<label> homeless;
        for (std::size_t k = 0; k < indices.size(); ++k)
        {
            std::size_t n = k * nTries;
            while (n < (k + 1) * nTries
                   && verdicts[n].hindrance != Hindrance::none)
            {
                ++n;
            }
            if (n == (k + 1) * nTries)
            {
                homeless.push_back(indices[k]);
            }
            else if (verdicts[n].cell >= 0)
            {
                const NewParticle still{
                    toFoam(batch[n].centre), Zero, Zero, 2 * batch[n].radius};
                spheres.add(cloud.made(
                    {}, still, firstId + indices[k], verdicts[n].cell));
            }
        }

        nFailures =
            homeless.size() < indices.size() ? 0 : nFailures + batch.size();
        if (nFailures > mostFailures)
        {
            refuse(
                "A diameter of " + Foam::name(recipe_.diameter(homeless[0]))
                + " m finds no room between the region's bounds, the walls and "
                  "earlier particles. Enlarge or move the region.");
        }
        indices = std::move(homeless);
    }
}
