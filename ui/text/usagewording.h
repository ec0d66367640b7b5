#pragma once

#include "core/actions/usageactions.h"
#include "ui/text/formats.h"
#include "ui/text/texttable.h"

namespace sparwatch {

// What has been measured, in words and tables. The usage must outlive it.
class UsageWording {
    Q_DECLARE_TR_FUNCTIONS(UsageWording)

public:
    explicit UsageWording(const Usage& usage) : m_usage(&usage) {}

    [[nodiscard]] TonedText headline() const;
    [[nodiscard]] QString summary() const;
    [[nodiscard]] TextTable aircraft() const;
    // A row for each mission type, with what is proposed for it.
    [[nodiscard]] TextTable pools() const;
    static QString rule();
    // Where a mission type's loads come from.
    static QString origin(const Baseline& baseline);

private:
    static Cell proposal(const UsagePool& pool);

    const Usage* m_usage;
};

} // namespace sparwatch
