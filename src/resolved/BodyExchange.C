// SPDX-License-Identifier: GPL-3.0-or-later
#include "BodyExchange.H"

Foam::BodyExchange::BodyExchange(
    const polyMesh& mesh, const CloudSettings& settings)
    : mesh_(mesh), crossings_(mesh, settings.patchRoles)
{
}

void Foam::BodyExchange::share(std::vector<Body> own, const scalar reach)
{
    if (reach > width_)
    {
        constexpr scalar room = 1.2;
        std::vector<dem::WallTriangle> walls;
        width_ = room * reach;
        halo_ = Halo(mesh_, crossings_, width_, walls);
    }
    sent_.assign(halo_.neighbours().size(), {});
    for (std::size_t i = 0; i < own.size(); ++i)
    {
        halo_.forEachLinkAt(
            toDem(own[i].centre),
            [&](const int index)
            {
                const Halo::Link& link = halo_.link(index);
                sent_[link.neighbour].push_back({i, toFoam(link.shift)});
            });
    }
    received_ = halo_.neighbours().exchangeCounts(sent_);
    update(std::move(own));
}

void Foam::BodyExchange::update(std::vector<Body> own)
{
    Neighbours::Mail<Body> mail(sent_.size());
    for (std::size_t n = 0; n < sent_.size(); ++n)
    {
        for (const Copy& copy : sent_[n])
        {
            mail[n].push_back(own[copy.body]);
            mail[n].back().centre += copy.shift;
        }
    }
    const std::size_t nOwn = own.size();
    bodies_ = std::move(own);
    bodies_.resize(nOwn + Neighbours::total(received_));
    halo_.neighbours().exchange(mail, received_, bodies_.data() + nOwn);
}
