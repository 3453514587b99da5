// SPDX-License-Identifier: GPL-3.0-or-later
#include "HeatTransport.H"
#include "HeatExchange.H"

Foam::HeatTransport::HeatTransport(
    volScalarField& T, const ThermoSettings& settings,
    const CarrierFields& fluid, const FluidCoupling& coupling)
    : T_(T), settings_(settings), coupling_(coupling),
      diffusion_(fluid, settings.dict.subDict("heat"), "Prt"),
      capacity_(coupling.rho() * settings.heat->Cp),
      table_(T.time(), "heat", "energy", "In K, J and W")
{
    refuseOptionsFor(fluid.mesh, wordList(1, T.name()));
}

void Foam::HeatTransport::advance(
    const ScalarCarrier& carrier, const ReleasedMass& released)
{
    const BoundedConvection& convection = carrier.convection();
    const scalar half = convection.subStep() / 2;
    const string scheme = carrier.schemeFor(T_.name(), "T");
    HeatExchange exchange(settings_, coupling_);
    scalar entered = 0;
    for (label nDone = 0; nDone < convection.nSubSteps(); ++nDone)
    {
        exchange.warmFluid(T_, half, convection.fluidVolumes(nDone));
        IStringStream words(scheme);
        entered += convection.carry(T_, nDone, words, released.warmth);
        exchange.warmFluid(T_, half, convection.fluidVolumes(nDone + 1));
    }
    exchange.warmParticles();
    entered += diffusion_.diffuse(T_, carrier.mass(), settings_.heat->Pr);
    entered_ = capacity_ * entered;
    released_ = released.energy;
}

void Foam::HeatTransport::finishStep(
    const ScalarCarrier& carrier, const scalarField& reactionHeats)
{
    dem::Particles& particles = cloudOf(coupling_).particles();
    scalarField capacities(particles.nOwned());
    scalarField temperatures(particles.nOwned());
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        double& T = particles.interior[i].temperature;
        capacities[i] =
            particles.mass(i)
            * settings_.materials[particles.identity[i].material].Cp;
        T += reactionHeats.empty() ? 0 : reactionHeats[i] / capacities[i];
        temperatures[i] = T;
    }

    const auto report = [&](const word& phase, const scalarField& weights,
                            const scalarField& values)
    {
        const scalar total = gSum(weights);
        const scalar energy = gSumProd(weights, values);
        const scalar least = gMin(values);
        if (least <= 0)
        {
            FatalErrorInFunction
                << "The " << phase << " temperature has fallen to " << least
                << " K at time " << T_.time().timeName() << "." << nl
                << "Reduce deltaT, or check the entries heat in "
                   "constant/fvOptions and "
                << "constant/thermoProperties." << exit(FatalError);
        }
        table_.add(phase + "_mean", total > 0 ? energy / total : 0);
        table_.add(phase + "_min", total > 0 ? least : 0);
        table_.add(phase + "_max", max(gMax(values), 0.0));
        table_.add(phase + "_energy", energy);
    };
    report("fluid", capacity_ * carrier.mass() * T_.mesh().V().field(), T_);
    report("particle", capacities, temperatures);
    const vector rates =
        returnReduce(
            vector(entered_, sum(reactionHeats), released_), sumOp<vector>())
        / T_.time().deltaTValue();
    table_.add("inflow", rates.x());
    table_.add("reaction", rates.y());
    table_.add("release", rates.z());
    table_.endRow();
}
