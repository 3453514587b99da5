// SPDX-License-Identifier: GPL-3.0-or-later

#include "InjectionTarget.H"
#include "makeParticle.H"

void Foam::InjectionTarget::add(const dem::Particle& particle)
{
    // Whole particles are twice as large as what the cloud keeps of them.
    constexpr std::size_t batchSize = 4096;
    added.push_back(particle);
    if (takeEarly && added.size() >= batchSize)
    {
        takeEarly(added);
    }
}

Foam::label
Foam::InjectionTarget::takeIds(const ParticleSource& source, const label count)
{
    if (count > labelMax - nextId)
    {
        FatalErrorInFunction
            << "In " << settings.source << ": with injector " << source.name
            << " there are more than " << labelMax << " particles." << nl
            << "Use an OpenFOAM with WM_LABEL_SIZE=64." << exit(FatalError);
    }
    return std::exchange(nextId, nextId + count);
}

dem::Particle Foam::InjectionTarget::made(
    const ParticleSource& source, const NewParticle& given, const label id,
    const label cell) const
{
    return makeParticle(
        settings, source.material, source.fixed, given, id, cell);
}
