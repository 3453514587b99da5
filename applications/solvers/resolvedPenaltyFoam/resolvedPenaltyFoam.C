// SPDX-License-Identifier: GPL-3.0-or-later
// The flow around each of many spheres or cylinders, by a viscous penalty.

#include "PenaltyFlow.H"
#include "runResolved.H"

int main(int argc, char* argv[])
{
    return Foam::runResolved<Foam::PenaltyFlow>(
        argc, argv,
        "The flow around each of many spheres or cylinders, by a viscous "
        "penalty");
}
