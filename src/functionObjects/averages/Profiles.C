// SPDX-License-Identifier: GPL-3.0-or-later
// Means and covariances of both phases, over time and over planes or rings.

#include "AveragingFunction.H"
#include "DriftClosures.H"
#include "ProfileBins.H"
#include "ResultTable.H"
#include "addToRunTimeSelectionTable.H"
#include "demConversions.H"
#include "readRegion.H"

namespace Foam
{

class Profiles : public AveragingFunction
{
public:
    TypeName("profiles");

    Profiles(const word& name, const Time& time, const dictionary& dict)
        : AveragingFunction(name, time)
    {
        read(dict);
    }

    bool execute() override;

    bool write() override;

private:
    void readSettings(const dictionary& dict) override;
    void addCells(std::vector<ProfileSums>& sums) const;
    void addParticles(std::vector<ProfileSums>& sums) const;
    void
    addRow(const ProfileSums& sums, bool withNut, ResultTable& table) const;

    std::optional<ProfileBins> bins_;
    ParticleSelection selection_;

    //- By cell
    boolList inRegion_;
};

defineTypeNameAndDebug(Profiles, 0);
addToRunTimeSelectionTable(functionObject, Profiles, dictionary);

}

void Foam::Profiles::readSettings(const dictionary& dict)
{
    const wordList keys{"normal", "axis", "origin", "bins", "class", "region"};
    allowKeys(dict, keys);
    selection_ = readClass(dict);
    if (cloud().settings().resolved)
    {
        Info << name() << ": a resolved run has only the particles' columns"
             << nl;
    }
    bins_.emplace(mesh(), dict);
    beginSums<ProfileSums>(dict, keys, bins_->size());

    const MeshRegion region = readRegion(dict, mesh());
    inRegion_.setSize(mesh().nCells());
    forAll(inRegion_, cell)
    {
        inRegion_[cell] =
            region.hasCell(cell)
            && region.shape().holds(toDem(mesh().cellCentres()[cell]), 0);
    }
    if (!returnReduce(inRegion_.found(true), orOp<bool>()))
    {
        refuseEntry(dict, "region", "It holds no cell's centre. Enlarge it.");
    }
}

void Foam::Profiles::addCells(std::vector<ProfileSums>& sums) const
{
    const FluidCoupling* fluid = coupling();
    const tmp<volScalarField> nut = eddyViscosity();
    const vectorField& centres = mesh().cellCentres();
    forAll(centres, cell)
    {
        if (!inRegion_[cell])
        {
            continue;
        }
        ProfileSums& bin = sums[bins_->ofCell(cell)];
        const scalar volume = mesh().cellVolumes()[cell];
        bin.volume += volume;
        bin.level += volume * bins_->level(centres[cell]);
        if (fluid)
        {
            const scalar alpha = fluid->alpha()[cell];
            bin.fraction += volume * (1 - alpha);
            bin.fractionSqr += volume * sqr(1 - alpha);
            bin.nut += nut.valid() ? volume * nut()[cell] : 0;
            bin.fluid.add(
                alpha * volume, bins_->frame(centres[cell]) & fluid->U()[cell]);
        }
    }
}

void Foam::Profiles::addParticles(std::vector<ProfileSums>& sums) const
{
    const FluidCoupling* fluid = coupling();
    ParticleCloud& spheres = cloud();
    if (!fluid)
    {
        spheres.locate();
    }
    const dem::Particles& particles = spheres.particles();
    const scalar rho = fluid ? fluid->rho() : 0;
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        if (!selection_.has(particles, i)
            || !inRegion_[particles.identity[i].cell])
        {
            continue;
        }
        const dem::Motion& motion = particles.motion[i];
        ProfileSums& bin = sums[bins_->ofCell(particles.identity[i].cell)];
        const tensor frame =
            bins_->frame(toFoam(particles.identity[i].located));
        const scalar volume = particles.volume(i);
        const vector velocity = frame & toFoam(motion.velocity);
        bin.particles.add(volume, velocity);
        bin.count += 1;
        bin.diameter += 2 * motion.radius();
        bin.diameterSqr += sqr(2 * motion.radius());
        bin.gravity +=
            spheres.settings().weighingMass(particles.mass(i), rho * volume)
            * (frame & spheres.gravity());
        bin.contact += frame & toFoam(particles.load[i].force);
        if (fluid)
        {
            const vector seen = frame & toFoam(particles.fluid[i].velocity);
            bin.seen.add(volume, seen);
            bin.slip.add(volume, seen - velocity);
            const FluidCoupling::ForceSums forces = fluid->forcesOn(i);
            bin.fromFluid.drag += frame & forces.drag;
            bin.fromFluid.stress += frame & forces.stress;
            bin.fromFluid.liftAndAddedMass += frame & forces.liftAndAddedMass;
        }
    }
}

bool Foam::Profiles::execute()
{
    auto sums = emptySample<ProfileSums>();
    addCells(sums);
    addParticles(sums);
    addSample(sums);
    return true;
}

void Foam::Profiles::addRow(
    const ProfileSums& sums, const bool withNut, ResultTable& table) const
{
    const char* const letters = bins_->letters();
    const auto addVector = [&](const std::string& stem, const vector& value)
    {
        table.add(stem + '_', value, letters);
    };
    const auto addMoments =
        [&](const std::string& stem, const VelocityMoments& moments)
    {
        const tensor covariance(moments.covariance());
        addVector(stem, moments.mean());
        for (direction i = 0; i < vector::nComponents; ++i)
        {
            for (direction j = i; j < vector::nComponents; ++j)
            {
                table.add(
                    stem + '_' + letters[i] + letters[j], covariance(i, j));
            }
        }
    };

    const scalar perParticle = 1 / (sums.count + ROOTVSMALL);
    const scalar diameter = perParticle * sums.diameter;
    table.add("position", sums.position());
    table.add("concentration", sums.concentration());
    table.add("diameter", diameter);
    table.add(
        "diameterVariance", perParticle * sums.diameterSqr - sqr(diameter));
    addMoments("particle", sums.particles);
    addVector("gravity", perParticle * sums.gravity);
    addVector("contact", perParticle * sums.contact);
    if (coupling())
    {
        const scalar fraction = sums.fraction / sums.volume;
        addVector("drag", perParticle * sums.fromFluid.drag);
        addVector("stress", perParticle * sums.fromFluid.stress);
        addVector(
            "liftAndAddedMass", perParticle * sums.fromFluid.liftAndAddedMass);
        table.add("solidFraction", fraction);
        table.add(
            "solidFractionVariance",
            sums.fractionSqr / sums.volume - sqr(fraction));
        if (withNut)
        {
            table.add("nut", sums.nut / sums.volume);
        }
        addMoments("fluid", sums.fluid);
        addMoments("seen", sums.seen);
        addMoments("slip", sums.slip);
    }
}

bool Foam::Profiles::write()
{
    auto sums = totals<ProfileSums>();
    sums.erase(
        std::remove_if(
            sums.begin(), sums.end(),
            [](const ProfileSums& bin) { return bin.volume == 0; }),
        sums.end());
    const bool withNut = eddyViscosity().valid();
    const DriftClosures drift(sums, bins_->normal());
    ResultTable table(
        time_, name(), typeName,
        "Averages up to this time, in SI units. Forces are on one particle");
    for (std::size_t bin = 0; bin < sums.size(); ++bin)
    {
        addRow(sums[bin], withNut, table);
        if (coupling())
        {
            table.add("drift_", drift.measured(bin), bins_->letters());
            table.add("driftModel_", drift.modelled(bin), bins_->letters());
        }
        table.endRow();
    }
    if (coupling() && !sums.empty())
    {
        ResultTable fits(time_, name(), "driftFits", "Least-squares constants");
        fits.add("Sct", drift.schmidtNumber());
        fits.add("Cg", drift.slipCoefficient());
        fits.endRow();
    }
    return true;
}
