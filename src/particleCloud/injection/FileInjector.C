// SPDX-License-Identifier: GPL-3.0-or-later

#include "FileInjector.H"
#include "dictionaryChecks.H"
#include "lammpsDump.H"

#include <cerrno>
#include <cstring>
#include <fstream>

namespace Foam
{
namespace
{

std::vector<std::string>
readColumnNames(const dictionary& dict, const word& key)
{
    const tokenList& tokens = dict.lookup(key);
    bool isList = tokens.size() >= 2 && tokens.first() == token::BEGIN_LIST
                  && tokens.last() == token::END_LIST;
    std::vector<std::string> names;
    for (label i = 1; isList && i < tokens.size() - 1; ++i)
    {
        isList = tokens[i].isWord() || tokens[i].isString();
        if (isList)
        {
            names.push_back(tokens[i].stringToken());
        }
    }
    if (!isList)
    {
        refuseEntry(
            dict, key, "Give a list of names, such as (speed \"T [K]\").");
    }
    return names;
}

particleCsv::Options readFileOptions(const dictionary& dict)
{
    particleCsv::Options options;
    if (dict.found("ignoreColumns"))
    {
        options.ignoreColumns = readColumnNames(dict, "ignoreColumns");
    }
    if (dict.found("timestep"))
    {
        options.timestep = static_cast<std::int64_t>(
            readWholeNumber(dict, "timestep", atLeast(0).upTo(1e15)));
    }
    if (dict.found("units"))
    {
        wordList styles;
        for (const std::string& style : particleCsv::dumpUnitStyles())
        {
            styles.append(word(style));
        }
        options.units = readChoice(dict, "units", styles);
    }
    return options;
}

}
}

Foam::FileInjector::FileInjector(
    const dictionary& dict, const std::string& caseFolder)
    : path_(readPath(dict, "file", caseFolder)),
      origin_(describeEntry(dict, "file")), options_(readFileOptions(dict))
{
}

void Foam::FileInjector::forEach(const Visitor& visit) const
{
    // Opened only now, so that a restart does not need the file.
    std::ifstream file(path_, std::ios::binary);
    if (!file)
    {
        const char* const cause = std::strerror(errno);
        FatalErrorInFunction
            << origin_.c_str() << nl << "Cannot open " << path_ << ": " << cause
            << ". Create the file, or correct the path." << exit(FatalError);
    }

    const auto toVector = [](const std::array<double, 3>& v)
    {
        return vector(v[0], v[1], v[2]);
    };
    try
    {
        const particleCsv::Notes notes = particleCsv::read(
            file,
            [&](const particleCsv::Particle& particle)
            {
                visit(
                    {toVector(particle.position), toVector(particle.velocity),
                     toVector(particle.spin), particle.diameter},
                    static_cast<label>(particle.row));
            },
            options_);
        if (!notes.empty() && !hasLogged_)
        {
            Info << "Injector " << name << " reads " << path_.c_str() << nl;
            for (const std::string& note : notes)
            {
                Info << "    " << note.c_str() << nl;
            }
            hasLogged_ = true;
        }
    }
    catch (const particleCsv::Refusal& refusal)
    {
        FatalErrorInFunction << path_.c_str() << ", " << refusal.what()
                             << exit(FatalError);
    }
}

Foam::string Foam::FileInjector::describe(const label row) const
{
    return path_ + ", row " + std::to_string(row);
}
