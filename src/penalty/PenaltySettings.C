// SPDX-License-Identifier: GPL-3.0-or-later
#include "PenaltySettings.H"
#include "dictionaryChecks.H"
#include "fvMesh.H"

namespace Foam
{
namespace
{

scalar discontinuous(const scalar solid, const scalar ratio)
{
    return solid < 0.5 ? 1 : ratio;
}

scalar arithmetic(const scalar solid, const scalar ratio)
{
    return 1 + solid * (ratio - 1);
}

scalar harmonic(const scalar solid, const scalar ratio)
{
    return ratio / (solid + (1 - solid) * ratio);
}

}
}

Foam::PenaltySettings::PenaltySettings(const dictionary& dict)
    : viscosityRatio(
        readNumber(dict, "viscosityRatio", above(1).upTo(1e6), 1000)),
      diameterReduction(
          readNumber(dict, "diameterReduction", atLeast(0).upTo(2), 0))
{
    refuseUnknownKeys(
        dict, {"viscosityRatio", "viscosityLaw", "diameterReduction", "walls"});
    const word law = readChoice(
        dict, "viscosityLaw",
        {"harmonic", "arithmetic", "discontinuous", "mixed"}, "harmonic");
    const Law alike = law == "harmonic"        ? harmonic
                      : law == "discontinuous" ? discontinuous
                                               : arithmetic;
    tearing = alike;
    shearing = law == "mixed" ? harmonic : alike;
    stiffMargin = law == "harmonic" ? 0.25 : law == "arithmetic" ? 2 : 1.25;
}

Foam::SolverControls::SolverControls(const fvMesh& mesh)
{
    const dictionary& dict =
        readOptionalSubDict(mesh.solutionDict(), "coupledSolver");
    refuseUnknownKeys(
        dict,
        {"method", "tolerance", "maxIter", "augmentation", "petscOptions"});
    const word method = readChoice(
        dict, "method", {"automatic", "direct", "iterative"}, "automatic");
    direct = method == "direct";
    mayTurnDirect = method == "automatic" && mesh.nSolutionD() < 3;
    tolerance = readNumber(dict, "tolerance", atLeast(1e-14).below(1), 1e-5);
    maxIter = readIterations(dict, "maxIter", 500);
    if (dict.found("augmentation"))
    {
        givenAugmentation =
            readNumber(dict, "augmentation", atLeast(0).upTo(1e8));
    }
    petscOptions = dict.getOrDefault<string>("petscOptions", "");
}
