#pragma once

#include "core/base/fields.h"
#include "ui/text/formats.h"
#include "ui/widgets/datebox.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QLineEdit>

namespace sparwatch {

// Empty for an empty box. These raise a problem for text that is not a number; hours may also be typed as
// 1:30.
std::optional<double> typedNumber(const QLineEdit& edit);
std::optional<double> typedHours(const QLineEdit& edit);
// Minutes of the day, from 09:30.
std::optional<int> typedTime(const QLineEdit& edit);
std::string typedText(const QLineEdit& edit);

// Hides the last bits that a unit conversion or a split leaves.
double tidied(double value);
QString textOrBlank(std::optional<double> number);

// A combo box that a passing mouse wheel does not change.
class ChoiceBox : public QComboBox {
    Q_OBJECT

public:
    explicit ChoiceBox(const QString& name, const std::vector<Choice>& choices = {});

    [[nodiscard]] QString key() const { return currentData().toString(); }
    void setKey(const QString& key) { setCurrentIndex(findData(key)); }

protected:
    void wheelEvent(QWheelEvent* event) override;
};

class UnitBox : public ChoiceBox {
    Q_OBJECT

public:
    UnitBox(const QString& name, Dimension dimension, const Formats& formats);

    // Takes any spelling of a unit; anything else leaves the box as it is.
    void setSymbol(const QString& symbol);
};

// A number beside its unit. Changing the unit keeps the number, as typed. A value from the other system of
// units is shown converted, and keeps its own digits until it is edited.
class QuantityEdit : public QWidget {
    Q_OBJECT

public:
    QuantityEdit(const QString& name, Dimension dimension, const Formats& formats);

    // As in a file: "2.5 mm", or empty.
    [[nodiscard]] QString written() const;
    void setWritten(const QString& text);
    void follow(const Formats& formats);

Q_SIGNALS:
    void edited();

private:
    Dimension m_dimension;
    Formats m_formats;
    QLineEdit* m_number;
    UnitBox* m_unit;
    // Empty unless what is on show was converted from it.
    QString m_unconverted;
};

// A date that may be left out.
class DateEdit : public QWidget {
    Q_OBJECT

public:
    DateEdit(const QString& name, Day today, const QString& label = {});

    [[nodiscard]] std::optional<Day> day() const;
    void setDay(std::optional<Day> day);

Q_SIGNALS:
    void edited();

private:
    QCheckBox* m_given;
    DateBox* m_date;
};

} // namespace sparwatch
