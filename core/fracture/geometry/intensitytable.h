#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace sparwatch {

// K for a unit stress at a through crack, as straight lines over 128 cells to each doubling of the length. A
// cell whose middle is off by more than `mostError`, as at a kink or close to the end of a plate, uses the
// solution.
class IntensityTable {
public:
    static constexpr double mostError = 5e-6;

    IntensityTable(std::function<double(double)> solution, double shortest, double longest);

    [[nodiscard]] double at(double length) const;
    // A length beyond the solution's range is first held at its end.
    void holdAndLookUp(std::span<float> lengths, std::span<float> perStress) const;

private:
    // The slope is NaN where the solution must be used.
    struct Line {
        float atZero = 0;
        float slope = 0;
    };

    [[nodiscard]] float onLine(float length) const;

    std::function<double(double)> m_solution;
    double m_longest;
    std::uint32_t m_firstCell;
    // The last stands for every length outside the table.
    std::vector<Line> m_lines;
};

} // namespace sparwatch
