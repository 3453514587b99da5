// SPDX-License-Identifier: GPL-3.0-or-later
// Takes over the particles of a time that DPMFoam wrote.

#include "CloudFiles.H"
#include "foamCompat.H"
#include "globalIndex.H"
#include "makeParticle.H"
#include "polyMesh.H"

void Foam::CloudFiles::refuseOtherClouds() const
{
    const fileName clouds = particleFolder_.path().path();
    const fileNameList mine = fileHandler().readDir(
        fileHandler().filePath(clouds), fileName::DIRECTORY);
    const word& name = settings_.cloudName;
    for (const fileNameList& found : fromAllRanks(mine))
    {
        for (const fileName& other : found)
        {
            if (other != name && !other.ends_with("Contacts"))
            {
                FatalErrorInFunction
                    << clouds << " holds the cloud " << other << ", but "
                    << settings_.source << " describes the cloud " << name
                    << "." << nl << "To go on with those particles, put "
                    << name << " for that name in this time's lagrangian and "
                    << "uniform/lagrangian folders. To start anew, remove it."
                    << exit(FatalError);
            }
        }
    }
}

Foam::label Foam::CloudFiles::readStockParticles(dem::Particles& particles)
{
    LagrangianFolder& folder = particleFolder_;
    if (!folder.has("d") && !folder.has("coordinates")
        && !folder.has("positions"))
    {
        refuseOtherClouds();
        return 0;
    }
    if (!folder.has("nParticle"))
    {
        FatalErrorInFunction
            << folder.path() << " holds particles, but "
            << CloudState::path(mesh_, settings_.cloudName)
            << " is missing. Either "
            << "this time is damaged, or a tool such as mapFields made it, "
            << "which cannot carry our particles over." << nl
            << "Restart from an earlier time, or remove that folder to inject "
               "anew."
            << exit(FatalError);
    }

    const std::vector<MeshPoint> points = folder.readPoints();
    const auto d = folder.read<scalar>("d");
    const auto rho = folder.read<scalar>("rho");
    const auto nParticle = folder.read<scalar>("nParticle");
    const auto U = folder.read<vector>("U");
    const auto angularMomentum = folder.has("angularMomentum")
                                     ? folder.read<vector>("angularMomentum")
                                     : vectorField(d.size(), Zero);

    if (folder.has("active") && gMin(folder.read<label>("active")) == 0)
    {
        FatalErrorInFunction
            << folder.path() << " holds parcels that stick to a patch, which "
            << "particles cannot do here." << nl << "To set them free, remove "
            << "the file active there." << exit(FatalError);
    }

    const globalIndex ids(d.size());
    forAll(d, i)
    {
        if (mag(nParticle[i] - 1) > 1e-6 || d[i] <= 0 || rho[i] <= 0)
        {
            FatalErrorInFunction
                << "In " << folder.path() << ", parcel " << i
                << " has nParticle " << nParticle[i] << ", d " << d[i]
                << " and rho " << rho[i] << "." << nl
                << "Only parcels of one particle, with positive d and rho, can "
                << "be taken over." << exit(FatalError);
        }
        const scalar mass = rho[i] * dem::sphereVolume(d[i] / 2);
        const vector spin = angularMomentum[i] / (0.1 * mass * sqr(d[i]));
        particles.add(makeParticle(
            settings_, 0, false, {points[i].position, U[i], spin, d[i]},
            ids.toGlobal(i), points[i].cell));
    }

    const scalar density = settings_.materials.front().rho;
    if (gMax(mag(rho - density)) > 1e-5 * density)
    {
        WarningInFunction << folder.path() << " holds densities of "
                          << gMin(rho) << " to " << gMax(rho)
                          << ". All particles now have " << density << ", from "
                          << settings_.source << "." << endl;
    }
    return returnReduce(d.size(), sumOp<label>());
}
