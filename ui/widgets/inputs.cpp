#include "ui/widgets/inputs.h"

#include "core/io/files/qtdays.h"
#include "core/io/table/quantitytext.h"
#include "ui/widgets/widgets.h"

#include <QRegularExpression>
#include <QWheelEvent>

namespace sparwatch {

std::optional<double> typedNumber(const QLineEdit& edit)
{
    const QString typed = edit.text().trimmed();
    const std::optional<double> number = Formats::readNumber(typed);
    if (!typed.isEmpty() && !number) {
        fail(Message::tr("“%1” is not a number. Write one like %2.").arg(typed.toStdString()).arg(1.5));
    }
    return number;
}

std::optional<double> typedHours(const QLineEdit& edit)
{
    const std::optional<double> clock = hoursAndMinutes(edit.text());
    return clock ? clock : typedNumber(edit);
}

std::optional<int> typedTime(const QLineEdit& edit)
{
    return minuteOfDay(edit.text());
}

std::string typedText(const QLineEdit& edit)
{
    return edit.text().trimmed().toStdString();
}

double tidied(double value)
{
    constexpr int digits = 12;
    return toSignificantDigits(value, digits);
}

QString textOrBlank(std::optional<double> number)
{
    return number ? Formats::exact(*number) : QString();
}

ChoiceBox::ChoiceBox(const QString& name, const std::vector<Choice>& choices)
{
    setObjectName(name);
    setFocusPolicy(Qt::StrongFocus);
    for (const Choice& choice : choices) {
        addItem(translated(choice.label), text(choice.key));
    }
}

void ChoiceBox::wheelEvent(QWheelEvent* event)
{
    event->ignore();
}

UnitBox::UnitBox(const QString& name, Dimension dimension, const Formats& formats) : ChoiceBox(name)
{
    setAccessibleName(tr("Unit"));
    for (const Unit& unit : allUnits()) {
        if (unit.dimension == dimension) {
            addItem(symbolOf(unit), symbolOf(unit));
        }
    }
    setKey(formats.unit(dimension));
}

void UnitBox::setSymbol(const QString& symbol)
{
    if (const auto unit = findUnit(symbol.toStdString())) {
        setKey(symbolOf(*unit));
    }
}

QuantityEdit::QuantityEdit(const QString& name, Dimension dimension, const Formats& formats)
    : m_dimension(dimension), m_formats(formats), m_number(lineEdit(name)),
      m_unit(new UnitBox(name + "Unit", dimension, formats))
{
    m_unit->setMinimumWidth(fontMetrics().horizontalAdvance("MPa√mm") + 30);
    setLayout(row({m_number, m_unit}));
    setFocusProxy(m_number);
    connect(this, &QuantityEdit::edited, this, [this] { m_unconverted.clear(); });
    connect(m_number, &QLineEdit::textEdited, this, &QuantityEdit::edited);
    connect(m_unit, &QComboBox::activated, this, &QuantityEdit::edited);
}

QString QuantityEdit::written() const
{
    if (!m_unconverted.isEmpty()) {
        return m_unconverted;
    }
    const QString typed = m_number->text().trimmed();
    const std::optional<double> number = Formats::readNumber(typed);
    if (typed.isEmpty()) {
        return {};
    }
    // Text that is no number here stays bare, so that no reader can take it for one.
    return number ? exactText(*number) + u' ' + m_unit->key() : u'‹' + typed + u'›';
}

void QuantityEdit::setWritten(const QString& text)
{
    const auto [number, symbol] = splitQuantity(text);
    const std::optional<Unit> unit = findUnit(symbol.toStdString());
    const bool fits = !number.isEmpty() && unit && unit->dimension == m_dimension;
    m_unconverted = fits && unit->system != m_formats.units ? text : QString();
    m_unit->setKey(fits && m_unconverted.isEmpty() ? symbolOf(*unit) : m_formats.unit(m_dimension));
    if (!fits) {
        // With its unit, if it has one, so that it is not taken for a number in ours.
        m_number->setText(text.startsWith(u'‹') ? text.mid(1, text.size() - 2) : text);
        return;
    }
    constexpr int digits = 6;
    const double converted = m_formats.inDisplayUnit(number.toDouble() * unit->inEngineUnits, m_dimension);
    m_number->setText(
        Formats::exact(m_unconverted.isEmpty() ? number.toDouble() : toSignificantDigits(converted, digits)));
}

void QuantityEdit::follow(const Formats& formats)
{
    m_formats = formats;
    setWritten(written());
}

DateEdit::DateEdit(const QString& name, Day today, const QString& label)
    : m_given(new QCheckBox(label)), m_date(new DateBox(dateOf(today)))
{
    // No date is safer than the one that was there.
    connect(m_date, &DateBox::mistyped, m_given, [this] { m_given->setChecked(false); });
    m_given->setObjectName(name + "Given");
    m_given->setAccessibleName(tr("Has a date"));
    m_date->setObjectName(name);
    m_date->setAccessibleName(tr("Date"));
    m_date->setEnabled(false);
    setLayout(row({m_given, m_date, nullptr}));
    setFocusProxy(m_given);
    connect(m_given, &QCheckBox::toggled, m_date, &QWidget::setEnabled);
    connect(m_given, &QCheckBox::toggled, this, &DateEdit::edited);
    connect(m_date, &QDateEdit::dateChanged, this, &DateEdit::edited);
}

std::optional<Day> DateEdit::day() const
{
    return m_given->isChecked() ? dayIfValid(m_date->date()) : std::nullopt;
}

void DateEdit::setDay(std::optional<Day> day)
{
    if (day) {
        m_date->setDate(dateOf(day));
    }
    m_given->setChecked(day.has_value());
}

} // namespace sparwatch
