#pragma once

#include "core/base/fields.h"
#include "core/fleet/gate.h"
#include "core/types/mission.h"
#include "ui/report/pdfdocument.h"

#include <QJsonObject>

namespace sparwatch {

enum ExitStatus { Success = 0, OtherFailure = 1, BadInput = 2, MissionRefused = 3 };

struct Argument {
    enum class Kind { Required, Optional, OneOrMore, Repeatable, List, Flag };

    // "FLEET" for a positional argument, "--type" for an option.
    QString name;
    Kind kind = Kind::Required;
    QString help;
};

// The arguments as they were given, by name.
class Invocation {
public:
    void set(const QString& name, QStringList values) { m_values[name] = std::move(values); }

    [[nodiscard]] bool has(const QString& name) const { return !m_values.value(name).isEmpty(); }
    [[nodiscard]] QStringList list(const QString& name) const { return m_values.value(name); }
    [[nodiscard]] QString text(const QString& name, const QString& fallback = {}) const
    {
        return list(name).value(0, fallback);
    }
    // These raise a problem that names the option.
    [[nodiscard]] std::optional<double> number(const QString& name) const;
    [[nodiscard]] std::optional<int> wholeNumber(const QString& name, int least, int most) const;
    [[nodiscard]] std::optional<double> quantity(const QString& name, Dimension dimension) const;
    [[nodiscard]] std::optional<double> length(const QString& name) const
    {
        return quantity(name, Dimension::Length);
    }
    // LEVEL=COUNT, several parted by commas.
    [[nodiscard]] LevelCounts counts(const QString& name) const;
    [[nodiscard]] std::optional<Day> day(const QString& name) const;
    [[nodiscard]] QString oneOf(const QString& name, const QStringList& choices) const;
    // Each is written TYPE=HOURS.
    [[nodiscard]] Mission segments(const QString& name) const;
    // From the options that withFieldArguments() makes of these fields, as a file would give them.
    [[nodiscard]] QJsonObject json(const Fields& fields) const;
    [[nodiscard]] Values values(const Fields& fields) const;
    [[nodiscard]] Paperwork paperwork() const;
    [[nodiscard]] Past past() const;
    [[nodiscard]] Formats formats() const;
    [[nodiscard]] ReportOptions reportOptions() const;
    // Its warnings go to standard error.
    [[nodiscard]] Environment environment() const;
    [[nodiscard]] std::unique_ptr<Fleet> fleet(const QString& name = "FLEET") const;
    // A command cannot ask, so it goes ahead and warns of the statuses that get better.
    [[nodiscard]] Consent consent() const;
    [[nodiscard]] Gate gate(Fleet& fleet) const { return {fleet, Revision::latest(), consent()}; }
    // Of --type: a file, a type of --fleet, or a bundled one.
    [[nodiscard]] QJsonObject typeDefinition() const;
    void refuseTogether(const QString& first, const QString& second) const;

private:
    QHash<QString, QStringList> m_values;
};

struct Reply {
    QString text;
    QJsonObject json;
    ExitStatus status = Success;
    // For standard error.
    QStringList warnings;
    // One more JSON field, a list whose items are written straight to the output.
    std::pair<const char*, std::function<void(std::ostream&)>> longList;
};

struct Command {
    QString name;
    QString help;
    std::vector<Argument> arguments;
    // May raise a problem.
    Reply (*run)(const Invocation&);
};

// The context of the command line's own phrases.
class Cli {
    Q_DECLARE_TR_FUNCTIONS(Cli)
};

// An option that was not given leaves the value as it is.
template <typename Value, typename Stated>
void takeIfStated(Value& value, const std::optional<Stated>& stated)
{
    if constexpr (std::is_arithmetic_v<Value>) {
        value = stated ? *stated : value;
    } else if (stated) {
        value = stated;
    }
}

// Keeps the password of an address among the arguments, so that nothing that repeats them can show it.
QStringList withoutPasswords(QStringList arguments);

Argument fleetArgument();
Argument paperArgument();
Argument reportArgument();
Argument dryRunArgument();
// "--hours-per-mission" for the field "hours_per_mission".
QString optionFor(const Field& field);
std::vector<Argument> withFieldArguments(std::vector<Argument> arguments, const Fields& fields);
std::vector<Argument> withPastArguments(std::vector<Argument> arguments);
QJsonValue orNull(std::optional<double> number);
QString paragraphs(QStringList parts);
// With no escape codes. No-break spaces go too, since they suit a page, but not a search in a terminal.
std::string forTerminal(QString text);
// JSON has escapes of its own for those codes, so a script reads what was stored.
std::string forTerminal(const QJsonObject& json);
// On standard error.
void tellUser(const QString& text);

std::vector<Command> recordCommands();
std::vector<Command> entryCommands();
std::vector<Command> upkeepCommands();
Command componentCommand();
std::vector<Command> statusCommands();
std::vector<Command> typeCommands();
std::vector<Command> studyCommands();
std::vector<Command> importCommands();
Command dueListCommand();
std::vector<Command> outlookCommands();
Command sweepCommand();
Command riskCommand();
Command reviewCommand();
Command baselineCommand();
Command repairCommand();
std::vector<Command> fileCommands();
std::vector<Command> initiationCommands();

} // namespace sparwatch
