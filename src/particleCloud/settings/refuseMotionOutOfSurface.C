// SPDX-License-Identifier: GPL-3.0-or-later

#include "refuseMotionOutOfSurface.H"
#include "demConversions.H"
#include "dictionaryChecks.H"
#include "foamCompat.H"
#include "meshSupport.H"
#include "polyMesh.H"
#include "SubField.H"
#include "Time.H"

namespace Foam
{
namespace
{

//- By face, the largest speeds of the run: across the face, and in all
std::pair<scalarField, scalarField>
speedsOfFaces(const dem::WallMotion& motion, const polyPatch& patch)
{
    constexpr int nSamples = 37;
    const Time& time = patch.boundaryMesh().mesh().time();
    const scalar start = max(time.value(), motion.startTime);
    const scalar span =
        max(min(time.endTime().value(), motion.endTime) - start, 0);
    scalarField across(patch.size(), Zero);
    scalarField whole(patch.size(), Zero);
    for (int n = 0; n < nSamples; ++n)
    {
        const dem::Pose rate = motion.rateAt(start + span * n / nSamples);
        forAll(patch, face)
        {
            const dem::Vec3 arm =
                toDem(patch.faceCentres()[face]) - motion.origin;
            const dem::Vec3 velocity =
                rate.shift + rate.angle * cross(motion.axis, arm);
            const dem::Vec3 normal = unit(toDem(patch.faceAreas()[face]));
            across[face] = max(across[face], mag(dot(velocity, normal)));
            whole[face] = max(whole[face], length(velocity));
        }
    }
    return {across, whole};
}

}
}

void Foam::refuseMotionOutOfSurface(
    const dictionary& dict, const dem::WallMotion& motion,
    const polyPatch& patch)
{
    const auto [across, whole] = speedsOfFaces(motion, patch);
    const vectorField areas(patch.faceAreas());
    const scalar area = gSum(mag(areas));
    const scalar fastest = max(gMax(whole), 0.0);
    const scalar worst = max(gMax(across), 0.0);
    const scalar meanTimesArea = gSum(across * mag(areas));

    // The facets of a round patch are not quite round, and snapping may leave a
    // few far askew. A lifter or a blade has faces that move head on.
    const bool isFlat = mag(gSum(areas)) > (1 - 1e-6) * area;
    const bool isRoughlyRound = !isFlat
                                && meanTimesArea <= 0.05 * fastest * area
                                && gMax(across - 0.8 * whole) <= 0.1 * fastest;
    if ((worst <= (isFlat ? 1e-3 : 0.1) * fastest || isRoughlyRound)
        && !isSymmetry(patch))
    {
        return;
    }

    OStringStream advice;
    advice.precision(3);
    advice << "A patch can only slide or turn within its own surface, and a "
              "symmetry patch not at all. ";
    const label face = across.find(worst);
    for (const vectorField& places : fromAllRanks(vectorField(
             face < 0 ? 0 : 1,
             face < 0 ? vector::zero : patch.faceCentres()[face])))
    {
        if (!places.empty() && worst > 0)
        {
            advice << "The face at " << places[0] << " moves across itself at "
                   << 100 * worst / fastest << "% of the largest speed. Check "
                   << "the axis, and snap the mesh to the drawing's edges. ";
            break;
        }
    }
    advice << "For other motion of " << patch.name()
           << ", put a wall in front of it under walls.";
    refuseEntry(dict, "motion", advice.str());
}
