#include "ui/text/sweepwording.h"

#include "core/io/table/quantitytext.h"
#include "ui/text/fieldnames.h"
#include "ui/text/inputtables.h"
#include "ui/text/programmetables.h"
#include "ui/text/studywording.h"

#include <QSet>

namespace sparwatch {
namespace {

Cell lifeCell(const Run& run, bool inHours)
{
    return run.life && std::isfinite(run.life->value)
               ? Cell(Formats::fixed(run.life->value, inHours ? 1 : 0), run.life->value)
               : Cell();
}

} // namespace

QString SweepWording::name(const QString& key) const
{
    const Input& input = m_subject->input(key);
    QStringList parts;
    for (const QString& step : input.path.split(u'.').mid(0, input.path.count(u'.'))) {
        parts << nameOfField(step.section(u'[', 0, 0)) +
                     (step.contains(u'[') ? u' ' + m_subject->nameOfItem(step) : QString());
    }
    return QStringList(parts.mid(0, 1) << translated(input.field.label)).join(" › ");
}

QString SweepWording::heading(const std::vector<Run>& runs, std::size_t setting) const
{
    const auto& [key, first] = runs.front().settings[setting];
    const QString unit = WrittenNumber::of(m_subject->input(key), first).value_or(WrittenNumber()).unit;
    return unit.isEmpty() ? name(key) : QString("%1 (%2)").arg(name(key), unit);
}

QString SweepWording::lifeHeading() const
{
    return m_subject->isInHours() ? tr("Life (h)") : tr("Life (cycles)");
}

QString SweepWording::life(double value) const
{
    return m_subject->isInHours() ? Formats::hours(value) : tr("%1 cycles").arg(Formats::fixed(value, 0));
}

Cell SweepWording::value(const Setting& setting, const Setting& like) const
{
    const Input& input = m_subject->input(setting.key);
    const std::optional<WrittenNumber> amount = WrittenNumber::of(input, setting.value);
    if (!amount) {
        return InputTables().written(input.field, setting.value);
    }
    double number = amount->number;
    if (const std::optional<Dimension> dimension = input.field.dimension) {
        number = parseQuantity(setting.value.toString(), *dimension) /
                 parseUnit(splitQuantity(like.value.toString()).unit, *dimension).inEngineUnits;
    }
    constexpr int digits = 6;
    return {Formats::number(number, digits), number};
}

QString SweepWording::value(const Setting& setting) const
{
    const QString unit =
        WrittenNumber::of(m_subject->input(setting.key), setting.value).value_or(WrittenNumber()).unit;
    return value(setting, setting).text + (unit.isEmpty() ? QString() : QChar(QChar::Nbsp) + unit);
}

QString SweepWording::ending(const Run& run) const
{
    if (!run.life) {
        return m_formats.message(run.life.problem().cause);
    }
    const auto* stop = std::get_if<Stop>(&run.life->end);
    return stop != nullptr ? StudyWording::headline(*stop).text
                           : ProgrammeTables::endOf(std::get<DesignCurve::End>(run.life->end));
}

TextTable SweepWording::table(const std::vector<Run>& runs) const
{
    TextTable table;
    const std::vector<Setting>& first = runs.front().settings;
    for (std::size_t i = 0; i < first.size(); ++i) {
        table.headings << heading(runs, i);
    }
    table.headings << lifeHeading() << tr("Ended by");
    for (const Run& run : runs) {
        QList<Cell>& row = table.rows.emplace_back();
        for (std::size_t i = 0; i < first.size(); ++i) {
            row << value(run.settings[i], first[i]);
        }
        row << lifeCell(run, m_subject->isInHours())
            << Cell(ending(run), run.life ? Tone::Plain : Tone::Warning);
    }
    return table;
}

TextTable SweepWording::table(const Sensitivity& ranking) const
{
    TextTable table{
        {tr("Input"), tr("Lower value"), lifeHeading(), tr("Higher value"), lifeHeading(), tr("Note")}};
    for (const Effect& effect : ranking.effects) {
        QList<Cell>& row = table.rows.emplace_back(QList<Cell>{name(effect.key)});
        QStringList notes;
        for (const Run* run : {&effect.lower, &effect.higher}) {
            row << value(run->settings.front()) << lifeCell(*run, m_subject->isInHours());
            notes << (run->life && run->life->end == ranking.asItStands.end ? QString() : ending(*run));
        }
        notes.removeAll(QString());
        notes.removeDuplicates();
        row << notes.join("; ");
    }
    table.dropIfBlank(table.headings.size() - 1);
    return table;
}

QString SweepWording::solved(const Run& run) const
{
    return tr("With “%1” at %2, the life is %3. Ended by: %4.")
        .arg(name(run.settings.front().key), value(run.settings.front()), life(run.life->value), ending(run));
}

QString SweepWording::summary(const Sensitivity& ranking) const
{
    return tr("As it stands, the life is %1. Each input was moved down and up by %2 of itself, as far as its "
              "range allows. "
              "Those that are zero or change nothing are left out.")
        .arg(life(ranking.asItStands.value), Formats::percent(ranking.share));
}

QStringList SweepWording::cautions(const Sensitivity& ranking) const
{
    const std::vector<Setting> ofLocation{{"flight_stress_at_1g"}};
    return cautions(std::vector{Run{ofLocation, ranking.asItStands}});
}

QStringList SweepWording::cautions(const std::vector<Run>& runs) const
{
    QStringList all;
    for (const Setting& setting : runs.empty() ? std::vector<Setting>() : runs.front().settings) {
        if (const std::optional<Message> caution = m_subject->cautionAbout(setting.key)) {
            all << m_formats.message(*caution);
        }
    }
    // A caution's numbers may change from run to run, and the first stands for the rest.
    QSet<QByteArray> told;
    for (const Run& run : runs) {
        for (const Message& caution : run.life ? run.life->cautions : std::vector<Message>()) {
            if (!told.contains(caution.phrase())) {
                told << caution.phrase();
                all << m_formats.message(caution);
            }
        }
    }
    all.removeDuplicates();
    return all;
}

} // namespace sparwatch
