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
Entry joinedAt(double hours, Past past = {});
Entry clean(const char* method = "");
Entry found(const char* location, double millimetres, const char* method = "");
Entry release(const char* location, std::optional<double> hours = {});
Entry repair(const char* location, const Configuration& change);

// Seven panels by tail, all flown to design. P-1 has a crack of 6 mm, or with `isCracked` off was found
// clean.
std::map<QString, std::vector<Entry>> panelFleet(bool isCracked = true);

// Each goes in as a user's would.
History entered(const BasisPointer& basis, const std::vector<Entry>& entries);
AircraftStatus statusAfter(const BasisPointer& basis, const std::vector<Entry>& entries);
double hoursLeft(const AircraftStatus& status, std::size_t location);
bool has(const AircraftStatus& status, Reason::Kind kind);

} // namespace sparwatch::testing
