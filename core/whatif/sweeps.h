#pragma once

#include "core/whatif/subject.h"

// Three questions to a subject: its life over some values, the value for a life, and which input matters
// most. All runs go on all cores.

namespace sparwatch {

inline constexpr int mostRuns = 10'000;
inline constexpr int usualRankingPercent = 10;

// A number with the unit that it is written in, if its field has one.
struct WrittenNumber {
    double number = 0;
    QString unit;

    // Empty for a choice, or a value that is left out.
    static std::optional<WrittenNumber> of(const Input& input, const QJsonValue& value);
    // To so many digits that the life does not depend on the rest.
    [[nodiscard]] QJsonValue written() const;
};

// One input, and the values that it is to take.
struct Variation {
    QString key;
    std::vector<QJsonValue> values;

    // These take text as typed in a file, and raise a problem. A range has the unit of its start.
    static Variation over(const Input& input, const QString& from, const QString& to, double count);
    static Variation among(const Input& input, const QStringList& values);
};

struct Run {
    std::vector<Setting> settings;
    // Or why it has none.
    Result<Life> life = Life();
};

// Every combination of one or two inputs. The last changes fastest.
std::vector<Run> sweep(const Subject& subject, const std::vector<Variation>& variations,
                       Progress* progress = nullptr);

// The run whose life is within 0.1 % of the one wanted. The search starts from the input's own value, or else
// from the runs of a sweep over it. Raises a problem where it finds none.
Run solveFor(const Subject& subject, const QString& key, double life, const std::vector<Run>& swept = {},
             Progress* progress = nullptr);

struct Effect {
    QString key;
    Run lower;
    Run higher;
    // The spread of ln(life) over those two and the life as it stands.
    double swing = 0;
};

struct Sensitivity {
    double share = 0;
    Life asItStands;
    // Greatest first. An input that changes nothing is left out.
    std::vector<Effect> effects;
};

// Moves each number in turn down and up by a share of itself, as far as its field allows.
Sensitivity rankInputs(const Subject& subject, double share, Progress* progress = nullptr);

} // namespace sparwatch
