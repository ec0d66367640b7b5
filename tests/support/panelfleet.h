#pragma once

#include "tests/support/panelentries.h"

namespace sparwatch::testing {

// A new fleet that has the panel's type, with these records.
class PanelFleet {
public:
    explicit PanelFleet(const std::map<QString, std::vector<Entry>>& records);

    [[nodiscard]] Fleet& fleet() const { return *m_fleet; }
    [[nodiscard]] Gate gate() const { return scripted(*m_fleet); }
    // Each as a command would add it.
    void add(const QString& tail, const std::vector<Entry>& entries) const;
    // Of the strong panel.
    void swap(const QString& tail, const QString& other) const;
    [[nodiscard]] History history(const QString& tail) const;
    // From an excerpt, as the Fleet screen has it.
    [[nodiscard]] AircraftStatus status(const QString& tail) const;
    [[nodiscard]] bool passesItsCheck() const;

private:
    Scratch m_scratch;
    std::unique_ptr<Fleet> m_fleet;
};

} // namespace sparwatch::testing
