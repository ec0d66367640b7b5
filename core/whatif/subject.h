#pragma once

#include "core/base/progress.h"
#include "core/io/json/objectreader.h"
#include "core/study/study.h"
#include "core/types/designcurve.h"

#include <QDir>

namespace sparwatch {

// An input at another value, which is written as a file would have it.
struct Setting {
    QString key;
    QJsonValue value;
};

struct Life {
    // In cycles for a study, and in hours for a location. It is infinite for a crack that arrests.
    double value = 0;
    std::variant<Stop, DesignCurve::End> end;
    std::vector<Message> cautions;
};

// What a "what if" is asked of: a study, or one location of a type. Its inputs are whatever fields its reader
// asks for.
class Subject {
public:
    // These raise a problem if it cannot be read as it stands.
    static Subject ofStudy(QJsonObject definition);
    static Subject ofLocation(QJsonObject type, const QString& location);

    [[nodiscard]] bool isInHours() const { return m_location.has_value(); }
    // Those that take a number or a choice. A location's own are named from the location, and the rest from
    // the type.
    [[nodiscard]] const Inputs& inputs() const { return m_inputs; }
    // Raises a problem that lists the keys.
    [[nodiscard]] const Input& input(const QString& key) const;
    // That of a separate run on a file with these settings. Raises a problem where there is none.
    [[nodiscard]] Life lifeWith(std::span<const Setting> settings, Progress* progress = nullptr) const;
    // The identifier of "spectra[2]" and the like, or else its number.
    [[nodiscard]] QString nameOfItem(const QString& step) const;
    // Where changing this input does less than a reader would think.
    [[nodiscard]] std::optional<Message> cautionAbout(const QString& key) const;

private:
    void offer(const Inputs& all);
    [[nodiscard]] QString ownPrefix() const;

    QJsonObject m_definition;
    std::optional<std::size_t> m_location;
    Inputs m_inputs;
    // From the root of the file, by key.
    QHash<QString, QString> m_paths;
};

} // namespace sparwatch
