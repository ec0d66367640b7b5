#pragma once

#include <array>
#include <initializer_list>
#include <span>

// Arithmetic on the widest vector unit that this processor has, chosen when the program runs.
namespace sparwatch {

inline constexpr std::size_t columnLength = 256;
// Work on the first rows of a column may also read and overwrite the rest of their vector, of up to 16 rows.
using VectorColumn = std::array<float, columnLength>;

struct Power {
    const VectorColumn* bases = nullptr;
    double exponent = 1;
    // One for each base, in place of `exponent`.
    const VectorColumn* exponents = nullptr;
};

// result[i] = factor·Π bases[i]^exponent, to about 1e-5 and held between 1e-35 and 1e35; but 0 wherever a
// base is not above 0. factor > 0.
void multiplyPowers(VectorColumn& result, std::size_t rows, double factor,
                    std::initializer_list<Power> powers);

// In place, of angles in radians.
void takeSines(VectorColumn& angles, std::size_t rows);

// In place, of numbers above 0, to the last digit or two.
void takeLogs(std::span<double> numbers);

// The length of a column of `eliminate`: whole vectors, filled up with zeros.
constexpr std::size_t paddedRows(std::size_t size)
{
    constexpr std::size_t mostLanes = 8;
    return (size + mostLanes - 1) / mostLanes * mostLanes;
}

// Solves A·x = b by Gaussian elimination with no pivoting. `system` holds the columns of A and then b, which
// becomes x.
void eliminate(std::span<double> system, std::size_t size);

} // namespace sparwatch
