#include "ui/report/statussheet.h"

#include "ui/report/upkeeptables.h"
#include "ui/text/duetables.h"
#include "ui/text/fleettables.h"
#include "ui/text/initiationwording.h"
#include "ui/text/programmetables.h"
#include "ui/text/reasonwording.h"
#include "ui/text/repairwording.h"
#include "ui/text/verdictwording.h"

namespace sparwatch {
namespace {

// Of the room that is left, the most that one run of text may take.
constexpr double mostShareForText = 0.3;
// Kept free to say what follows the signatures.
constexpr double sequelNoticeHeight = 44;

} // namespace

double StatusSheet::room() const
{
    return m_document->roomAboveSignatures(m_closingNote) - sequelNoticeHeight;
}

void StatusSheet::postpone(const QString& title, const QString& words)
{
    m_sequels.push_back({title, [this, words] { m_document->paragraph(words); }});
}

void StatusSheet::chooseClosingNote()
{
    const DesignBasis& basis = m_data->aircraft.basis();
    QString structure = basis.type.locations.empty()
                            ? QString()
                            : sentences(QStringList{ProgrammeTables(basis, m_formats).summary(),
                                                    InitiationWording::spectraUsed(basis.type)} +
                                        FleetTables(m_formats).cautions(basis));
    if (m_document->heightOfParagraph(structure) > mostShareForText * room()) {
        postpone(tr("Assumptions and cautions"), std::exchange(structure, {}));
    }
    m_closingNote = sentences({FleetTables::notice(basis.type), FleetReports::disclaimer(), structure,
                               FleetReports::vouching(m_data->fileName, m_data->asOf)});
}

void StatusSheet::putStatus()
{
    const DesignBasis& basis = m_data->aircraft.basis();
    const AircraftStatus& status = m_data->status;
    const TonedText word = VerdictWording::word(status.readiness);
    const auto fits = [&](const QString& words) {
        return m_document->heightOfCallout(word, words) <= mostShareForText * room();
    };
    QString words = VerdictWording(basis, m_formats).requiredAction(status);
    if (!fits(words)) {
        postpone(tr("The reasons in full"), words);
        words = ReasonWording(basis, status.state, m_formats).brief(status.reasons);
    }
    for (qsizetype kept = words.size() / 2; kept > 0 && !fits(words); kept /= 2) {
        words = words.first(kept) + "…";
    }
    m_document->callout(word, words);
}

void StatusSheet::putParagraph(const QString& title, const QString& words)
{
    if (words.isEmpty() || m_document->heightOfParagraph(words) <= mostShareForText * room()) {
        m_document->paragraph(words);
    } else {
        postpone(title, words);
    }
}

void StatusSheet::putTable(const QString& title, const TextTable& table)
{
    TextTable here{table.headings};
    for (const QList<Cell>& row : table.rows) {
        here.rows.append(row);
        if (m_document->heightOfTable(here) > room()) {
            here.rows.removeLast();
            break;
        }
    }
    m_document->table(here);
    if (const TextTable rest{table.headings, table.rows.sliced(here.rows.size())}; !rest.rows.isEmpty()) {
        m_sequels.push_back({tr("%1 (%2 more)").arg(title, QString::number(rest.rows.size())),
                             [this, rest] { m_document->table(rest); }});
    }
}

void StatusSheet::putCurves(std::size_t governing)
{
    constexpr double lowestChart = 150;
    constexpr double highestChart = 330;
    constexpr double postponedChart = 240;

    const Location& location = m_data->aircraft.type().locations[governing];
    const AircraftCharts curves(m_data->aircraft.history, governing, m_data->traces[governing], m_formats,
                                AircraftCharts::Span::ToNextAction);
    const std::vector<Chart> charts =
        location.hasCrack() ? std::vector{curves.crack(), curves.intensity()} : std::vector{curves.crack()};
    const QString title =
        (location.hasCrack() ? FleetReports::tr("Crack growth: %1") : FleetReports::tr("Life used: %1"))
            .arg(text(location.name));
    const double height =
        room() + (m_sequels.empty() ? sequelNoticeHeight : 0) - m_document->heightOfParagraph(title);
    if (height < lowestChart) {
        m_sequels.push_back({title, [this, charts] { m_document->charts(charts, postponedChart); }});
        return;
    }
    m_document->paragraph(title);
    m_document->charts(charts, std::min(height, highestChart));
}

void StatusSheet::compose()
{
    const DesignBasis& basis = m_data->aircraft.basis();
    const AircraftStatus& status = m_data->status;
    const ReasonWording reasons(basis, status.state, m_formats);
    m_document->table(FleetReports::particulars(*m_data));
    chooseClosingNote();
    putStatus();
    putParagraph(tr("Known cracks and repairs"), RepairWording(m_formats).condition(basis, status.state));
    putTable(tr("Defects"), UpkeepTables::defects(status));
    putTable(tr("Components"), UpkeepTables::components(status));
    putParagraph(tr("Notes"), sentences(QStringList{reasons.hoursKnown()} << reasons.notes(status.reasons)
                                                                          << reasons.measured()));
    putTable(tr("What is due"), DueTables::aircraft(basis, status));
    if (status.governing) {
        putCurves(*status.governing);
    }
    QStringList titles;
    std::ranges::transform(m_sequels, std::back_inserter(titles), &Sequel::title);
    m_document->paragraph(titles.isEmpty() ? QString()
                                           : tr("Continued after this page: %1.").arg(titles.join("; ")));
    m_document->signatures(m_closingNote);
    if (!m_sequels.empty()) {
        m_document->newPage();
    }
    for (const Sequel& sequel : m_sequels) {
        m_document->heading(sequel.title);
        sequel.put();
    }
}

} // namespace sparwatch
