#include "app/cli/command.h"

#include "app/cli/terminal.h"
#include "core/actions/upkeepactions.h"
#include "core/io/files/plaintext.h"
#include "core/io/json/objectreader.h"
#include "core/io/json/stresstables.h"
#include "core/io/json/typefile.h"
#include "core/io/table/quantitytext.h"
#include "ui/text/fleettables.h"
#include "ui/text/recordwording.h"

#include <QJsonDocument>

#include <cmath>
#include <iostream>

namespace sparwatch {
namespace {

const std::shared_ptr<Passwords>& typedPasswords()
{
    static const std::shared_ptr<Passwords> passwords = [] {
        auto typed = std::make_shared<Passwords>();
        typed->ask = [](const QString& address) {
            return askInSecret(Cli::tr("Password for %1:").arg(address) + u' ');
        };
        return typed;
    }();
    return passwords;
}

} // namespace

QStringList withoutPasswords(QStringList arguments)
{
    for (QString& argument : arguments) {
        const qsizetype value = argument.startsWith(u'-') ? argument.indexOf(u'=') + 1 : 0;
        argument = argument.left(value) + typedPasswords()->takeOutOf(argument.sliced(value));
    }
    return arguments;
}

std::optional<double> Invocation::number(const QString& name) const
{
    return has(name) ? std::optional(withinField(name.toStdString(), [&] { return parseNumber(text(name)); }))
                     : std::nullopt;
}

std::optional<int> Invocation::wholeNumber(const QString& name, int least, int most) const
{
    const std::optional<double> given = number(name);
    if (given && (*given != std::floor(*given) || *given < least || *given > most)) {
        fail(Message::tr("This must be a whole number from %1 to %2.").arg(least).arg(most),
             name.toStdString());
    }
    return given ? std::optional(static_cast<int>(*given)) : std::nullopt;
}

std::optional<Day> Invocation::day(const QString& name) const
{
    return withinField(name.toStdString(), [&] { return parseDay(text(name).toStdString()); });
}

Consent Invocation::consent() const
{
    return [shown = formats()](const Improvements& better) {
        std::ranges::for_each(RecordWording::improvements(better, shown), tellUser);
        return true;
    };
}

QString Invocation::oneOf(const QString& name, const QStringList& choices) const
{
    QString choice = text(name, choices.front()).toLower();
    if (!choices.contains(choice)) {
        fail(Message::tr("“%1” is not one of the choices: %2.")
                 .arg(text(name).toStdString())
                 .arg(choices.join(", ").toStdString()),
             name.toStdString());
    }
    return choice;
}

Mission Invocation::segments(const QString& name) const
{
    Mission mission;
    for (const QString& segment : list(name)) {
        const double hours = withinField(segment.toStdString(), [&] {
            if (!segment.contains(u'=')) {
                fail(Message::tr("Write a segment as TYPE=HOURS, for example TRA=1.5."));
            }
            const QString written = segment.section(u'=', 1);
            const std::optional<double> clock = hoursAndMinutes(written);
            return clock ? *clock : parseNumber(written);
        });
        mission.segments.push_back(
            {segment.section(u'=', 0, 0).toStdString(), hours, number("--flights"), number("--landings")});
    }
    if (mission.hours() > 0) {
        std::erase_if(mission.segments, [](const Segment& segment) { return segment.hours == 0; });
    }
    return mission;
}

std::optional<double> Invocation::quantity(const QString& name, Dimension dimension) const
{
    return has(name) ? std::optional(withinField(name.toStdString(),
                                                 [&] { return parseQuantity(text(name), dimension); }))
                     : std::nullopt;
}

LevelCounts Invocation::counts(const QString& name) const
{
    LevelCounts counts;
    for (const QString& pair : text(name).split(u',', Qt::SkipEmptyParts)) {
        withinField(name.toStdString(), [&] {
            if (pair.count(u'=') != 1) {
                fail(Message::tr("“%1” is not of the form NAME=VALUE.").arg(pair.toStdString()));
            }
            const double level = parseNumber(pair.section(u'=', 0, 0).remove(u'g').trimmed());
            if (!counts.emplace(level, parseNumber(pair.section(u'=', 1).trimmed())).second) {
                fail(Message::tr("Each count needs a level of its own."));
            }
        });
    }
    return counts;
}

QJsonObject Invocation::json(const Fields& fields) const
{
    QJsonObject given;
    for (const Field& field : fields) {
        if (const QString option = optionFor(field); has(option)) {
            given[QString::fromStdString(field.key)] =
                field.type == Field::Type::Number ? orNull(number(option)) : QJsonValue(text(option));
        }
    }
    return given;
}

Values Invocation::values(const Fields& fields) const
{
    return ObjectReader::whole(json(fields), [&](ObjectReader& reader) { return reader.values(fields); });
}

Paperwork Invocation::paperwork() const
{
    Paperwork paperwork{text("--work-order").simplified().toStdString()};
    for (const QString& path : list("--attach")) {
        paperwork.attachments.push_back(attachmentFrom(path).orFail());
    }
    return paperwork;
}

Past Invocation::past() const
{
    return {number("--last-inspection"), text("--last-method").toStdString(), number("--repaired-at"),
            number("--replaced-at")};
}

Formats Invocation::formats() const
{
    Formats formats;
    formats.units = oneOf("--units", {"si", "us"}) == "si" ? UnitSystem::Metric : UnitSystem::UnitedStates;
    return formats;
}

ReportOptions Invocation::reportOptions() const
{
    return {formats(), oneOf("--paper", {"a4", "letter"}) == "a4" ? Paper::A4 : Paper::Letter};
}

Environment Invocation::environment() const
{
    const auto tellOfUpgrade = [shown = formats()](const std::vector<StatusChange>& changes) {
        if (!changes.empty()) {
            tellUser(FleetTables::upgradeNotice());
        }
        for (const QList<Cell>& row : FleetTables(shown).statusChanges(changes).rows) {
            tellUser(Cli::tr("%1. Before: %2. Now: %3. %4")
                         .arg(row[0].text, row[1].text, row[2].text, row[3].text));
        }
    };
    return {.warn = [shown = formats()](const Problem& problem) { tellUser(shown.problem(problem)); },
            .upgraded = tellOfUpgrade,
            .passwords = typedPasswords()};
}

std::unique_ptr<Fleet> Invocation::fleet(const QString& name) const
{
    return Fleet::open(text(name), environment()).orFail();
}

QJsonObject Invocation::typeDefinition() const
{
    const QString type = text("--type", "trainer");
    const auto known = has("--fleet") ? fleet("--fleet")->types().orFail() : bundledTypes();
    return type.endsWith(".json", Qt::CaseInsensitive)
               ? withTablesLeftBehind(importTypeFile(type).orFail(), known)
               : definitionOf(known, type);
}

void Invocation::refuseTogether(const QString& first, const QString& second) const
{
    if (has(first) && has(second)) {
        fail(Message::tr("%1 and %2 cannot be used together.")
                 .arg(first.toStdString())
                 .arg(second.toStdString()));
    }
}

Argument fleetArgument()
{
    return {"FLEET", Argument::Kind::Required,
            Cli::tr("The fleet file, or postgresql://login@host/database")};
}

Argument paperArgument()
{
    return {"--paper", Argument::Kind::Optional, Cli::tr("a4 (the default) or letter")};
}

QString optionFor(const Field& field)
{
    return "--" + text(field.key).replace(u'_', u'-');
}

Argument dryRunArgument()
{
    return {"--dry-run", Argument::Kind::Flag, Cli::tr("Show the result, and store nothing")};
}

Argument reportArgument()
{
    return {"--report", Argument::Kind::Optional, Cli::tr("Write a PDF report to this file")};
}

std::vector<Argument> withFieldArguments(std::vector<Argument> arguments, const Fields& fields)
{
    for (const Field& field : fields) {
        arguments.push_back({optionFor(field), Argument::Kind::Optional,
                             QString(translated(field.label) + ". " + translated(field.help)).trimmed()});
    }
    return arguments;
}

std::vector<Argument> withPastArguments(std::vector<Argument> arguments)
{
    using Kind = Argument::Kind;
    arguments.insert(
        arguments.end(),
        {{"--last-inspection", Kind::Optional, Cli::tr("The flight hour of the last inspection among those")},
         {"--last-method", Kind::Optional, Cli::tr("Its method; by default the location's")},
         {"--repaired-at", Kind::Optional, Cli::tr("The flight hour of the last repair among those")},
         {"--replaced-at", Kind::Optional, Cli::tr("The flight hour at which a new part was last fitted")}});
    return arguments;
}

QJsonValue orNull(std::optional<double> number)
{
    return number ? QJsonValue(*number) : QJsonValue();
}

QString paragraphs(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join("\n\n");
}

std::string forTerminal(QString text)
{
    return withoutControls(text.replace(QChar::Nbsp, u' ')).toStdString();
}

std::string forTerminal(const QJsonObject& json)
{
    QString escaped;
    for (const QChar character : QString::fromUtf8(QJsonDocument(json).toJson())) {
        escaped +=
            isControl(character) ? QString::asprintf("\\u%04x", character.unicode()) : QString(character);
    }
    return forTerminal(escaped);
}

void tellUser(const QString& text)
{
    std::cerr << "sparwatch-cli: " << forTerminal(text) << '\n';
}

} // namespace sparwatch
