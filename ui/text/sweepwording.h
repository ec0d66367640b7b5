#pragma once

#include "core/whatif/sweeps.h"
#include "ui/text/formats.h"
#include "ui/text/texttable.h"

namespace sparwatch {

// The answers to a "what if", in tables and words. It must not outlive the subject.
class SweepWording {
    Q_DECLARE_TR_FUNCTIONS(SweepWording)

public:
    SweepWording(const Subject& subject, Formats formats) : m_subject(&subject), m_formats(formats) {}

    // "Geometry › Hole diameter, D".
    [[nodiscard]] QString name(const QString& key) const;
    // With the unit of these runs' values.
    [[nodiscard]] QString heading(const std::vector<Run>& runs, std::size_t setting) const;
    [[nodiscard]] QString lifeHeading() const;
    // A number is in the unit of `like`.
    [[nodiscard]] Cell value(const Setting& setting, const Setting& like) const;
    [[nodiscard]] QString value(const Setting& setting) const;

    [[nodiscard]] TextTable table(const std::vector<Run>& runs) const;
    [[nodiscard]] TextTable table(const Sensitivity& ranking) const;
    [[nodiscard]] QString solved(const Run& run) const;
    [[nodiscard]] QString summary(const Sensitivity& ranking) const;
    // Each once.
    [[nodiscard]] QStringList cautions(const std::vector<Run>& runs) const;
    [[nodiscard]] QStringList cautions(const Sensitivity& ranking) const;
    // What ended the life, or why there is none.
    [[nodiscard]] QString ending(const Run& run) const;

private:
    [[nodiscard]] QString life(double value) const;

    const Subject* m_subject;
    Formats m_formats;
};

} // namespace sparwatch
