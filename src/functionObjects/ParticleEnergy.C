// SPDX-License-Identifier: GPL-3.0-or-later
// Splits the particles' fluctuating energy into its correlated part and the
// granular temperature: Capecelatro Eqs. 6.6 to 6.9.

#include "FilteredParticles.H"
#include "ResultTable.H"
#include "addToRunTimeSelectionTable.H"
#include "demConversions.H"

namespace Foam
{

class ParticleEnergy : public CloudFunction
{
public:
    TypeName("particleEnergy");

    ParticleEnergy(const word& name, const Time& time, const dictionary& dict)
        : CloudFunction(name, time),
          table_(time, name, typeName, "Means by mass, in SI units")
    {
        read(dict);
    }

    bool write() override;

private:
    void readSettings(const dictionary& dict) override
    {
        allowKeys(dict, {"width", "adaptive", "particlesInFilter", "class"});
        filter_.emplace(dict, true);
        fields_.emplace(fieldMesh(), readClass(dict));
    }

    std::optional<FilterChoice> filter_;
    std::optional<FilteredParticles> fields_;
    ResultTable table_;
};

defineTypeNameAndDebug(ParticleEnergy, 0);
addToRunTimeSelectionTable(functionObject, ParticleEnergy, dictionary);

}

bool Foam::ParticleEnergy::write()
{
    fields_->update(cloud(), *filter_, true);
    const scalarField masses(
        fields_->density.primitiveField() * mesh().cellVolumes());
    const scalar mass = gSum(masses);
    if (mass == 0)
    {
        return true;
    }
    const vectorField& velocity = fields_->velocity;
    const vector mean =
        gSum(fields_->flux.primitiveField() * mesh().cellVolumes()) / mass;

    const dem::Particles& particles = cloud().particles();
    scalar total = 0;
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        if (fields_->has(particles, i))
        {
            total += particles.mass(i)
                     * magSqr(toFoam(particles.motion[i].velocity) - mean);
        }
    }
    table_.add("U_", mean);
    table_.add("total", returnReduce(total, sumOp<scalar>()) / (2 * mass));
    table_.add(
        "correlated", gSum(masses * magSqr(velocity - mean)) / (2 * mass));
    table_.add(
        "granularTemperature",
        gSum(masses * fields_->temperature.primitiveField()) / mass);
    table_.endRow();
    return true;
}
