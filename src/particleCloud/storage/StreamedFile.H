// SPDX-License-Identifier: GPL-3.0-or-later
// A file of OpenFOAM's whose content is made as it is written, and never held.

#ifndef StreamedFile_H
#define StreamedFile_H

#include "IOField.H"

#include <functional>

namespace Foam
{

//- Gives each of some values to its argument
template<class Type>
using EachOf = std::function<void(const std::function<void(const Type&)>&)>;

class StreamedFile : public regIOobject
{
public:
    StreamedFile(
        const IOobject& file, const word& className,
        std::function<void(Ostream&)> content)
        : regIOobject(file), className_(className), content_(std::move(content))
    {
    }

    const word& type() const override { return className_; }

    bool writeData(Ostream& os) const override
    {
        content_(os);
        os << endl;
        return os.good();
    }

private:
    word className_;
    std::function<void(Ostream&)> content_;
};

//- In the form of a List
template<class Type>
void streamList(Ostream& os, const label size, const EachOf<Type>& each)
{
    os << nl << size << nl;
    if (os.format() == IOstream::ASCII)
    {
        os << token::BEGIN_LIST << nl;
        each([&](const Type& value) { os << value << nl; });
        os << token::END_LIST;
        return;
    }

    constexpr std::size_t batchSize = 4096;
    std::vector<Type> batch;
    const auto flush = [&]
    {
        os.writeRaw(
            reinterpret_cast<const char*>(batch.data()),
            static_cast<std::streamsize>(batch.size() * sizeof(Type)));
        batch.clear();
    };
    os.beginRawWrite(static_cast<std::streamsize>(size * sizeof(Type)));
    each(
        [&](const Type& value)
        {
            batch.push_back(value);
            if (batch.size() == batchSize)
            {
                flush();
            }
        });
    flush();
    os.endRawWrite();
}

}

#endif
