#include "core/base/vectormath.h"

#include <cmath>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/base/vectormath.cpp"
#include <hwy/foreach_target.h>
// These must follow it.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sparwatch::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<float, 16>;

// A pass for each step keeps the loops short, so that the processor overlaps their turns.
void multiplyInLanes(float* result, std::size_t rows, float logFactor, std::initializer_list<Power> powers)
{
    const Tag tag;
    // No sum of true logarithms comes near this, so it marks a row whose result is 0.
    const auto nothing = hn::Set(tag, -1e30F);
    const auto largestLog = hn::Set(tag, 80.0F);
    for (const Power& power : powers) {
        for (std::size_t i = 0; i < rows; i += hn::Lanes(tag)) {
            const auto base =
                hn::IfThenElseZero(hn::FirstN(tag, rows - i), hn::LoadU(tag, power.bases->data() + i));
            const auto positive = hn::Gt(base, hn::Zero(tag));
            const auto exponent = power.exponents != nullptr
                                      ? hn::LoadU(tag, power.exponents->data() + i)
                                      : hn::Set(tag, static_cast<float>(power.exponent));
            const auto before =
                &power == powers.begin() ? hn::Set(tag, logFactor) : hn::LoadU(tag, result + i);
            const auto log = hn::Log(tag, hn::IfThenElse(positive, base, hn::Set(tag, 1.0F)));
            hn::StoreU(hn::IfThenElse(positive, hn::MulAdd(log, exponent, before), nothing), tag, result + i);
        }
    }
    for (std::size_t i = 0; i < rows; i += hn::Lanes(tag)) {
        const auto sum = hn::LoadU(tag, result + i);
        const auto value = hn::Exp(tag, hn::Max(hn::Min(sum, largestLog), hn::Neg(largestLog)));
        hn::StoreU(hn::IfThenElseZero(hn::Gt(sum, nothing), value), tag, result + i);
    }
}

void sinesInLanes(float* angles, std::size_t rows)
{
    const Tag tag;
    for (std::size_t i = 0; i < rows; i += hn::Lanes(tag)) {
        const auto angle = hn::IfThenElseZero(hn::FirstN(tag, rows - i), hn::LoadU(tag, angles + i));
        hn::StoreU(hn::Sin(tag, angle), tag, angles + i);
    }
}

void logsInLanes(double* numbers, std::size_t count)
{
    const hn::ScalableTag<double> tag;
    std::size_t i = 0;
    for (; i + hn::Lanes(tag) <= count; i += hn::Lanes(tag)) {
        hn::StoreU(hn::Log(tag, hn::LoadU(tag, numbers + i)), tag, numbers + i);
    }
    for (; i < count; ++i) {
        numbers[i] = std::log(numbers[i]);
    }
}

void eliminateInLanes(double* system, std::size_t size)
{
    const hn::CappedTag<double, paddedRows(1)> tag;
    const std::size_t lanes = hn::Lanes(tag);
    const auto column = [&](std::size_t j) { return system + j * paddedRows(size); };
    for (std::size_t k = 0; k < size; ++k) {
        const double inverse = 1 / column(k)[k];
        for (std::size_t i = (k + 1) / lanes * lanes; i < size; i += lanes) {
            const auto multipliers =
                hn::IfThenZeroElse(hn::FirstN(tag, i <= k ? k + 1 - i : 0),
                                   hn::Mul(hn::LoadU(tag, column(k) + i), hn::Set(tag, inverse)));
            for (std::size_t j = k + 1; j <= size; ++j) {
                double* const rows = column(j) + i;
                hn::StoreU(hn::NegMulAdd(multipliers, hn::Set(tag, column(j)[k]), hn::LoadU(tag, rows)), tag,
                           rows);
            }
        }
    }
    double* const x = column(size);
    for (std::size_t k = size; k-- > 0;) {
        const double found = x[k] /= column(k)[k];
        for (std::size_t i = 0; i < k; i += lanes) {
            const auto above = hn::IfThenElseZero(hn::FirstN(tag, k - i), hn::LoadU(tag, column(k) + i));
            hn::StoreU(hn::NegMulAdd(above, hn::Set(tag, found), hn::LoadU(tag, x + i)), tag, x + i);
        }
    }
}

} // namespace sparwatch::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sparwatch {

HWY_EXPORT(multiplyInLanes);
HWY_EXPORT(sinesInLanes);
HWY_EXPORT(logsInLanes);
HWY_EXPORT(eliminateInLanes);

void multiplyPowers(VectorColumn& result, std::size_t rows, double factor,
                    std::initializer_list<Power> powers)
{
    HWY_DYNAMIC_DISPATCH(multiplyInLanes)(result.data(), rows, static_cast<float>(std::log(factor)), powers);
}

void takeSines(VectorColumn& angles, std::size_t rows)
{
    HWY_DYNAMIC_DISPATCH(sinesInLanes)(angles.data(), rows);
}

void takeLogs(std::span<double> numbers)
{
    HWY_DYNAMIC_DISPATCH(logsInLanes)(numbers.data(), numbers.size());
}

void eliminate(std::span<double> system, std::size_t size)
{
    HWY_DYNAMIC_DISPATCH(eliminateInLanes)(system.data(), size);
}

} // namespace sparwatch
#endif
