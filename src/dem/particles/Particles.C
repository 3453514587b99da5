// SPDX-License-Identifier: GPL-3.0-or-later

#include "Particles.H"

#include <numeric>
#include <utility>

namespace
{

//- Cycle by cycle, since a copy of the array would raise the peak of memory
template<class Array>
void permute(Array& array, const std::vector<int>& oldIndices)
{
    const int count = static_cast<int>(oldIndices.size());
    std::vector<bool> done(count);
    for (int start = 0; start < count; ++start)
    {
        if (done[start] || oldIndices[start] == start)
        {
            continue;
        }
        const auto first = array[start];
        int i = start;
        for (; oldIndices[i] != start; i = oldIndices[i])
        {
            array[i] = array[oldIndices[i]];
            done[oldIndices[i]] = true;
        }
        array[i] = first;
    }
}

}

dem::Motion dem::makeMotion(
    const Vec3& position, const Vec3& velocity, const Vec3& spin,
    const double radius, const double inverseMass)
{
    return {
        packed(position, radius), packed(velocity, inverseMass),
        packed(radius * spin), packed(velocity, 1 / radius)};
}

template<class Visit>
void dem::Particles::forEachArray(const Visit& visit)
{
    setGhostCount(0);
    visit(motion, &Particle::motion);
    visit(load, &Particle::load);
    visit(identity, &Particle::identity);
    if (inFluid_)
    {
        visit(relaxation, &Particle::relaxation);
        visit(fluid, &Particle::fluid);
    }
    if (keepsPast_)
    {
        visit(past, &Particle::past);
    }
    if (keepsInterior_)
    {
        visit(interior, &Particle::interior);
    }
    if (keepsFluidLoad_)
    {
        visit(fluidLoad, &Particle::fluidLoad);
    }
}

dem::Particle dem::Particles::get(const int i) const
{
    return {
        motion[i],
        load[i],
        inFluid_ ? relaxation[i] : Relaxation{},
        identity[i],
        inFluid_ ? fluid[i] : FluidView{},
        keepsPast_ ? past[i] : FluidPast{},
        keepsInterior_ ? interior[i] : Interior{},
        keepsFluidLoad_ ? fluidLoad[i] : FluidLoad{}};
}

void dem::Particles::deflect(
    const int i, const Vec3& position, const Vec3& velocity,
    const Vec3& surfaceSpin)
{
    Motion& own = motion[i];
    const Vec4 kick = packed(velocity - xyz(own.velocity));
    own.position = packed(position, own.radius());
    own.velocity = packed(velocity, own.inverseMass());
    own.predicted += kick;
    own.surfaceSpin = packed(surfaceSpin);
    if (inFluid_)
    {
        relaxation[i].contactVelocity += kick;
    }
}

void dem::Particles::add(const Particle& particle)
{
    forEachArray([&](auto& array, const auto part)
                 { array.push_back(particle.*part); });
    ++nOwned_;
    if (formerIndices_)
    {
        formerIndices_->push_back(-1);
    }
}

void dem::Particles::removeByMovingLast(const int i)
{
    forEachArray(
        [&](auto& array, auto)
        {
            array[i] = array.back();
            array.pop_back();
        });
    --nOwned_;
    if (formerIndices_)
    {
        (*formerIndices_)[i] = formerIndices_->back();
        formerIndices_->pop_back();
    }
}

void dem::Particles::reorder(const std::vector<int>& oldIndices)
{
    forEachArray([&](auto& array, auto) { permute(array, oldIndices); });
    if (formerIndices_)
    {
        permute(*formerIndices_, oldIndices);
    }
}

void dem::Particles::noteIndices()
{
    formerIndices_.emplace(nOwned_);
    std::iota(formerIndices_->begin(), formerIndices_->end(), 0);
}

std::vector<int> dem::Particles::takeFormerIndices()
{
    return std::exchange(formerIndices_, std::nullopt)
        .value_or(std::vector<int>());
}

void dem::Particles::setGhostCount(const int nGhosts)
{
    const std::size_t size = static_cast<std::size_t>(nOwned_) + nGhosts;
    motion.resize(size);
    load.resize(size);
    identity.resize(size);
}

void dem::Particles::keepPast(const bool keep)
{
    keepsPast_ = keep;
    past.resize(keep ? nOwned_ : 0);
}

void dem::Particles::keepInterior()
{
    keepsInterior_ = true;
    interior.resize(nOwned_);
}

void dem::Particles::keepFluidLoad()
{
    keepsFluidLoad_ = true;
    fluidLoad.resize(nOwned_);
}

void dem::Particles::scaleMass(const int i, const double ratio)
{
    const double scale = std::cbrt(ratio);
    Motion& own = motion[i];
    own.position[3] *= scale;
    own.predicted[3] /= scale;
    own.velocity[3] /= ratio;
    own.surfaceSpin *= Vec4{scale, scale, scale, 1};
}
