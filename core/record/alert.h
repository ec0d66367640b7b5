#pragma once

#include "core/record/when.h"

namespace sparwatch {

// When something happened.
struct Occasion {
    double hours = 0;
    std::optional<Day> date;
    // The entry that tells of it, by which it is answered; 0 for what is only calculated.
    EntryId entry = 0;

    bool operator==(const Occasion&) const = default;
};

// Something that has happened to a location, and stands until an inspection there earns credit.
struct Alert {
    enum class Kind {
        OverG,
        HardLanding,
        // A load took K past the toughness.
        Overstress,
        // On threshold-repeat, the crack could no longer carry limit load.
        CriticalSize,
        // The true peak is not known. It is the only kind that does not stop the aircraft.
        ClippedRecording,
    };

    Kind kind = Kind::OverG;
    Occasion when;
    std::optional<double> loadFactor;
    // It also stands for earlier ones, which were too many to keep.
    bool sumsUpOthers = false;

    [[nodiscard]] bool isExceedance() const { return kind == Kind::OverG || kind == Kind::HardLanding; }
    [[nodiscard]] bool stops() const { return kind != Kind::ClippedRecording; }
    bool operator==(const Alert&) const = default;
};

} // namespace sparwatch
