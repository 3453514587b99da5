// SPDX-License-Identifier: GPL-3.0-or-later

#include "ContactRecipe.H"
#include "dictionaryChecks.H"

Foam::ContactRecipe::ContactRecipe(
    const dictionary& contact, const dictionary& materials)
    : materials_(materials.toc())
{
    const word type =
        readChoice(contact, "type", {"softSphere", "hardSphere", "none"});
    const wordList softKeys{"normal",     "tangential", "ktRatio",
                            "forceRange", "range",      "stepsPerCollision",
                            "particleCFL"};
    wordList known{"type"};
    known.append(ContactSurface::keys());
    known.append(softKeys);
    known.append(
        wordList{"skin", "shortestFlight", "pairs", "maxInitialOverlap"});
    refuseUnknownKeys(contact, known);

    if (type == "softSphere")
    {
        readNormalLaw(contact);
        readTangentialLaw(contact);
        readNumerics(contact);
    }
    else
    {
        warnInapplicable(contact, softKeys, "type softSphere");
    }
    if (type == "hardSphere")
    {
        settings_.type = dem::ContactType::hardSphere;
        settings_.skin = 3;
        settings_.shortestFlight = readNumber(
            contact, "shortestFlight", above(0).upTo(0.1),
            settings_.shortestFlight);
    }
    else
    {
        warnInapplicable(contact, {"shortestFlight"}, "type hardSphere");
    }
    if (type == "none")
    {
        settings_.type = dem::ContactType::none;
        warnInapplicable(
            contact, {"skin", "pairs", "maxInitialOverlap"},
            "type softSphere or hardSphere");
    }
    settings_.tunesSkin = type == "softSphere" && !contact.found("skin");
    settings_.skin =
        readNumber(contact, "skin", above(0).upTo(5), settings_.skin);

    if (type != "none" && !contact.found("e"))
    {
        refuseEntry(contact, "e", "Give the restitution, a number up to 1.");
    }
    if (type == "softSphere" && !contact.found("mu")
        && settings_.tangential != dem::TangentialLaw::none)
    {
        refuseEntry(
            contact, "mu", "Give the friction coefficient, of at least 0.");
    }
    surface_.read(contact, settings_);
    readElasticities(materials);
    readPairs(readOptionalSubDict(contact, "pairs"));
}

void Foam::ContactRecipe::readNormalLaw(const dictionary& contact)
{
    if (readChoice(contact, "normal", {"linear", "Hertz"}, "linear") == "Hertz")
    {
        warnInapplicable(contact, {"ktRatio"}, "normal linear");
        settings_.normal = dem::NormalLaw::Hertz;
        return;
    }
    if (contact.found("collisionTime") == contact.found("k"))
    {
        refuseEntry(
            contact, "collisionTime",
            "Linear contact needs either collisionTime in s or the stiffness k "
            "in N/m, and not both.");
    }
    settings_.normal = contact.found("k") ? dem::NormalLaw::linearFromStiffness
                                          : dem::NormalLaw::linearFromTime;
}

void Foam::ContactRecipe::readTangentialLaw(const dictionary& contact)
{
    using Law = dem::TangentialLaw;
    const word law = readChoice(
        contact, "tangential", {"Coulomb", "history", "none"}, "Coulomb");
    settings_.tangential = law == "Coulomb"   ? Law::Coulomb
                           : law == "history" ? Law::history
                                              : Law::none;
    ktRatio_ = readNumber(contact, "ktRatio", above(0).upTo(2), ktRatio_);
    if (law != "history" && contact.found("ktRatio"))
    {
        Info << "    contact/ktRatio is not used without tangential history"
             << nl;
    }
}

void Foam::ContactRecipe::readNumerics(const dictionary& contact)
{
    using Range = dem::ForceRange;
    dem::ContactSettings& s = settings_;
    const word range = readChoice(
        contact, "forceRange", {"velocityDependent", "constant", "none"},
        "velocityDependent");
    s.forceRange = range == "velocityDependent" ? Range::velocityDependent
                   : range == "constant"        ? Range::constant
                                                : Range::none;
    if (range != "constant")
    {
        warnInapplicable(contact, {"range"}, "forceRange constant");
    }
    s.constantRange =
        readNumber(contact, "range", atLeast(0).upTo(0.5), s.constantRange);
    s.stepsPerCollision = readNumber(
        contact, "stepsPerCollision", atLeast(1), s.stepsPerCollision);
    if (s.stepsPerCollision < 10)
    {
        WarningInFunction
            << describeEntry(contact, "stepsPerCollision").c_str() << nl
            << "    Below 10, a collision may miss its restitution by 0.1. "
            << "More steps are taken where it would otherwise gain energy."
            << endl;
    }
    s.particleCFL =
        readNumber(contact, "particleCFL", above(0).upTo(1), s.particleCFL);
}

void Foam::ContactRecipe::readElasticities(const dictionary& materials)
{
    const auto fallback = isHertz() ? std::nullopt : std::optional<scalar>(0);
    for (const word& name : materials.toc())
    {
        const dictionary& material = readSubDict(materials, name);
        elasticities_.push_back(
            {readNumber(material, "E", above(0), fallback),
             readNumber(material, "nu", poissonsRatios(), fallback)});
        if (!isHertz() && (material.found("E") || material.found("nu")))
        {
            Info << "    E and nu of " << name
                 << " are not used without Hertz contact" << nl;
        }
    }
}

void Foam::ContactRecipe::readPairs(const dictionary& pairs)
{
    const label n = materials_.size();
    std::vector<bool> given(n * n, false);
    std::vector<ContactSurface> surfaces(n * n, surface_);
    refuseUnknownKeys(pairs, materials_);
    for (const word& first : pairs.toc())
    {
        const dictionary& partners = readSubDict(pairs, first);
        refuseUnknownKeys(partners, materials_);
        for (const word& second : partners.toc())
        {
            const label a = materials_.find(first);
            const label b = materials_.find(second);
            if (given[a * n + b])
            {
                refuseEntry(
                    partners, second,
                    "This pair is there the other way round too. Remove one.");
            }
            const dictionary& dict = readSubDict(partners, second);
            refuseUnknownKeys(dict, ContactSurface::keys());
            surfaces[a * n + b].read(dict, settings_);
            surfaces[b * n + a] = surfaces[a * n + b];
            given[b * n + a] = true;
        }
    }

    settings_.nMaterials = n;
    for (label pair = 0; pair < n * n; ++pair)
    {
        ContactSurface& other = surfaces[pair];
        other.E = elasticities_[pair % n].youngsModulus;
        other.nu = elasticities_[pair % n].poissonsRatio;
        settings_.pairs.push_back(
            other.coefficients(settings_, elasticities_[pair / n], ktRatio_));
        settings_.pairRebounds.push_back(other.rebound());
    }
}

Foam::wordList Foam::ContactRecipe::wallKeys()
{
    wordList keys = ContactSurface::keys();
    keys.append(wordList{"E", "nu", "materials"});
    return keys;
}

Foam::WallSurfaces Foam::ContactRecipe::readWall(const dictionary& dict) const
{
    ContactSurface wall = surface_;
    wall.read(dict, settings_);
    if (!isHertz())
    {
        warnInapplicable(dict, {"E", "nu"}, "normal Hertz");
    }
    if (dict.found("E"))
    {
        wall.E = readNumber(dict, "E", above(0));
    }
    if (dict.found("nu"))
    {
        wall.nu = readNumber(dict, "nu", poissonsRatios());
    }

    WallSurfaces surfaces(materials_.size(), wall);
    const dictionary& byMaterial = readOptionalSubDict(dict, "materials");
    refuseUnknownKeys(byMaterial, materials_);
    for (const word& name : byMaterial.toc())
    {
        const dictionary& own = readSubDict(byMaterial, name);
        refuseUnknownKeys(own, ContactSurface::keys());
        surfaces[materials_.find(name)].read(own, settings_);
    }
    return surfaces;
}

void Foam::ContactRecipe::addWall(
    const WallSurfaces& wall, dem::ContactSettings& to) const
{
    for (std::size_t material = 0; material < wall.size(); ++material)
    {
        to.walls.push_back(wall[material].coefficients(
            settings_, elasticities_[material], ktRatio_));
        to.rebounds.push_back(wall[material].rebound());
    }
}
