// SPDX-License-Identifier: GPL-3.0-or-later

#include "FilteredParticles.H"
#include "demConversions.H"
#include "zeroGradientFvPatchFields.H"

namespace Foam
{
namespace
{

template<class Type>
GeometricField<Type, fvPatchField, volMesh> zeroField(
    const fvMesh& mesh, const word& name, const std::optional<word>& suffix,
    const dimensionSet& dimensions)
{
    return {
        IOobject(
            IOobject::groupName(name, suffix.value_or("")),
            mesh.time().timeName(), mesh, IOobject::NO_READ, IOobject::NO_WRITE,
            suffix.has_value()),
        mesh, dimensioned<Type>(dimensions, Zero),
        zeroGradientFvPatchField<Type>::typeName};
}

}
}

Foam::FilterChoice::FilterChoice(
    const dictionary& dict, const bool adaptiveByDefault)
    : width_(readNumber(dict, "width", above(0), 0))
{
    if (readSwitch(dict, "adaptive", adaptiveByDefault))
    {
        count_ = readNumber(dict, "particlesInFilter", atLeast(1), 10);
    }
    else
    {
        refuseInapplicable(dict, {"particlesInFilter"}, "adaptive true");
    }
}

Foam::AdaptiveFilter*
Foam::FilterChoice::forCloud(const fvMesh& mesh, const ParticleCloud& cloud)
{
    const scalar usual =
        count_ > 0 ? 8 * cloud.largestDiameter() : cloud.filterWidth();
    const scalar width = width_ > 0 ? width_ : usual;
    if (width > 0 && (!filter_ || width != filter_->firstWidth()))
    {
        filter_ = std::make_unique<AdaptiveFilter>(mesh, width, count_);
    }
    return filter_.get();
}

Foam::FilteredParticles::FilteredParticles(
    const fvMesh& mesh, const ParticleSelection& selection,
    const std::optional<word>& suffix)
    : fraction(zeroField<scalar>(mesh, "solidFraction", suffix, dimless)),
      density(zeroField<scalar>(mesh, "bulkDensity", suffix, dimDensity)),
      flux(zeroField<vector>(
          mesh, "particleFlux", suffix, dimDensity * dimVelocity)),
      velocity(
          zeroField<vector>(mesh, "particleVelocity", suffix, dimVelocity)),
      temperature(zeroField<scalar>(
          mesh, "granularTemperature", suffix, sqr(dimVelocity))),
      selection_(selection)
{
}

Foam::AdaptiveFilter* Foam::FilteredParticles::update(
    ParticleCloud& cloud, FilterChoice& choice, const bool withTemperature)
{
    AdaptiveFilter* filter = choice.forCloud(fraction.mesh(), cloud);
    if (!filter)
    {
        return nullptr;
    }
    cloud.locate();
    const dem::Particles& particles = cloud.particles();
    std::vector<MeshPoint> points;
    std::vector<FilterValues> amounts;
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        if (has(particles, i))
        {
            const dem::Motion& motion = particles.motion[i];
            const scalar mass = particles.mass(i);
            points.push_back(
                {toFoam(particles.identity[i].located),
                 particles.identity[i].cell});
            amounts.push_back(
                {{{packed(mass * dem::xyz(motion.velocity), mass)},
                  {dem::Vec4{particles.volume(i)}}}});
        }
    }
    std::vector<FilterValues> cells;
    filter->adapt(points);
    filter->spread(points, amounts, cells);
    forAll(fraction, cell)
    {
        fraction[cell] = cells[cell][1].v[0];
        density[cell] = cells[cell][0].v[3];
        flux[cell] = toFoam(cells[cell][0].v);
        velocity[cell] = perMass(cell) * flux[cell];
    }
    fraction.correctBoundaryConditions();
    density.correctBoundaryConditions();
    flux.correctBoundaryConditions();
    velocity.correctBoundaryConditions();
    if (withTemperature)
    {
        updateTemperature(*filter, points, amounts);
    }
    return filter;
}

//- Each particle is compared with the mean at its own place, or else shear
//  within the filter would count as temperature.
void Foam::FilteredParticles::updateTemperature(
    AdaptiveFilter& filter, const std::vector<MeshPoint>& points,
    std::vector<FilterValues>& amounts)
{
    std::vector<FilterValues> cells;
    std::vector<FluidSample> means;
    filter.first().sample(points, velocity, fraction, cells, false, means);
    for (std::size_t k = 0; k < points.size(); ++k)
    {
        dem::Vec4& momentumAndMass = amounts[k][0].v;
        const scalar mass = momentumAndMass[3];
        momentumAndMass[0] =
            mass * dem::lengthSqr3(momentumAndMass / mass - means[k].flow.v);
    }
    filter.spread(points, amounts, cells);
    const scalar nDirections = fraction.mesh().nSolutionD();
    forAll(temperature, cell)
    {
        temperature[cell] = perMass(cell) * cells[cell][0].v[0] / nDirections;
    }
    temperature.correctBoundaryConditions();
}

void Foam::FilteredParticles::write() const
{
    fraction.write();
    density.write();
    flux.write();
    velocity.write();
    temperature.write();
}
