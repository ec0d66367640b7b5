#pragma once

#include "core/risk/fleetprior.h"
#include "core/risk/partlives.h"

namespace sparwatch {

// What the inspections and findings of a whole fleet say of one location, and what to do about it. Hours are
// equivalent hours.
struct FleetReview {
    // One that is in service.
    struct Part {
        std::size_t aircraft = 0;
        // Since it was new or repaired, and over its whole life.
        double age = 0;
        double partHours = 0;
        bool hasKnownCrack = false;
        double pace = 1;
        // Of the review whose one-off inspection is its next; empty with none.
        std::string oneOffReference;
        double medianCrack = 0;
        // That its usual method would find a crack now.
        double chanceOfFinding = 0;
        // Until its chance of reaching the critical size passes the limit. Infinite if it never does.
        double openWithin = 0;
        // To its next inspection by the analysis, or to its end if that comes first. A release or a grounding
        // may hold it to less, and may be gone tomorrow.
        double programmeHours = 0;

        // A one-off inspection that stands is not proposed again for a difference of rounding.
        [[nodiscard]] bool isProposed() const
        {
            constexpr double sameHours = 0.995;
            return openWithin < sameHours * programmeHours - loggedRounding;
        }
    };

    struct Finding {
        PartEvent event;
        // The flaw that grows to it at the design rate. Empty if even the smallest would have outgrown it.
        std::optional<double> equivalentFlaw;
        // Even after the evidence, hardly a part of its age has such a crack. So it may have a cause of its
        // own.
        bool isOutlier = false;
    };

    // The crack of a part as drawn, at one age.
    struct Prediction {
        double hours = 0;
        Quantiles before;
        Quantiles after;
    };

    BasisPointer basis;
    std::size_t location = 0;
    std::vector<std::string> tails;
    FleetPrior prior;
    std::vector<PartLife> lives;
    std::vector<Finding> findings;
    // Whether one of them beat its prediction, and no closed review has weighed it.
    bool isOpen = false;

    // e^μ and e^ρ.
    Quantiles medianFlaw;
    Quantiles rateFactor;
    Lognormal flawOfPart;
    Lognormal rateOfPart;
    // In the order in which to open them.
    std::vector<Part> parts;
    // Where that is above both 1 and the factor that stands.
    std::optional<double> proposedFactor;
    std::vector<Prediction> predictions;
    std::vector<Message> assumptions;

    [[nodiscard]] const Location& place() const { return basis->type.locations[location]; }
    // What approving it adds to the type.
    [[nodiscard]] ClosedReview closed(std::string by, std::string reference, Day day) const;
};

struct TailRecord {
    std::string tail;
    const History* history = nullptr;
};

// Of all the aircraft of one type, of which there must be at least one. It works on the curves without any
// approved factor. Raises a problem for a location that has no crack.
FleetReview reviewFleet(std::span<const TailRecord> fleet, std::size_t location, const Values& settings,
                        Progress* progress = nullptr);

} // namespace sparwatch
