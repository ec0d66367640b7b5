#pragma once

#include "core/tracking/status.h"
#include "tests/support/samples.h"

// Entries for the panel of panelDefinition(), whose expected values are by quadrature of Paris's law with
// Feddersen's β.

namespace sparwatch::testing {

inline constexpr std::size_t strong = 0;
inline constexpr std::size_t soft = 1;
// Their tolerance.
inline constexpr double quadrature = 0.005;

BasisPointer panel();
Entry hoursOf(const char* type, double hours);
// At −1.5, −0.5, 0.25, 1.75, 2.5, 3.5 and 5 g.
LevelCounts atUsualLevels(const std::array<double, 7>& counts);
Entry counted(Entry sortie, const LevelCounts& counts);
Entry totals(const LevelCounts& counts, const std::string& date = {});
Entry joinedAt(double hours, Past past = {});
Entry clean(const char* method = "");
Entry found(const char* location, double millimetres, const char* method = "");
Entry release(const char* location, std::optional<double> hours = {});
Entry repair(const char* location, const Configuration& change);

// The panel with a fin root, which has a table of side loads of its own and no stress per g.
QJsonObject panelWithFin();

// Seven panels by tail, all flown to design. P-1 has a crack of 6 mm, or with `isCracked` off was found
// clean.
std::map<QString, std::vector<Entry>> panelFleet(bool isCracked = true);

// Each goes in as a user's would.
History entered(const BasisPointer& basis, const std::vector<Entry>& entries);
AircraftStatus statusAfter(const BasisPointer& basis, const std::vector<Entry>& entries);
double hoursLeft(const AircraftStatus& status, std::size_t location);
bool has(const AircraftStatus& status, Reason::Kind kind);

} // namespace sparwatch::testing
