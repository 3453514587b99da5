// SPDX-License-Identifier: GPL-3.0-or-later

#include "CloudView.H"
#include "ParticleCloud.H"
#include "demConversions.H"
#include "extrapolatedCalculatedFvPatchFields.H"
#include "volFields.H"

namespace Foam
{
defineTypeNameAndDebug(CloudView, 0);
}

Foam::CloudView::CloudView(const ParticleCloud& particles)
    : cloud(particles.mesh(), particles.settings().cloudName), cloud_(particles)
{
    writeOpt() = NO_WRITE;
}

Foam::scalar Foam::CloudView::diameter(const int i) const
{
    return 2 * cloud_.particles().motion[i].radius()
           / cloud_.settings().coarseGraining;
}

Foam::vector Foam::CloudView::velocity(const int i) const
{
    return toFoam(cloud_.particles().motion[i].velocity);
}

template<class Visit>
void Foam::CloudView::forEachField(const Visit& visit) const
{
    const dem::Particles& all = cloud_.particles();
    const scalar count = pow3(cloud_.settings().coarseGraining);
    const auto id = [&](int i)
    {
        return static_cast<label>(all.identity[i].id);
    };
    const auto material = [&](int i) -> label
    {
        return all.identity[i].material;
    };
    const auto radius = [&](int i)
    {
        return all.motion[i].radius();
    };
    const auto omega = [&](int i) -> vector
    {
        return toFoam(all.motion[i].surfaceSpin) / radius(i);
    };
    visit("position", [&](int i) { return toFoam(all.motion[i].position); });
    visit("id", id);
    visit("origId", id);
    visit("origProc", [](int) -> label { return 0; });
    visit("material", material);
    visit("typeId", material);
    visit("active", [&](int i) -> label { return !all.motion[i].fixed(); });
    visit("nParticle", [&](int) { return count; });
    visit("d", [&](int i) { return diameter(i); });
    visit("rho", [&](int i) { return all.identity[i].density; });
    visit("U", [&](int i) { return velocity(i); });
    visit("omega", omega);
    visit(
        "angularMomentum",
        [&](int i) -> vector
        { return all.spinInertia(i) * sqr(radius(i)) * omega(i); });
    visit("f", [&](int i) { return toFoam(all.load[i].force); });
    visit(
        "torque",
        [&](int i) -> vector
        { return radius(i) * toFoam(all.load[i].torquePerRadius); });
    if (all.keepsInterior())
    {
        visit("T", [&](int i) { return all.interior[i].temperature; });
    }
}

void Foam::CloudView::writeObjects(objectRegistry& fields) const
{
    forEachField(
        [&](const word& name, const auto& valueOf)
        {
            auto& values =
                createIOField<decltype(valueOf(0))>(name, nParcels(), fields);
            forAll(values, i)
            {
                values[i] = valueOf(i);
            }
        });
}

Foam::wordList Foam::CloudView::fieldNames() const
{
    wordList names;
    forEachField([&](const word& name, const auto&) { names.append(name); });
    return names;
}

template<class Term>
auto Foam::CloudView::sumOf(const Term& term) const
{
    decltype(term(0)) sum = Zero;
    for (int i = 0; i < nParcels(); ++i)
    {
        sum += term(i);
    }
    return sum;
}

Foam::label Foam::CloudView::nParcels() const
{
    return cloud_.particles().nOwned();
}

Foam::scalar Foam::CloudView::massInSystem() const
{
    return sumOf([&](int i) { return cloud_.particles().mass(i); });
}

Foam::vector Foam::CloudView::linearMomentumOfSystem() const
{
    return sumOf(
        [&](int i) -> vector
        { return cloud_.particles().mass(i) * velocity(i); });
}

Foam::scalar Foam::CloudView::linearKineticEnergyOfSystem() const
{
    return sumOf(
        [&](int i)
        { return cloud_.particles().mass(i) * magSqr(velocity(i)) / 2; });
}

Foam::scalar Foam::CloudView::Dij(const label i, const label j) const
{
    const auto moment = [&](const label power)
    {
        return returnReduce(
            sumOf([&](int k) { return std::pow(diameter(k), power); }),
            sumOp<scalar>());
    };
    const scalar upper = moment(i);
    return upper / max(moment(j), VSMALL);
}

Foam::scalar Foam::CloudView::Dmax() const
{
    scalar largest = 0;
    for (int i = 0; i < nParcels(); ++i)
    {
        largest = max(largest, diameter(i));
    }
    return returnReduce(largest, maxOp<scalar>());
}

Foam::tmp<Foam::volScalarField> Foam::CloudView::perCellVolume(
    const dimensionSet& units, const std::function<scalar(int)>& term) const
{
    const auto& mesh = refCast<const fvMesh>(cloud_.mesh());
    auto sums = tmp<volScalarField>::New(
        IOobject(
            name() + "Sum", mesh.time().timeName(), mesh, NO_READ, NO_WRITE,
            false),
        mesh, dimensionedScalar(units / dimVolume, Zero),
        extrapolatedCalculatedFvPatchScalarField::typeName);
    for (int i = 0; i < nParcels(); ++i)
    {
        const label cell = cloud_.particles().identity[i].cell;
        sums.ref()[cell] += term(i) / mesh.V()[cell];
    }
    sums.ref().correctBoundaryConditions();
    return sums;
}

const Foam::tmp<Foam::volScalarField> Foam::CloudView::vDotSweep() const
{
    return perCellVolume(
        dimVolume / dimTime,
        [&](int i)
        {
            return 1.5 * cloud_.particles().volume(i) / diameter(i)
                   * mag(velocity(i));
        });
}

const Foam::tmp<Foam::volScalarField> Foam::CloudView::theta() const
{
    return perCellVolume(
        dimVolume, [&](int i) { return cloud_.particles().volume(i); });
}

const Foam::tmp<Foam::volScalarField> Foam::CloudView::alpha() const
{
    return rhoEff()
           / dimensionedScalar(
               "rho", dimDensity,
               cloud_.settings().liquid.fluidDensity + SMALL);
}

const Foam::tmp<Foam::volScalarField> Foam::CloudView::rhoEff() const
{
    return perCellVolume(
        dimMass, [&](int i) { return cloud_.particles().mass(i); });
}
