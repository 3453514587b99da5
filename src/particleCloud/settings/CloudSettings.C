// SPDX-License-Identifier: GPL-3.0-or-later

#include "CloudSettings.H"
#include "mapStockCloud.H"
#include "meshSupport.H"
#include "readFunction.H"
#include "readParticleProperties.H"
#include "caseFiles.H"
#include "OSspecific.H"
#include "polyMesh.H"
#include "Time.H"

Foam::wordList Foam::CloudSettings::materialNames() const
{
    wordList names;
    for (const ParticleMaterial& material : materials)
    {
        names.append(material.name);
    }
    return names;
}

Foam::CloudSettings Foam::readCloudSettings(
    const polyMesh& mesh, const bool withFluid, const word& stockCloudName)
{
    refuseUnsupportedMesh(mesh);

    const Time& time = mesh.time();
    const fileName own = time.constant() / "particleProperties";
    const fileName stock = time.constant() / stockCloudName + "Properties";
    const bool hasOwn = isFile(time.globalPath() / own);
    const bool hasStock = withFluid && isFile(time.globalPath() / stock);
    const fileName source = hasStock && !hasOwn ? stock : own;

    const dictionary properties = readCaseFile(
        time, source,
        "Describe the particles there, as docs/dictionaries.md shows. Only a "
        "solver with a fluid can read DPMFoam's \""
            + stock + "\" instead, or another cloud's with -cloud NAME.");

    Info << "Reading " << source.c_str() << nl;
    if (hasOwn && hasStock)
    {
        Info << "    " << stock.c_str() << " is not used" << nl;
    }
    const RegistryForFunctions registry(mesh);
    CloudSettings settings =
        hasOwn ? readParticleProperties(properties, mesh, withFluid)
               : mapStockCloud(properties, mesh, stockCloudName);
    settings.source = source;
    Info << endl;
    return settings;
}
