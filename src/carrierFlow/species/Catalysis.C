// SPDX-License-Identifier: GPL-3.0-or-later
#include "Catalysis.H"
#include "catalyticReaction.H"
#include "fvOptions.H"

Foam::Catalysis::Catalysis(
    Species& species, const FluidCoupling& coupling,
    const scalarField& solidFraction, const bool withHeat)
    : species_(species), coupling_(coupling), withHeat_(withHeat),
      deactivationRates_(species.names.size(), Zero),
      active_(max(solidFraction, 0.0)), temperatures_(active_.size(), Zero),
      doses_(temperatures_), heats_(temperatures_),
      produced_(deactivationRates_)
{
    readOptions();
    dem::Particles& particles = cloudOf(coupling).particles();
    if (sum(deactivationRates_) > 0)
    {
        particles.keepInterior();
    }
    if (particles.keepsInterior() && !steps_.empty())
    {
        findActiveCatalyst();
    }
}

void Foam::Catalysis::readOptions()
{
    fv::optionList& options = fv::options::New(coupling_.U().mesh());
    for (fv::option& option : options)
    {
        auto* const reaction = dynamic_cast<fv::catalyticReaction*>(&option);
        if (!reaction || !reaction->active())
        {
            continue;
        }
        const auto steps =
            reaction->steps(species_.names, coupling_, withHeat_);
        steps_.insert(steps_.end(), steps.begin(), steps.end());
        const std::vector<scalar> rates =
            reaction->deactivationRates(species_.names);
        forAll(deactivationRates_, index)
        {
            deactivationRates_[index] += rates[index];
        }
    }
}

void Foam::Catalysis::findActiveCatalyst()
{
    const dem::Particles& particles = coupling_.cloud().particles();
    activeVolumes_.setSize(particles.nOwned());
    scalarField warmth(activeVolumes_.size());
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const dem::Interior& interior = particles.interior[i];
        activeVolumes_[i] = dem::sphereVolume(particles.motion[i].radius())
                            * exp(-min(interior.deactivation, 200.0));
        warmth[i] = activeVolumes_[i] * interior.temperature;
    }
    const List<scalarField> filtered =
        ParticleKernels(coupling_).spread({activeVolumes_, warmth});
    active_ = max(filtered[0], 0.0);
    temperatures_ = filtered[1] / (active_ + ROOTVSMALL);
}

closures::ReactionNetwork
Foam::Catalysis::networkAt(const scalar temperature) const
{
    const label count = species_.names.size() + (withHeat_ ? 1 : 0);
    std::vector<std::vector<scalar>> columns(
        count, std::vector<scalar>(count, 0));
    for (const closures::ReactionStep& step : steps_)
    {
        step.addTo(columns, step.arrhenius.factor(temperature));
    }
    return closures::ReactionNetwork(std::move(columns));
}

void Foam::Catalysis::react(const scalar duration, const scalarField& masses)
{
    const bool followsTemperature = std::any_of(
        steps_.begin(), steps_.end(),
        [](const auto& step)
        { return step.arrhenius.activationTemperature > 0; });
    closures::ReactionNetwork network = networkAt(0);
    PtrList<volScalarField>& fractions = species_.fractions;
    std::vector<scalar> amounts;
    forAll(masses, cell)
    {
        amounts.assign(fractions.size() + (withHeat_ ? 1 : 0), 0);
        forAll(fractions, index)
        {
            amounts[index] = fractions[index][cell];
        }
        if (followsTemperature)
        {
            network = networkAt(temperatures_[cell]);
        }
        network.advance(amounts, duration * active_[cell]);
        heats_[cell] += withHeat_ ? masses[cell] * amounts.back() : 0;
        forAll(fractions, index)
        {
            scalar& value = fractions[index][cell];
            produced_[index] += masses[cell] * (amounts[index] - value);
            doses_[cell] += duration * deactivationRates_[index]
                            * (amounts[index] + value) / 2;

            // Gradient limiters divide by differences, which must not
            // underflow.
            value = mag(amounts[index]) > 1e-100 ? amounts[index] : 0;
        }
    }
    for (volScalarField& field : fractions)
    {
        field.correctBoundaryConditions();
    }
}

Foam::tmp<Foam::scalarField>
Foam::Catalysis::decayRates(const label index) const
{
    auto rates = tmp<scalarField>::New(active_.size(), Zero);
    for (const closures::ReactionStep& step : steps_)
    {
        for (label cell = 0; step.reactant == index && cell < active_.size();
             ++cell)
        {
            rates.ref()[cell] += active_[cell] * step.rate
                                 * step.arrhenius.factor(temperatures_[cell]);
        }
    }
    return rates;
}

Foam::scalarField Foam::Catalysis::finishStep()
{
    const bool heats = withHeat_ && !steps_.empty();
    if (!heats && sum(deactivationRates_) == 0)
    {
        return {};
    }
    const scalarField heatPerActiveVolume(
        coupling_.rho() * heats_
        / (coupling_.U().mesh().V().field() * (active_ + ROOTVSMALL)));
    const List<scalarField> seen =
        ParticleKernels(coupling_).sample({doses_, heatPerActiveVolume});
    dem::Particles& particles = cloudOf(coupling_).particles();
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        particles.interior[i].deactivation += max(seen[0][i], 0.0);
    }
    return heats ? scalarField(activeVolumes_ * seen[1]) : scalarField();
}
