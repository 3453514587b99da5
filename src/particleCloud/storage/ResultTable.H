// SPDX-License-Identifier: GPL-3.0-or-later
// A tab-separated table in postProcessing/<folder>/<start time>, whose rows
// begin with the time. Only the master writes.

#ifndef ResultTable_H
#define ResultTable_H

#include "OFstream.H"
#include "Time.H"

#include <memory>
#include <vector>

namespace Foam
{

class ResultTable
{
public:
    //- The file is made with its first row
    ResultTable(
        const Time& time, const word& folder, const word& name, string title)
        : time_(time), stem_(
                           time.globalPath() / "postProcessing" / folder
                           / time.timeName() / name),
          title_(std::move(title))
    {
    }

    //- A row with other columns than the last begins a file of its own
    void add(const std::string& column, const scalar value)
    {
        columns_.push_back(column);
        row_.append(value);
    }

    void
    add(const std::string& stem, const vector& value,
        const char* letters = "xyz")
    {
        for (direction axis = 0; axis < vector::nComponents; ++axis)
        {
            add(stem + letters[axis], value[axis]);
        }
    }

    void endRow()
    {
        if (Pstream::master())
        {
            if (!file_ || columns_ != header_)
            {
                open();
            }
            *file_ << time_.timeName();
            for (const scalar value : row_)
            {
                // Counts and ids keep every digit.
                const bool whole =
                    mag(value) < 1e15 && value == std::floor(value);
                whole ? *file_ << tab << static_cast<int64_t>(value)
                      : *file_ << tab << value;
            }
            *file_ << endl;
            if (!file_->good())
            {
                FatalErrorInFunction
                    << "Could not write " << file_->name() << "." << nl
                    << "Check the free space and the permissions."
                    << exit(FatalError);
            }
        }
        row_.clear();
        columns_.clear();
    }

private:
    void open()
    {
        if (file_)
        {
            stem_ = stem_.path().path() / time_.timeName() / stem_.name();
        }
        header_ = columns_;
        mkDir(stem_.path());
        const bool spareRuns =
            functionObject::postProcess && isFile(stem_ + ".dat");
        file_ = std::make_unique<OFstream>(
            stem_ + (spareRuns ? "_postProcess.dat" : ".dat"));
        *file_ << "# " << title_.c_str() << nl << "# Time";
        for (const std::string& column : columns_)
        {
            *file_ << tab << column.c_str();
        }
        *file_ << nl;
    }

    const Time& time_;
    fileName stem_;
    string title_;
    std::vector<std::string> header_;
    std::vector<std::string> columns_;
    DynamicList<scalar> row_;
    std::unique_ptr<OFstream> file_;
};

}

#endif
