// SPDX-License-Identifier: GPL-3.0-or-later
// Particles from a table or a dump, which is streamed and never held in memory.
//
//     bed { type file; material glass; file "<constant>/bed.csv"; }

#ifndef FileInjector_H
#define FileInjector_H

#include "ListedInjector.H"
#include "particleCsv.H"

namespace Foam
{

class dictionary;

class FileInjector : public ListedInjector
{
public:
    //- A relative path starts from the undecomposed case's folder
    FileInjector(const dictionary& dict, const std::string& caseFolder);

    void forEach(const Visitor& visit) const override;

    string describe(label row) const override;

private:
    //- Not a fileName, which would lose its spaces
    string path_;

    //- The entry that gave the path, for messages
    string origin_;

    particleCsv::Options options_;

    //- The file is read several times, and its notes are logged once.
    mutable bool hasLogged_ = false;
};

}

#endif
