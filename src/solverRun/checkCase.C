// SPDX-License-Identifier: GPL-3.0-or-later

#include "checkCase.H"
#include "ContactScales.H"
#include "argList.H"
#include "cloudMeans.H"
#include "depthOf.H"
#include "directionsOfPeriods.H"
#include "dragLaws.H"
#include "fluidization.H"
#include "machineMemory.H"
#include "polyMesh.H"
#include "Time.H"

#include <iomanip>
#include <sstream>

namespace Foam
{
namespace
{

//- Each line to three digits, whatever the case's writePrecision
class CheckPage
{
public:
    template<class... Parts>
    void line(const char* label, const Parts&... parts)
    {
        ((lines_ << std::setprecision(3) << "    " << std::left << std::setw(24)
                 << label)
         << ... << parts)
            << '\n';
    }

    void warnIf(const bool unsound, const char* advice)
    {
        if (unsound)
        {
            lines_ << "        Warning: " << advice << '\n';
        }
    }

    std::string text() const { return lines_.str(); }

private:
    std::ostringstream lines_;
};

class CaseCheck
{
public:
    CaseCheck(const ParticleCloud& cloud, const char* stepsLabel)
        : cloud_(cloud), settings_(cloud.settings()), mesh_(cloud.mesh()),
          stepsLabel_(stepsLabel), means_(cloudMeans(cloud)),
          meshVolume_(gSum(mesh_.cellVolumes()))
    {
        showParticles();
        if (means_.volume > 0)
        {
            if (cloud.particles().inFluid())
            {
                showResolution();
                showResponse();
            }
            if (settings_.contact.type == dem::ContactType::softSphere)
            {
                showContact();
            }
            showSubSteps();
        }
        showMemory();
    }

    std::string text() const { return page_.text(); }

private:
    void showParticles()
    {
        const dem::Particles& all = cloud_.particles();
        scalarList volumes(
            static_cast<label>(settings_.materials.size()), Zero);
        for (int i = 0; i < all.nOwned(); ++i)
        {
            volumes[all.identity[i].material] +=
                all.motion[i].fixed() ? 0 : all.volume(i);
        }
        combineOnAllRanks(volumes, plusEqOp<scalar>());
        material_ = findMax(volumes);
        freeVolume_ = sum(volumes);

        page_.line(
            "particles", returnReduce<label>(all.nOwned(), sumOp<label>()),
            ", of ", means_.volume * means_.density, " kg, fill ",
            100 * means_.volume / meshVolume_, "% of the mesh");
        if (means_.volume > 0)
        {
            page_.line(
                "diameter d", means_.sauterDiameter, " m (Sauter mean), from ",
                cloud_.smallestDiameter(), " to ", cloud_.largestDiameter());
        }
    }

    void showResolution()
    {
        const scalar cell = cloud_.meanCellSize();
        page_.line("cell size", cell / means_.sauterDiameter, " d (mean)");
        if (settings_.resolved)
        {
            return;
        }
        page_.line(
            "filter width", cloud_.filterWidth() / means_.sauterDiameter, " d");
        page_.warnIf(
            settings_.twoWay
                && cloud_.filterWidth() < 2 * means_.sauterDiameter,
            "below 2 d, a particle meets its own disturbance. Raise "
            "filter/width.");
    }

    void showResponse()
    {
        constexpr scalar looseBed = 0.4;
        const scalar rho = settings_.liquid.fluidDensity;
        const scalar mu = settings_.contact.lubrication.viscosity;
        const scalar d = means_.sauterDiameter;
        responseTime_ =
            means_.density * sqr(d / settings_.coarseGraining) / (18 * mu);
        page_.line("response time", responseTime_, " s (Stokes)");

        const scalar Ar = mag(means_.density / rho - 1) * mag(cloud_.gravity())
                          * pow3(d) * sqr(rho / mu);
        if (Ar == 0 || settings_.cylinderDepth > 0
            || !(settings_.drag || settings_.resolved))
        {
            return;
        }
        const auto speedAt = [&](const scalar fluidFraction)
        {
            const auto F = [&](const scalar fraction, const scalar Re)
            {
                return settings_.resolved ? closures::tennetiDrag(fraction, Re)
                                          : settings_.drag->F(fraction, Re);
            };
            return closures::floatingReynolds(F, fluidFraction, Ar) * mu
                   / (rho * d);
        };
        page_.line(
            "minimum fluidization", speedAt(looseBed),
            " m/s, at a fluid fraction of ", looseBed);
        page_.line("terminal velocity", speedAt(1), " m/s");
    }

    //- Of the free particles, were they to settle. Zero if they cannot.
    scalar bedHeight() const
    {
        constexpr scalar closePacking = 0.634;
        const vector down = cloud_.gravity() / (mag(cloud_.gravity()) + VSMALL);
        if (mag(down) < 0.5
            || mag(periodicDirections(cloud_.periods()) & down) > 0.99)
        {
            return 0;
        }

        // In a planar mesh, spheres lie in one layer.
        scalar room = closePacking * meshVolume_;
        if (settings_.cylinderDepth == 0)
        {
            room *= pow(means_.sauterDiameter, 3 - mesh_.nSolutionD())
                    / depthOf(mesh_, mesh_.solutionD());
        }
        const scalarField depths(mesh_.points() & down);
        return (gMax(depths) - gMin(depths)) * min(freeVolume_ / room, 1.0);
    }

    //- Between two particles of the mean size and the main material
    void showContact()
    {
        const dem::ContactSettings& contact = settings_.contact;
        const auto& law = contact.pairs[material_ * (contact.nMaterials + 1)];
        if (freeVolume_ == 0 || law.stiffness <= 0)
        {
            return;
        }
        const scalar d = means_.sauterDiameter;
        const scalar mass =
            settings_.materials[material_].rho * settings_.volumeOf(d / 2);
        const scalar g = mag(cloud_.gravity());
        const scalar height = bedHeight();

        // Capecelatro Eq. 2.69: the lowest contact bears a column of particles.
        const scalar load = height / d * mass * g;
        const scalar speed =
            max(cloud_.fastest().speed, sqrt(2 * g * max(height, d)));

        const dem::ContactScales scales(contact.normal, law, mass / 2, d / 4);
        if (speed > 0 || contact.normal != dem::NormalLaw::Hertz)
        {
            const scalar time = scales.duration(speed);
            page_.line("collision time", time, " s");
            page_.warnIf(
                time > responseTime_,
                "collisions outlast the response time. Stiffen the contact.");
        }
        if (height > 0)
        {
            const scalar overlap = scales.overlapUnder(load) / d;
            page_.line(
                "overlap at rest", 100 * overlap, "% of d, under a bed of ",
                height, " m");
            page_.warnIf(
                overlap > 0.05, "above 5%, the bed packs too densely. Shorten "
                                "collisionTime, or raise k or E.");
        }
        const scalar overlap = scales.overlapAtImpact(speed) / d;
        page_.line(
            "overlap in an impact", 100 * overlap, "% of d, at ", speed,
            " m/s");
        page_.warnIf(
            overlap > 0.3, "above 30%, particles may pass through walls. "
                           "Shorten collisionTime, or raise k or E.");
    }

    void showSubSteps()
    {
        const scalar count = cloud_.expectedSubSteps();
        page_.line(
            stepsLabel_, static_cast<int64_t>(min(count, 1e18)),
            " in each time step, at present speeds");
        page_.warnIf(
            cloud_.particles().inFluid() && count > 2000,
            "the fluid lags far behind the particles. Reduce deltaT, or soften "
            "the contact.");
    }

    void showMemory()
    {
        const scalar used = returnReduce(peakMemory(), sumOp<scalar>());
        page_.line(
            "memory", std::llround(used / 1e6), " MB so far, of ",
            std::llround(memoryOfAllRanks() / 1e6), " MB");
        page_.warnIf(
            used > 0.7 * memoryOfAllRanks(),
            "little is left for the steps and for writing. Use more machines.");
    }

    const ParticleCloud& cloud_;
    const CloudSettings& settings_;
    const polyMesh& mesh_;
    const char* stepsLabel_;
    CloudMeans means_;
    scalar meshVolume_;
    scalar freeVolume_ = 0;
    label material_ = 0;
    scalar responseTime_ = GREAT;
    CheckPage page_;
};

void printCheckPage(const ParticleCloud& cloud, const char* stepsLabel)
{
    Info << "Check of the case at time " << cloud.mesh().time().timeName() << nl
         << CaseCheck(cloud, stepsLabel).text().c_str() << endl;
}

}
}

void Foam::addCheckOption()
{
    argList::addBoolOption(
        "check", "Check the case, print its main figures, and stop");
}

void Foam::printCheck(const ParticleCloud& cloud)
{
    // Scripts count a stock solver's steps by the word sub-steps.
    printCheckPage(cloud, "particle steps");
}

bool Foam::checkCase(const ParticleCloud& cloud, const argList& args)
{
    printCheckPage(cloud, "sub-steps");
    if (args.found("check"))
    {
        Info << "End" << nl << endl;
    }
    return !args.found("check");
}
