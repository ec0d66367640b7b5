#include "tests/support/samples.h"

#include "core/actions/aircraftactions.h"
#include "core/io/files/files.h"
#include "core/io/json/studyfile.h"
#include "core/io/json/typefile.h"
#include "core/safekeeping/fleetmove.h"
#include "core/store/filedatabase.h"
#include "core/tracking/answers.h"
#include "tests/support/checks.h"
#include "tests/support/testserver.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>

namespace sparwatch::testing {
namespace {

QJsonValue replaced(const QJsonValue& within, QStringList steps, const QJsonValue& value)
{
    if (steps.isEmpty()) {
        return value;
    }
    const QString step = steps.takeFirst();
    if (within.isArray()) {
        QJsonArray list = within.toArray();
        list.replace(step.toInt(), replaced(list.at(step.toInt()), steps, value));
        return list;
    }
    QJsonObject object = within.toObject();
    object.insert(step, replaced(object.value(step), steps, value));
    return object;
}

} // namespace

Day day(const std::string& date)
{
    return must(parseDay(date));
}

Mission syllabus()
{
    return {{{"TRA", 39}, {"FOR", 19.5}, {"NAV", 4.5}}};
}

Entry flown(Mission mission, const std::string& date)
{
    return {.event = std::move(mission), .when = {parseDay(date)}};
}

Entry planned(Mission mission, const std::string& date)
{
    return {.event = std::move(mission), .planned = true, .when = {parseDay(date)}};
}

Entry inspection(Inspection::Finding finding, double foundLength, bool isPlanned)
{
    return {.event = Inspection{.locations = {"upper"}, .finding = finding, .foundLength = foundLength},
            .planned = isPlanned};
}

QJsonObject parseJson(const QByteArray& json)
{
    const QJsonDocument document = QJsonDocument::fromJson(json);
    if (!document.isObject()) {
        throw std::runtime_error("not a JSON object: " + json.toStdString());
    }
    return document.object();
}

QJsonObject with(const QJsonObject& object, const QString& path, const QJsonValue& value)
{
    return replaced(object, path.split(u'.'), value).toObject();
}

QJsonObject trainerDefinition(const QString& id)
{
    return bundledTypes().at(id);
}

BasisPointer trainer(const QString& id)
{
    return sharedBasis(trainerDefinition(id));
}

QJsonObject panelDefinition()
{
    return parseJson(contentsOf(sourcePath("tests/fixtures/data/panel.json")));
}

QJsonObject panelInG()
{
    QJsonObject type = panelDefinition();
    for (const auto& [spectrum, rows] :
         {std::pair("spectra.0.", "[[20, 2.5, 0.5]]"), std::pair("spectra.1.", "[[100, 1.4, 0.6]]")}) {
        type = with(type, QString(spectrum) + "table",
                    parseJson(QByteArray(R"({"unit": "g", "rows": )") + rows + "}"));
        type = with(type, QString(spectrum) + "locations", QJsonValue::Undefined);
    }
    return type;
}

QJsonObject withInteraction(QJsonObject type, const QByteArray& interaction)
{
    for (qsizetype i = 0; i < type["locations"].toArray().size(); ++i) {
        type = with(type, QString("locations.%1.interaction").arg(i), parseJson(interaction));
    }
    return type;
}

void append(History& history, const std::vector<Entry>& entries)
{
    EntryId last = 0;
    for (const Entry& entry : history.entries) {
        last = std::max({last, entry.id, entry.when.sequence});
    }
    must(attempt([&] {
        Record record = history.toRecord([&last] { return ++last; });
        for (Entry entry : entries) {
            entry.id = 0;
            if (!entry.planned && entry.answers.empty() && traitsOf(entry).answers != EntryTraits::None) {
                history.adopt(record.commit(history.basis->type));
                const auto usual = attempt([&] { return usualAnswers(history, entry); });
                entry.answers = usual ? *usual : entry.answers;
            }
            entry.planned ? record.addToPlan(entry, record.plan().size()) : record.add(entry);
        }
        history.adopt(record.commit(history.basis->type));
    }));
}

History replayed(BasisPointer basis, const std::vector<Entry>& entries)
{
    History history{.basis = std::move(basis), .upkeep = {.today = fixedEnvironment().today()}};
    append(history, entries);
    return history;
}

Gate scripted(Fleet& fleet)
{
    return {fleet, Revision::latest(), alwaysConsent};
}

void addAll(FleetWriter& writer, Aircraft& aircraft, const std::vector<Entry>& entries)
{
    Record record = writer.recordOf(aircraft);
    for (const Entry& entry : entries) {
        record.add(entry);
    }
    writer.save(aircraft, record);
}

TrackedCrack grown(const AircraftType& type, std::size_t location, const Mission& mission,
                   const TrackedCrack& start, Pass pass)
{
    return growThrough(type.locations[location], LoadTable(type, location).loadsOf(type, mission), start,
                       pass)
        .end;
}

double crackMm(const AircraftState& state, std::size_t location)
{
    return state.locations[location].crack.length() / millimetre;
}

Environment fixedEnvironment()
{
    return {[] { return QDateTime({2026, 6, 1}, {12, 0}, Qt::UTC); }, "planner"};
}

Scratch::Scratch() : m_folder(QDir::tempPath() + "/sparwatch tést XXXXXX") {}

QString Scratch::write(const QString& name, const QByteArray& contents)
{
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size()) {
        throw std::runtime_error("cannot write " + name.toStdString());
    }
    return path(name);
}

QString Scratch::fleet(const QString& name)
{
    if (!TestServer::isThere()) {
        return path(name);
    }
    QString& address = m_databases[name];
    address = address.isEmpty() ? TestServer::newDatabase(m_folder.path().right(6) + u'_' + name) : address;
    return address;
}

QString Scratch::fleetFrom(const QString& file, const QString& name)
{
    const QString copy = write(name, contentsOf(file));
    if (TestServer::isThere()) {
        m_databases.remove(name);
        must(moveFleet(*must(Fleet::open(copy, fixedEnvironment())), fleet(name)));
    }
    return fleet(name);
}

std::unique_ptr<Database> databaseAt(const QString& fleet)
{
    if (isServerAddress(fleet)) {
        return std::make_unique<ServerDatabase>(fleet, ServerDatabase::Helpers());
    }
    return std::make_unique<FileDatabase>(fleet, false);
}

QByteArrayList cellsOf(const QString& fleet)
{
    const std::unique_ptr<Database> database = databaseAt(fleet);
    QByteArrayList cells;
    for (const char* table :
         {"aircraft", "entry", "aircraft_type", "type_revision", "audit", "setting", "fact", "attachment"}) {
        for (const QVariantList& row : database->rows(QString("SELECT * FROM %1 ORDER BY 1").arg(table))) {
            std::ranges::transform(row, std::back_inserter(cells), &QVariant::toByteArray);
        }
    }
    return cells;
}

std::unique_ptr<Fleet> fleetWithOneTrainer(const QString& path)
{
    std::unique_ptr<Fleet> fleet = must(Fleet::create(path, fixedEnvironment()));
    must(addAircraft(scripted(*fleet), {"T-1"}));
    return fleet;
}

QJsonObject studyDefinition(const QString& name)
{
    return must(openStudyDefinition(sourcePath("tests/fixtures/studies/" + name + ".json")));
}

Study studyFrom(const QJsonObject& definition)
{
    return must(attempt([&] { return readStudy(definition, QDir()); }));
}

QString sharedPath(const QString& relative)
{
    return sourcePath("../shared/" + relative);
}

QByteArray contentsOf(const QString& path)
{
    return must(attempt([&] { return readWholeFile(path, std::numeric_limits<qint64>::max()); }));
}

QString sourcePath(const QString& relative)
{
    return QString(SPARWATCH_SOURCE_DIR "/") + relative;
}

Table numbersIn(const QString& name)
{
    Table rows;
    for (const QByteArray& line :
         contentsOf(sourcePath("tests/fixtures/data/" + name)).trimmed().split('\n').mid(1)) {
        std::ranges::transform(line.split(','), std::back_inserter(rows.emplace_back()),
                               [](const QByteArray& cell) { return cell.toDouble(); });
    }
    return rows;
}

QString pdfText(const QString& path)
{
#ifdef Q_OS_WIN
    // Wine can start the pdftotext of the system around it, but can neither wait for it nor read from it.
    const QTemporaryDir folder;
    const QString text = folder.filePath("text");
    const auto outside = [](const QString& inside) { return inside.left(2).toLower() + inside.mid(2); };
    QProcess::startDetached(
        "Z:/bin/sh",
        {"-c", R"(cd "$WINEPREFIX/dosdevices"; pdftotext -layout "$0" - >"$1.part"; mv "$1.part" "$1")",
         outside(path), outside(text)});
    return QTest::qWaitFor([&] { return QFile::exists(text); }, 60000)
               ? QString::fromUtf8(contentsOf(text)).simplified()
               : QString();
#else
    QProcess process;
    process.start("pdftotext", {"-layout", path, "-"});
    process.waitForFinished();
    return QString::fromUtf8(process.readAllStandardOutput()).simplified();
#endif
}

} // namespace sparwatch::testing
