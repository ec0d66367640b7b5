#pragma once

namespace sparwatch {

struct Bracket {
    double holds;
    double fails;
};

// Narrows where a condition stops holding. Bisection, because verdicts and fracture are steps,
// not smooth roots.
template <typename Condition>
Bracket narrow(Bracket bracket, double tolerance, const Condition& condition)
{
    constexpr int bitsInDouble = 64;
    for (int i = 0; i < bitsInDouble && bracket.fails - bracket.holds > tolerance; ++i) {
        const double middle = (bracket.holds + bracket.fails) / 2;
        (condition(middle) ? bracket.holds : bracket.fails) = middle;
    }
    return bracket;
}

} // namespace sparwatch
