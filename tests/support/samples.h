#pragma once

#include "core/actions/entryactions.h"
#include "core/study/study.h"

#include <QJsonObject>
#include <QTemporaryDir>

namespace sparwatch::testing {

inline constexpr std::size_t upper = 0;
inline constexpr std::size_t lower = 1;

// From YYYY-MM-DD.
Day day(const std::string& date);
Mission syllabus();
Entry flown(Mission mission, const std::string& date = {});
Entry planned(Mission mission, const std::string& date = {});
Entry inspection(Inspection::Finding finding = Inspection::Finding::None, double foundLength = 0,
                 bool isPlanned = false);

QJsonObject parseJson(const QByteArray& json);
// With the value at a path such as "locations.0.material.toughness" replaced; an undefined value removes it.
QJsonObject with(const QJsonObject& object, const QString& path, const QJsonValue& value);

QJsonObject trainerDefinition(const QString& id = "trainer");
BasisPointer trainer(const QString& id = "trainer");
// A made-up type on threshold-repeat, whose programme is known by quadrature.
QJsonObject panelDefinition();
// The same loads, kept in load factor.
QJsonObject panelInG();
// At every location.
QJsonObject withInteraction(QJsonObject type, const QByteArray& interaction);
// As if they were given to commands in this order, on the day of fixedEnvironment(): each takes the usual
// answers, unless it names its own.
History replayed(BasisPointer basis, const std::vector<Entry>& entries);
void append(History& history, const std::vector<Entry>& entries);
TrackedCrack grown(const AircraftType& type, std::size_t location, const Mission& mission,
                   const TrackedCrack& start, Pass pass = Pass::Refined);
double crackMm(const AircraftState& state, std::size_t location);

Environment fixedEnvironment();
// As a command has it: on the latest revision, and with consent to anything.
Gate scripted(Fleet& fleet);
inline bool alwaysConsent(const Improvements& /*better*/)
{
    return true;
}
// In one edit, with no names but their own.
void addAll(FleetWriter& writer, Aircraft& aircraft, const std::vector<Entry>& entries);

// A temporary folder, with a space and an accent in its name.
class Scratch {
public:
    Scratch();

    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }
    QString write(const QString& name, const QByteArray& contents);

    // Where a fleet of this name belongs: a path, or a database when the suite runs beside a server.
    QString fleet(const QString& name = "fleet");
    // Puts a copy of a fleet file there, in the place of any before it.
    QString fleetFrom(const QString& file, const QString& name = "fleet");

private:
    QTemporaryDir m_folder;
    QMap<QString, QString> m_databases;
};

// A new fleet with one trainer, T-1.
std::unique_ptr<Fleet> fleetWithOneTrainer(const QString& path);
// Behind the program's back.
std::unique_ptr<Database> databaseAt(const QString& fleet);
// Every cell of every table.
QByteArrayList cellsOf(const QString& fleet);

// A study of tests/fixtures/studies, as JSON and ready to run.
QJsonObject studyDefinition(const QString& name);
Study studyFrom(const QJsonObject& definition);

// Third-party data that is not part of the project lies beside it, where it is to be had at all.
QString sharedPath(const QString& relative);

QByteArray contentsOf(const QString& path);
QString sourcePath(const QString& relative);
// The rows below the headings of a table in tests/fixtures/data.
Table numbersIn(const QString& name);
// The text of a PDF, by pdftotext, with its white space simplified.
QString pdfText(const QString& path);

} // namespace sparwatch::testing
