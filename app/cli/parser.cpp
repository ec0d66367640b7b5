#include "app/cli/parser.h"

#include <CLI/CLI.hpp>
#include <QRegularExpression>

#include <iostream>

namespace sparwatch {
namespace {

std::vector<Argument> sharedArguments()
{
    return {{"--json", Argument::Kind::Flag, Cli::tr("Print one JSON object")},
            {"--lang", Argument::Kind::Optional, Cli::tr("The language: en, es or pt")},
            {"--units", Argument::Kind::Optional, Cli::tr("si (the default) or us, for text and reports")}};
}

// In the order that the help lists them.
std::vector<std::pair<QString, QStringList>> commandGroups()
{
    return {
        {Cli::tr("Starting a fleet"), {"init", "add-aircraft", "operator"}},
        {Cli::tr("Status and planning"), {"status", "assign", "allocate", "forecast", "hangar", "report"}},
        {Cli::tr("Keeping the record"),
         {"inspect", "meter", "event", "defect", "component", "fit-part", "swap-parts", "undo", "redo"}},
        {Cli::tr("The due list"), {"add-task", "change-task", "remove-task", "not-applicable", "task-done"}},
        {Cli::tr("Importing"), {"import-tasks", "import-log", "import-counts", "import-recording"}},
        {Cli::tr("Types, findings and repairs"),
         {"programme", "import-type", "export-type", "release", "repair", "review", "baseline"}},
        {Cli::tr("Engineering studies"),
         {"grow", "sweep", "fit", "count", "risk", "safe-life", "nucleate", "wing-loads"}},
        {Cli::tr("Safekeeping"), {"check", "backup", "restore", "move", "export-fleet", "import-fleet"}}};
}

// With the title of its group. One that has none comes last.
std::vector<std::pair<const Command*, QString>> inGroups(const std::vector<Command>& commands)
{
    std::vector<const Command*> left;
    std::ranges::transform(commands, std::back_inserter(left),
                           [](const Command& command) { return &command; });
    std::vector<std::pair<const Command*, QString>> grouped;
    for (const auto& [title, names] : commandGroups()) {
        for (const QString& name : names) {
            if (const auto found = std::ranges::find(left, name, &Command::name); found != left.end()) {
                grouped.emplace_back(*found, title);
                left.erase(found);
            }
        }
    }
    for (const Command* command : left) {
        grouped.emplace_back(command, Cli::tr("Commands"));
    }
    return grouped;
}

void declare(CLI::App& parser, const std::vector<Argument>& arguments)
{
    using Kind = Argument::Kind;
    for (const auto& [name, kind, help] : arguments) {
        const std::string description = help.toStdString();
        if (kind == Kind::Flag) {
            parser.add_flag(name.toStdString(), description)->disable_flag_override();
            continue;
        }
        CLI::Option* option = parser.add_option(name.toStdString(), description)
                                  ->required(kind == Kind::Required || kind == Kind::OneOrMore);
        if (kind == Kind::OneOrMore) {
            option->expected(1, -1)->allow_extra_args();
        } else if (kind == Kind::List) {
            option->expected(1, -1)->allow_extra_args()->delimiter(',')->take_all();
        } else if (kind == Kind::Repeatable) {
            option->take_all();
        }
    }
}

void collect(Invocation& invocation, const CLI::App& parser, const std::vector<Argument>& arguments)
{
    for (const Argument& argument : arguments) {
        const QString name = argument.name.section(u',', -1);
        QStringList values = invocation.list(name);
        for (const std::string& value : parser.get_option(name.toStdString())->results()) {
            values.append(text(value));
        }
        invocation.set(name, values);
    }
}

// CLI11 writes its own words in English, and its subcommands take these from their parent.
void translateHelp(CLI::App& parser)
{
    const std::initializer_list<std::pair<const char*, QString>> labels{{"Usage", Cli::tr("Usage")},
                                                                        {"OPTIONS", Cli::tr("OPTIONS")},
                                                                        {"SUBCOMMAND", Cli::tr("COMMAND")},
                                                                        {"Positionals", Cli::tr("Arguments")},
                                                                        {"REQUIRED", Cli::tr("REQUIRED")}};
    for (const auto& [key, label] : labels) {
        parser.get_formatter()->label(key, label.toStdString());
    }
    parser.option_defaults()->group(Cli::tr("Options").toStdString());
    parser.set_help_flag("-h,--help", Cli::tr("Show this help").toStdString());
    parser.set_version_flag("--version", "Sparwatch " SPARWATCH_VERSION,
                            Cli::tr("Show the version").toStdString());
}

// Its errors hold the names only inside their English.
QString mistakeIn(const CLI::ParseError& error)
{
    const std::initializer_list<std::pair<const char*, QString>> forms{
        {"^(.*) is required$", Cli::tr("%1 is required.")},
        {"^The following arguments? w\\w+ not expected: (.*)$", Cli::tr("This was not expected: %1")},
        {"^(\\S+): \\d+ required .*missing$", Cli::tr("%1 needs a value.")},
        {"^(\\S+): At Most .*$", Cli::tr("%1 can only be given once.")},
        {"^(\\S+) was given a disallowed flag override$", Cli::tr("%1 takes no value.")}};
    for (const auto& [form, sentence] : forms) {
        if (const QRegularExpressionMatch match = QRegularExpression(form).match(error.what());
            match.hasMatch()) {
            return sentence.arg(match.captured(1));
        }
    }
    return error.what();
}

} // namespace

std::variant<Request, ExitStatus> parseArguments(QStringList arguments, const std::vector<Command>& commands)
{
    CLI::App parser(
        Cli::tr("Plans structural inspections from how each aircraft is really flown.").toStdString(),
        "sparwatch-cli");
    translateHelp(parser);
    declare(parser, sharedArguments());
    for (const auto& [command, group] : inGroups(commands)) {
        CLI::App* app = parser.add_subcommand(command->name.toStdString(), command->help.toStdString());
        app->group(group.toStdString());
        app->get_help_ptr()->group(Cli::tr("Options").toStdString());
        declare(*app, command->arguments);
        declare(*app, sharedArguments());
    }
    parser.require_subcommand(0, 1);
    std::vector<std::string> reversed;
    while (arguments.size() > 1) {
        reversed.push_back(arguments.takeLast().toStdString());
    }
    try {
        parser.parse(reversed);
    } catch (const CLI::Success& shown) {
        parser.exit(shown);
        return Success;
    } catch (const CLI::ParseError& error) {
        tellUser(mistakeIn(error) + u'\n' + Cli::tr("Add --help to see the commands and their options."));
        return BadInput;
    }
    for (const Command& command : commands) {
        if (const CLI::App* app = parser.get_subcommand(command.name.toStdString()); app->parsed()) {
            Request request{&command};
            collect(request.invocation, *app, command.arguments);
            collect(request.invocation, *app, sharedArguments());
            collect(request.invocation, parser, sharedArguments());
            return request;
        }
    }
    std::cerr << parser.help();
    return BadInput;
}

} // namespace sparwatch
