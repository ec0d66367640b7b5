#pragma once

#include "core/actions/reviewactions.h"
#include "ui/text/formats.h"
#include "ui/text/texttable.h"

namespace sparwatch {

// A fleet review, in words and tables.
class ReviewWording {
    Q_DECLARE_TR_FUNCTIONS(ReviewWording)

public:
    // It must outlive this.
    ReviewWording(const FleetReview& review, Formats formats) : m_review(&review), m_formats(formats) {}

    [[nodiscard]] QString subject() const;
    // Whether it is open.
    [[nodiscard]] TonedText headline() const;
    // What the evidence says of the fleet's flaw and rate.
    [[nodiscard]] QString estimates() const;
    [[nodiscard]] QString proposal() const;
    // In the order in which to open them.
    [[nodiscard]] TextTable parts() const;
    [[nodiscard]] TextTable findings() const;
    // A row for each part that is or was in the fleet.
    [[nodiscard]] TextTable evidence() const;
    [[nodiscard]] TextTable closedReviews() const;
    [[nodiscard]] QStringList assumptions() const;
    // Those that an approval moves, with the aircraft that it stops first.
    static TextTable changes(std::vector<DueChange> changes);
    static QString stopped(const std::vector<DueChange>& changes);

private:
    [[nodiscard]] QString tail(std::size_t aircraft) const { return text(m_review->tails[aircraft]); }

    const FleetReview* m_review;
    Formats m_formats;
};

} // namespace sparwatch
