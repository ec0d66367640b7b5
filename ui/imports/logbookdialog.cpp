#include "ui/imports/logbookdialog.h"

#include "core/actions/typeactions.h"
#include "core/io/json/bundledwords.h"
#include "core/io/json/typedraft.h"
#include "ui/session/tableimport.h"
#include "ui/text/importwording.h"
#include "ui/widgets/widgets.h"

#include <QFileInfo>

namespace sparwatch {

void LogbookDialog::start(Session& session, const TableInput& input)
{
    auto* dialog = new LogbookDialog(session, input);
    if (dialog->read()) {
        dialog->resize(dialog->sizeHint());
        // From that size, the table gives way when the summary needs more lines.
        dialog->m_rows->setMinimumHeight(120);
        dialog->open();
    } else {
        delete dialog;
    }
}

LogbookDialog::LogbookDialog(Session& session, TableInput input)
    : FormDialog(session, "logbookDialog", tr("Import logbook – %1").arg(QFileInfo(input.path).fileName()),
                 tr("Import")),
      m_input(std::move(input)), m_columns(new ColumnChoices(logbookRoles(), m_options, 8)),
      m_tail(new ChoiceBox("logbookTail")),
      m_addsAircraft(new QCheckBox(tr("Add aircraft that the fleet lacks, of type"))),
      m_type(new ChoiceBox("logbookType")),
      m_settles(new QCheckBox(tr("Take flown hours off plans of other dates too"))),
      m_onlyUnusual(new QCheckBox(tr("Show only the rows to check"))),
      m_rows(new TableView(session, "logbookRows")), m_reading(noteLabel({}, "logbookReading")),
      m_summary(new Banner("logbookSummary"))
{
    m_rows->setAccessibleName(tr("Logbook rows"));
    m_rows->setMinimumSize(1100, 260);
    m_rows->allowSorting();
    QLayout* options = makeOptions();
    for (QWidget* choices : QList<QWidget*>{m_columns, m_missions}) {
        choices->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    }
    form().addRow(m_columns);
    form().addRow(m_missions);
    form().addRow(tr("Tail of every row"), m_tail);
    form().addRow(options);
    form().addRow(m_rows);
    form().addRow(tr("Raise as defects"), m_remarks);
    form().setRowVisible(m_remarks, false);
    m_remarks->setAccessibleName(tr("Raise as defects"));
    form().addRow(m_reading);
    form().addRow(m_summary);
    connect(m_columns, &ColumnChoices::edited, this, &LogbookDialog::read);
    connect(m_missions, &MissionChoices::edited, this, &LogbookDialog::preview);
    connect(m_remarks, &RemarkChoices::edited, this, &LogbookDialog::preview, Qt::QueuedConnection);
    onSubmit([this] { store(); });
}

QLayout* LogbookDialog::makeOptions()
{
    QStringList missionTypes;
    QMap<QString, QString> remembered;
    const Result<> listed = session().fleet()->read([&](FleetReader& reader) {
        remembered = rememberedMissions(reader.store());
        for (const auto& [id, definition] : reader.types()) {
            m_type->addItem(bundledWords(definition["name"].toString(id)), id);
            missionTypes += TypeDraft(definition).ids(TypeDraft::List::MissionTypes);
        }
    });
    session().succeeded(listed);
    session().listTails(*m_tail);
    missionTypes.removeDuplicates();
    m_missions = new MissionChoices(missionTypes, remembered);
    m_type->setAccessibleName(m_addsAircraft->text());
    m_type->setKey(usualType(*session().fleet()));
    m_tail->setPlaceholderText(tr("Choose…"));
    m_tail->setCurrentIndex(-1);
    m_addsAircraft->setObjectName("addsAircraft");
    m_settles->setObjectName("settlesAnyPlan");
    for (const QCheckBox* box : {m_addsAircraft, m_settles, m_onlyUnusual}) {
        connect(box, &QCheckBox::clicked, this, &LogbookDialog::preview);
    }
    for (const QComboBox* box : {m_type, m_tail}) {
        connect(box, &QComboBox::activated, this, &LogbookDialog::preview);
    }
    return row({m_addsAircraft, m_type, nullptr, m_settles, nullptr, m_onlyUnusual});
}

bool LogbookDialog::read()
{
    const auto open = [this] {
        return session().withFleetInBackground(
            tr("Reading the logbook…"), [this](Fleet& fleet, Progress& progress) {
                return openLogbook(fleet, m_input, m_options, !m_hasRead, &progress);
            });
    };
    Result<Logbook> logbook =
        TableImport::asking(session(), m_options, open, TableImport::Questions::NotOfColumns);
    const Result<TextTable> written = attempt([this] {
        TableReader table(m_input, {.decimalMark = m_options.decimalMark, .sheet = m_options.sheet});
        if (!startAtFlights(table)) {
            table.startAtNumbers();
        }
        return ImportWording::asWritten(table);
    });
    m_logbook = logbook ? std::optional(std::move(*logbook)) : std::nullopt;
    if (!m_logbook && (!written || (logbook.problem().kind == Problem::Kind::Cancelled &&
                                    logbook.problem().answers.empty()))) {
        session().complain(logbook.problem());
        return false;
    }
    m_options = m_logbook ? m_logbook->options : m_options;
    m_hasRead = m_hasRead || m_logbook;
    const Reading reading = m_logbook ? m_logbook->reading : Reading();
    m_columns->offer(written ? written->headings : QStringList(), reading);
    m_reading->setText(ImportWording::reading(reading));
    form().setRowVisible(m_tail, m_logbook && reading.columnOf("tail").isEmpty());
    if (!m_logbook) {
        m_rows->setWideColumn(-1);
        m_rows->setTable(*written);
        m_summary->display({tr("Choose the columns above"), Tone::Warning},
                           session().formats().problem(logbook.problem()));
        return true;
    }
    QSet<QString> names;
    for (const LogbookRow& row : m_logbook->rows) {
        if (!row.fault && (row.hours > 0 || row.counts.empty())) {
            names.insert(row.mission);
        }
    }
    m_missions->offer(names.values());
    form().setRowVisible(m_missions, !names.isEmpty());
    preview();
    return true;
}

Result<LogImport> LogbookDialog::run(bool dryRun)
{
    if (!m_logbook) {
        return Problem{Message::tr("Choose at least the columns of the date and the hours.")};
    }
    const LogImportOptions options{.missions = m_missions->mapped(),
                                   .tail = m_tail->key(),
                                   .addsAircraft = m_addsAircraft->isChecked(),
                                   .typeId = m_type->key(),
                                   .settlesAnyPlan = m_settles->isChecked(),
                                   .dryRun = dryRun,
                                   .answers = dryRun ? TableOptions() : m_answers,
                                   .marksQueries = dryRun,
                                   .raisesRemarks = m_remarks->ruled()};
    return session().editInBackground(tr("Replaying the fleet…"), revision(),
                                      [&](const Gate& gate, Progress& progress) {
                                          return importLog(gate, *m_logbook, options, &progress);
                                      });
}

void LogbookDialog::store()
{
    m_answers = {};
    Result<LogImport> imported = TableImport::asking(session(), m_answers, [this] { return run(false); });
    if (!imported && revision() != session().revision()) {
        preview();
    }
    Q_EMIT session().announced(ImportWording::summary(std::move(imported).orFail()));
}

void LogbookDialog::preview()
{
    if (!m_logbook) {
        return;
    }
    using Fate = ImportedRow::Fate;
    const auto isUsual = [](const ImportedRow& imported) {
        return imported.fate <= Fate::Known && !imported.exceedance && !imported.caution &&
               imported.defects.empty();
    };
    renewRevision();
    const Result<LogImport> previewed = run(true);
    std::vector<ImportedRow> shown = previewed ? previewed->rows : std::vector<ImportedRow>();
    m_remarks->offer(shown);
    form().setRowVisible(m_remarks, m_remarks->count() > 0);
    if (m_onlyUnusual->isChecked()) {
        std::erase_if(shown, isUsual);
    }
    const TextTable table = ImportWording::rows(shown, session().formats());
    m_rows->setWideColumn(static_cast<int>(table.headings.size()) - 1);
    m_rows->setTable(table);
    if (previewed) {
        m_summary->display({{},
                            previewed->gone.empty() && std::ranges::all_of(previewed->rows, isUsual)
                                ? Tone::Good
                                : Tone::Notice},
                           ImportWording::summary(*previewed));
    } else {
        m_summary->display({{}, Tone::Warning}, session().formats().problem(previewed.problem()));
    }
}

} // namespace sparwatch
