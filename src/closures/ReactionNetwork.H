// SPDX-License-Identifier: GPL-3.0-or-later
// First-order reactions among any species, integrated exactly: dY/dt = K Y.

#ifndef ReactionNetwork_H
#define ReactionNetwork_H

#include <vector>

namespace closures
{

class ReactionNetwork
{
public:
    using Amounts = std::vector<double>;

    //- K by columns: what a unit of each species does to all
    explicit ReactionNetwork(std::vector<Amounts> columns);

    //- The cost grows only as the logarithm of rate times duration
    void advance(Amounts& amounts, double duration);

private:
    using Matrix = std::vector<Amounts>;

    //- For at most the unit duration
    void
    addChangeBySeries(const Amounts& start, double duration, Amounts& amounts);

    //- exp(K unit 2^level) - I, in which slow reactions keep their digits
    const Matrix& propagator(std::size_t level);

    Matrix rates_;

    //- Over which the series converges quickly
    double unit_;

    std::vector<Matrix> propagators_;

    // Kept only to spare their allocation
    Amounts term_;
    Amounts product_;
};

}

#endif
