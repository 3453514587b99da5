// SPDX-License-Identifier: GPL-3.0-or-later
#include "PenaltyFlow.H"
#include "Timed.H"
#include "CoupledSolver.H"
#include "dictionaryChecks.H"
#include "linear.H"
#include "penaltyChecks.H"
#include "resolvedFlow.H"

namespace Foam
{
namespace
{

void addForcing(
    const fv::massFlowForcing& forcing, const StaggeredGrid& grid,
    const Mixture& mixture, const Holds& holds, CoupledSolver::Problem& problem)
{
    for (const int axis : grid.axes())
    {
        if (tensor(forcing.directions())(axis, axis) > 0.5)
        {
            problem.forcedAxes.push_back(axis);
            problem.meanVelocity[axis] = forcing.target()[axis];
        }
    }
    const scalar whole = gSum(grid.mesh().V().field());
    problem.meanWeights.setSize(grid.nNodes(), 0);
    problem.forcedVolumes.setSize(grid.nNodes(), 0);
    forAll(problem.meanWeights, node)
    {
        const RectilinearMesh::Link& link =
            grid.links()[grid.nodes()[node].link];
        if (std::count(
                problem.forcedAxes.begin(), problem.forcedAxes.end(), link.axis)
            > 0)
        {
            const scalar volume = StaggeredGrid::volumeOf(link);
            problem.meanWeights[node] =
                (1 - StaggeredGrid::mean(link, mixture.solidFraction)) * volume
                / whole;
            problem.forcedVolumes[node] =
                holds.holder[node] == Holds::patch ? 0 : volume;
        }
    }
}

}
}

Foam::PenaltyFlow::PenaltyFlow(CarrierFields& fields, ResolvedCloud& particles)
    : fields_(fields), particles_(particles), mesh_(fields.mesh),
      settings_(particles.penaltySettings()), controls_(mesh_), grid_(mesh_),
      patches_(fields, grid_, particles.heldGravity()),
      walls_(
          readOptionalSubDict(particles.penaltySettings(), "walls"),
          particles.cloud()),
      forcing_(startForcing(fields, particles)),
      solver_(std::make_unique<CoupledSolver>(grid_, patches_, controls_)),
      velocities_(grid_.velocitiesOf(fields.phi)),
      pressures_(
          fields.p.primitiveField()
          - (particles.heldGravity() & mesh_.cellCentres())),
      trend_(
          IOobject(
              fields.named("phiTrend"), mesh_.time().timeName(), mesh_,
              IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE),
          0 * fields.phi),
      hasPast_(
          particles.restarted() && fields.hasSavedFlux()
          && returnReduce(
              trend_.typeHeaderOk<surfaceScalarField>(true), andOp<bool>()))
{
    fields.divStress.writeOpt() = IOobject::NO_WRITE;
    listUnusedSettings();
    particles.move({});
    warnOfCoarseCells(grid_, particles);
    if (!hasPast_)
    {
        Info << "Fitting the flow to the particles and patches" << nl;
        imprintParticles(true);
        pressures_ = 0;
        solve({});
    }
}

Foam::PenaltyFlow::~PenaltyFlow() = default;

void Foam::PenaltyFlow::listUnusedSettings() const
{
    listUnusedControls(mesh_, {});
    Info << "Of fvSolution only coupledSolver is used" << nl
         << "Of fvSchemes only ddtSchemes is used: differences in space are "
            "central"
         << nl;
}

void Foam::PenaltyFlow::imprintParticles(const bool all)
{
    const Mixture mixture(grid_, settings_, particles_);
    SolidCoupling(grid_, mixture, particles_, 0).imprint(velocities_, all);
    hasPast_ = false;
}

Foam::Holds Foam::PenaltyFlow::findHolds(const SolidCoupling& coupling) const
{
    Holds holds(grid_.nNodes());
    forAll(holds.holder, index)
    {
        const StaggeredGrid::Node& node = grid_.nodes()[index];
        if (!grid_.links()[node.link].joinsCells
            && !patches_.at(node.link).open)
        {
            holds.holder[index] = Holds::patch;
            holds.velocity[index] = patches_.at(node.link).offset[node.axis];
        }
    }
    walls_.block(grid_, holds);
    coupling.hold(holds);
    return holds;
}

void Foam::PenaltyFlow::solve(const FlowStep& step)
{
    const Mixture mixture(grid_, settings_, particles_);

    const SolidCoupling coupling(
        grid_, mixture, particles_, settings_.stiffMargin);
    patches_.update();
    const Holds holds = findHolds(coupling);
    const std::vector<RigidNode> rigid = coupling.rigidNodes(holds);

    const scalarField kicked(velocities_ + coupling.kicks());
    const scalarField trend(grid_.velocitiesOf(trend_));
    velocities_ = kicked + min(step.ratio, 2.0) * trend;
    forAll(velocities_, node)
    {
        velocities_[node] = holds.holder[node] == Holds::none
                                ? velocities_[node]
                                : holds.velocity[node];
    }
    if (patches_.closed())
    {
        refuseNetInflow(grid_, velocities_, fields_.U.name());
    }

    PenaltyMomentum::Inputs inputs{
        grid_,
        patches_,
        mixture,
        holds,
        step,
        fields_.nu.value(),
        0,
        step.isInstant() ? scalarField(grid_.nLinks(), Zero)
                         : grid_.onLinks(velocities_),
        scalarField(kicked + step.carry * trend),
        particles_.cloud().gravity(),
        particles_.heldGravity(),
        forcing_ ? forcing_->acceleration() : vector::zero};
    const scalarField holding(solveCoupled(inputs, rigid));
    refuseLeaks(grid_, holds, velocities_);
    coupling.moveParticles(velocities_, rigid, step.deltaT * holding);
    grid_.setFlux(trend_, velocities_ - kicked);
    if (step.isInstant())
    {
        pressures_ = patches_.meanPressure();
    }
    showFields(mixture, step);
}

Foam::scalarField Foam::PenaltyFlow::solveCoupled(
    PenaltyMomentum::Inputs& inputs, const std::vector<RigidNode>& rigid)
{
    // On a planar mesh, about what one direct solution costs
    constexpr label patience = 60;

    inputs.augmentation = controls_.augmentation();
    const PenaltyMomentum momentum(inputs);
    const scalar diameter = particles_.cloud().largestDiameter();
    CoupledSolver::Problem problem{
        momentum,
        rigid,
        particles_.cloud().particles().nOwned(),
        inputs.step.implicitTime,
        controls_.direct,
        controls_.mayTurnDirect ? min(patience, controls_.maxIter)
                                : controls_.maxIter,
        diameter > 0 ? diameter / 2
                     : mag(grid_.inPlane(mesh_.bounds().span())) / 10,
        {},
        {},
        {},
        Zero};
    if (forcing_)
    {
        addForcing(*forcing_, grid_, inputs.mixture, inputs.holds, problem);
    }
    CoupledSolver::Outcome outcome =
        solver_->solve(problem, velocities_, pressures_);
    if (outcome.converged && outcome.error > 10 * controls_.tolerance)
    {
        // The first guess was so far out that it set the tolerance.
        outcome =
            solver_->solve(problem, outcome.velocities, outcome.pressures);
    }
    if (!outcome.converged && std::exchange(controls_.mayTurnDirect, false))
    {
        Info << "The coupled solver is direct from now on" << nl;
        controls_.direct = true;
        return solveCoupled(inputs, rigid);
    }
    judge(outcome.nIterations, outcome.error, outcome.converged);
    velocities_ = outcome.velocities;
    pressures_ = outcome.pressures;
    if (forcing_ && !inputs.step.isInstant())
    {
        forcing_->raise(outcome.forcingChange);
    }

    // Without the imbalance, the Darcy term would magnify the solver's error.
    return scalarField(
        momentum.darcy * (inputs.holds.velocity - velocities_)
        - outcome.imbalance);
}

void Foam::PenaltyFlow::judge(
    const label nIterations, const scalar error, const bool converged)
{
    Info << "Coupled iterations = " << nIterations << ", error = " << error
         << nl;
    const char* remedy = "Reduce deltaT or penalty/viscosityRatio, or change "
                         "coupledSolver in system/fvSolution.";
    if (!converged && error > 0.5)
    {
        FatalErrorInFunction << "At time " << mesh_.time().timeName()
                             << ", the flow has diverged." << nl << remedy
                             << exit(FatalError);
    }
    if (!converged && !std::exchange(warnedOfIterations_, true))
    {
        WarningInFunction << "The flow has not converged in " << nIterations
                          << " iterations." << nl << "    " << remedy << endl;
    }
}

void Foam::PenaltyFlow::showFields(const Mixture& mixture, const FlowStep& step)
{
    const scalarField byLink(grid_.onLinks(velocities_));
    vectorField& U = fields_.U.primitiveFieldRef();
    forAll(U, cell)
    {
        for (const int axis : grid_.axes())
        {
            const auto& sides = grid_.linksOf(cell);
            U[cell][axis] =
                (byLink[sides[2 * axis]] + byLink[sides[2 * axis + 1]]) / 2;
        }
    }
    setFluidFraction(fields_.alpha, 1 - mixture.solidFraction);
    grid_.setFlux(fields_.phi, velocities_);
    fields_.alphaPhi = linearInterpolate(fields_.alpha) * fields_.phi;
    fields_.U.correctBoundaryConditions();

    if (patches_.closed())
    {
        const scalarField fluid(
            fields_.alpha.primitiveField() * mesh_.V().field());
        pressures_ -= gSumProd(fluid, pressures_) / gSum(fluid);
    }
    setPressure(fields_.p, pressures_, particles_.heldGravity());
    if (!step.isInstant())
    {
        fields_.reportContinuity(step.deltaT * grid_.outflows(byLink));
    }
}

void Foam::PenaltyFlow::advance()
{
    const dem::Timed timed(dem::Phase::momentum);
    if (particles_.admit())
    {
        particles_.move({});
        imprintParticles(false);
    }
    const FlowStep step(
        mesh_.time(), hasPast_ && fields_.timeScheme.secondOrder());
    particles_.move(step);
    solve(step);
    hasPast_ = true;
    warnedOfSoftness_ =
        warnedOfSoftness_
        || warnOfSoftParticles(
            particles_.cloud(), fields_.rho.value() * fields_.nu.value(),
            settings_.viscosityRatio);
    if (forcing_)
    {
        forcing_->report();
    }
}
