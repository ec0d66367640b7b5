#include "core/units/units.h"

#include <algorithm>
#include <array>
#include <string>

namespace sparwatch {
namespace {

constexpr double rootMillimetre = 0.03162277660168379;
constexpr UnitSystem us = UnitSystem::UnitedStates;

// The first unit of each dimension in each system is the one that is shown.
constexpr std::array units{
    Unit{"mm", Dimension::Length, millimetre},
    Unit{"in", Dimension::Length, inch, us},
    Unit{"m", Dimension::Length, 1.0},
    Unit{"cm", Dimension::Length, 1e-2},
    Unit{"µm", Dimension::Length, 1e-6},
    Unit{"ft", Dimension::Length, 12 * inch, us},
    Unit{"MPa", Dimension::Stress, 1.0},
    Unit{"ksi", Dimension::Stress, ksi, us},
    Unit{"GPa", Dimension::Stress, 1e3},
    Unit{"kPa", Dimension::Stress, 1e-3},
    Unit{"Pa", Dimension::Stress, 1e-6},
    Unit{"psi", Dimension::Stress, ksi / 1000, us},
    Unit{"MPa√m", Dimension::StressIntensity, 1.0},
    Unit{"ksi√in", Dimension::StressIntensity, ksiRootInch, us},
    Unit{"MPa√mm", Dimension::StressIntensity, rootMillimetre},
    Unit{"psi√in", Dimension::StressIntensity, ksiRootInch / 1000, us},
    Unit{"kN/m", Dimension::EnergyPerArea, 1e-3},
    Unit{"lbf/in", Dimension::EnergyPerArea, inch* ksi / 1000, us},
    Unit{"kJ/m²", Dimension::EnergyPerArea, 1e-3},
    Unit{"N/mm", Dimension::EnergyPerArea, 1e-3},
    Unit{"mm/cycle", Dimension::GrowthRate, millimetre},
    Unit{"in/cycle", Dimension::GrowthRate, inch, us},
    Unit{"m/cycle", Dimension::GrowthRate, 1.0},
    Unit{"kg", Dimension::Mass, 1.0},
    Unit{"lb", Dimension::Mass, poundForce / gravity, us},
    Unit{"kN", Dimension::Force, 1e3},
    Unit{"lbf", Dimension::Force, poundForce, us},
    Unit{"N", Dimension::Force, 1.0},
    Unit{"kN·m", Dimension::Moment, 1e3},
    Unit{"lbf·ft", Dimension::Moment, 12 * inch* poundForce, us},
    Unit{"N·m", Dimension::Moment, 1.0},
    Unit{"lbf·in", Dimension::Moment, inch* poundForce, us},
    Unit{"m²", Dimension::Area, 1.0},
    Unit{"ft²", Dimension::Area, 144 * inch* inch, us},
    Unit{"g", Dimension::LoadFactor, 1.0},
};

std::string canonicalSpelling(std::string_view symbol)
{
    std::string text(symbol);
    std::erase_if(text, [](char c) { return c == ' ' || c == '*' || c == '(' || c == ')'; });
    using Spelling = std::pair<std::string_view, std::string_view>;
    for (const auto& [typed, meant] :
         {Spelling{"·", ""}, Spelling{"sqrt", "√"}, Spelling{"μ", "µ"}, Spelling{"um", "µm"},
          Spelling{"^2", "²"}, Spelling{"mm^0.5", "√mm"}, Spelling{"m^0.5", "√m"}, Spelling{"in^0.5", "√in"},
          Spelling{"ciclo", "cycle"}}) {
        if (const auto at = text.find(typed); at != std::string::npos) {
            text.replace(at, typed.size(), meant);
        }
    }
    return text;
}

} // namespace

std::span<const Unit> allUnits()
{
    return units;
}

std::optional<Unit> findUnit(std::string_view symbol)
{
    const auto* found = std::ranges::find(units, canonicalSpelling(symbol),
                                          [](const Unit& unit) { return canonicalSpelling(unit.symbol); });
    return found == units.end() ? std::nullopt : std::optional(*found);
}

std::optional<Unit> findUnitInAnyCase(std::string_view symbol)
{
    const auto lowered = [](std::string_view text) {
        std::string lower(text);
        std::ranges::transform(lower, lower.begin(), [](char c) {
            return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
        });
        return canonicalSpelling(lower);
    };
    const auto* found =
        std::ranges::find(units, lowered(symbol), [&](const Unit& unit) { return lowered(unit.symbol); });
    return found == units.end() ? std::nullopt : std::optional(*found);
}

Unit displayUnit(Dimension dimension, UnitSystem system)
{
    const auto* found = std::ranges::find(units, std::pair(dimension, system), [](const Unit& unit) {
        return std::pair(unit.dimension, unit.system);
    });
    return found != units.end() ? *found : *std::ranges::find(units, dimension, &Unit::dimension);
}

} // namespace sparwatch
