#pragma once

#include <Eigen/Core>

#include <vector>

namespace sparwatch {

// The bars of a strip within the elastic plate around them, for one mesh.
class StripContact {
public:
    // Each bar reaches from the end of the one before it. The last end is that of the plastic zone.
    StripContact(Eigen::ArrayXd ends, double flowStress, double alpha);

    enum class Hold { Free, Upper, Lower };

    struct State {
        Eigen::VectorXd lengths;
        // Whether each bar was at a limit in the last solution, which is the first guess for the next.
        std::vector<Hold> holds;
    };

    // Applies a remote stress with the crack's tip at `tip`, gives yielded bars their new lengths, and
    // returns the stress at which the crack would open again.
    double load(double remote, double tip, State& state) const;

private:
    using Swaps = std::vector<std::pair<Eigen::Index, Hold>>;

    // Gives the free bars the stresses at which they fit, and takes what all bars close from the gaps.
    void balance(const Eigen::VectorXd& upper, const std::vector<Hold>& holds, Eigen::VectorXd& stress,
                 Eigen::VectorXd& gap) const;
    [[nodiscard]] Swaps misfits(const Eigen::VectorXd& stress, const Eigen::VectorXd& gap,
                                const Eigen::VectorXd& upper, const std::vector<Hold>& holds) const;

    Eigen::ArrayXd m_ends;
    double m_flow;
    double m_alpha;
    // At the middle of each bar.
    Eigen::VectorXd m_openingPerStress;
    Eigen::MatrixXd m_closingPerBar;
};

} // namespace sparwatch
