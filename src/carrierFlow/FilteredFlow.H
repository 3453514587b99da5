// SPDX-License-Identifier: GPL-3.0-or-later
// The volume-filtered momentum and continuity equations (Capecelatro Eqs. 2.17
// and 2.31), as the steps of a PIMPLE loop. Gravity, pressure and drag are
// summed at faces, where they can balance exactly.

#ifndef FilteredFlow_H
#define FilteredFlow_H

#include "BedViscosity.H"
#include "CarrierFields.H"
#include "FaceGravity.H"
#include "FaceResistance.H"
#include "FluidTurbulence.H"
#include "FluxMemory.H"
#include "FluxReconstruction.H"
#include "InletWatch.H"
#include "MomentumSources.H"
#include "MomentumWatch.H"
#include "fvMatrices.H"
#include "pimpleControl.H"

namespace Foam
{

class Extrapolation;
class FluidCoupling;
class ParticleCloud;

class FilteredFlow
{
public:
    //- On a fresh start, also solves for the pressure that gives buoyancy
    FilteredFlow(
        CarrierFields& fields, pimpleControl& pimple,
        const ParticleCloud& cloud);

    //- One time step of both phases. It calls the functions below in turn.
    void advance(FluidCoupling& coupling);

    //- Call before alpha changes
    void beginStep();

    //- Call after it has. Of second order, the terms that are explicit then
    //  start from an extrapolated velocity and flux. Without this call, the
    //  step is of first order.
    void anticipate(const FluidCoupling& coupling, const Extrapolation& ahead);

    void predictMomentum();

    void correctPressure();

    void correctTurbulence() { turbulence_.correct(); }

    //- Move divStress this share of the way to its new value
    void finishStep(const scalarField& relaxation);

    bool takesDrag() const { return sources_.dragForce() != nullptr; }

private:
    void startFluxes();
    void solveFirstPressure();
    void findRates(const scalarField& trust);
    void renewConvection();

    //- From the flux of gravity and pressure together
    tmp<vectorField> stressOf(const surfaceScalarField& forceFlux) const;

    tmp<volScalarField> effectiveViscosity();
    tmp<fvVectorMatrix> viscousTerm();
    void interpolateToFaces();

    //- Of the forces that the pressure must answer
    template<class Face>
    scalar drivingFlux(
        const Face& face, const surfaceScalarField& mass, const vector& forced,
        const vector& area) const;

    vector forcedAcceleration() const;
    void findNetForce(bool withPressure);
    void addViscosity(fvVectorMatrix& momentum) const;
    bool needsStress() const;
    void solveMomentum();
    void predictFluxes();
    void guessPressure();
    tmp<vectorField> transposedStress(const volScalarField& nuEff) const;
    void accelerateInlets(
        surfaceScalarField& unforcedFlux, surfaceScalarField& flux) const;
    void holdBoundaryFluxes(
        const surfaceScalarField& flux, const surfaceScalarField& conductance,
        scalar shareOfU);
    void holdMeanFlow();
    void reportContinuity();

    CarrierFields& fields_;
    const fvMesh& mesh_;
    pimpleControl& pimple_;
    MomentumSources sources_;
    FluidTurbulence turbulence_;

    //- Null without porous zones or jumps in pressure
    std::unique_ptr<FaceResistance> resistance_;

    PressureGradient gradient_;
    FaceGravity gravity_;
    FluxReconstruction reconstruct_;
    BedViscosity bedViscosity_;
    label referenceCell_ = -1;
    scalar referenceValue_ = 0;

    // Of the present step
    surfaceScalarField alphaf_;
    surfaceScalarField dragFlux_;
    TimeScheme::Rates rates_;
    tmp<fvVectorMatrix> viscous_;
    tmp<fvVectorMatrix> momentum_;

    //- The flux that carries momentum in that equation
    surfaceScalarField convectingFlux_;

    //- Whether a pressure corrector has run since the equation was made
    bool corrected_ = false;

    //- The last step's trust, at second order
    std::unique_ptr<volScalarField> lastTrust_;

    //- Of gravity, pressure, drag and resistance together
    surfaceScalarField netForceFlux_;

    FluxMemory fluxMemory_;

    //- The last step's flux through each patch
    List<scalarField> oldPatchFluxes_;

    //- By patch: whether the pressure's gradient there can answer a force
    boolList bearsForce_;

    //- With extrapolatePressure: as the last step began, and that step's index
    scalarField pastPressure_;
    label guessedStep_ = -1;

    //- What the forcing has gained since netForceFlux_ was found
    vector lateForcing_ = Zero;

    const ParticleCloud& cloud_;

    //- The fields of a pressure corrector, kept to spare their allocation
    struct Corrector
    {
        explicit Corrector(const CarrierFields& fields);

        volScalarField response;
        volVectorField unforced;
        surfaceScalarField mobility;
        surfaceScalarField conductance;
        surfaceScalarField unforcedFlux;
        surfaceScalarField flux;
    };

    Corrector corrector_;
    MomentumWatch momentumWatch_{fields_};
    InletWatch inletWatch_;
};

}

#endif
