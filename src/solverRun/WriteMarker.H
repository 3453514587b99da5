// SPDX-License-Identifier: GPL-3.0-or-later
// The file unfinishedWrite, which lies in the case while a time is being
// written. A time that it still names once its run has ended is not whole.

#ifndef WriteMarker_H
#define WriteMarker_H

#include "fileName.H"

namespace Foam
{

//- For the master alone
class WriteMarker
{
public:
    //- Ends the run if the file cannot be made, and flushed to the disk
    WriteMarker(const fileName& caseFolder, const word& time);

    WriteMarker(const WriteMarker&) = delete;
    WriteMarker& operator=(const WriteMarker&) = delete;

    //- Leaves the file, unless remove() was called
    ~WriteMarker();

    void remove();

    //- The time that a dead run left unfinished, or else empty. Refuses while a
    //  run is writing.
    static word abandonedTime(const fileName& caseFolder);

    static fileName path(const fileName& caseFolder)
    {
        return caseFolder / "unfinishedWrite";
    }

private:
    fileName path_;

    //- Locked, which shows that this run is alive
    int file_;
};

}

#endif
